import type { TartanCommand } from '../context';
import { fitsCommands } from './fits';
import { textCommands } from './text';
import { openAndSaveCommands } from './open-save';

export const fileCommands: readonly TartanCommand[] = [
  ...openAndSaveCommands,
  ...fitsCommands,
  ...textCommands,
];
