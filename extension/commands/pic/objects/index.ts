import type { TartanCommand } from '../../context';
import { arrayCommands } from './arrays';
import { folderCommands } from './folders';
import { bookingCommands } from './histograms';
import { listingCommands } from './listing';
import { managingCommands } from './managing';
import { operationCommands } from './operations';
import { print } from './print';

export const picObjectCommands: readonly TartanCommand[] = [
  ...listingCommands,
  print,
  ...folderCommands,
  ...managingCommands,
  ...bookingCommands,
  ...arrayCommands,
  ...operationCommands,
];
