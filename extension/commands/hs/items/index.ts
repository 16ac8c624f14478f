import type { TartanCommand } from '../../context';
import { binaryStringCommands } from './binary-strings';
import { deletionCommands } from './deletion';
import { housekeepingCommands } from './housekeeping';
import { lookupCommands } from './lookup';
import { propertyCommands } from './properties';

export const hsItemCommands: readonly TartanCommand[] = [
  ...lookupCommands,
  ...propertyCommands,
  ...deletionCommands,
  ...binaryStringCommands,
  ...housekeepingCommands,
];
