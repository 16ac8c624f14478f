import type { TartanCommand } from '../../context';
import { binaryStringCommands } from './binary-strings';
import { copyingCommands } from './copying';
import { deletionCommands } from './deletion';
import { groupCommands } from './groups';
import { housekeepingCommands } from './housekeeping';
import { lookupCommands } from './lookup';
import { namingCommands } from './naming';
import { propertyCommands } from './properties';
import { steeringCommands } from './steering';
import { summingCommands } from './summing';
import { temporaryFileCommands } from './temporary-files';
import { viewerCommands } from './viewers';

export const hsItemCommands: readonly TartanCommand[] = [
  ...lookupCommands,
  ...propertyCommands,
  ...namingCommands,
  ...groupCommands,
  ...copyingCommands,
  ...deletionCommands,
  ...summingCommands,
  ...steeringCommands,
  ...binaryStringCommands,
  ...housekeepingCommands,
  ...viewerCommands,
  ...temporaryFileCommands,
];
