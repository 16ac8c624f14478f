import type { TartanCommand } from '../../context';
import { blockFillingCommands } from './block-filling';
import { bookingCommands } from './booking';
import { errorCommands } from './errors';
import { fillingCommands } from './filling';
import { geometryCommands } from './geometry';
import { momentCommands } from './moments';
import { readingCommands } from './reading';

export const hsHistogramCommands: readonly TartanCommand[] = [
  ...bookingCommands,
  ...fillingCommands,
  ...blockFillingCommands,
  ...geometryCommands,
  ...readingCommands,
  ...errorCommands,
  ...momentCommands,
];
