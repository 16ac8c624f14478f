import type { TartanCommand } from '../context';
import { histoscopeCommands } from './histoscope';
import { packingCommands } from './packing';
import { ppfCommands } from './ppf';
import { sqlCommands } from './sql';
import { fitsCommands } from './fits';
import { textCommands } from './text';
import { openAndSaveCommands } from './open-save';

export const fileCommands: readonly TartanCommand[] = [
  ...openAndSaveCommands,
  ...fitsCommands,
  ...sqlCommands,
  ...ppfCommands,
  ...histoscopeCommands,
  ...packingCommands,
  ...textCommands,
];
