import type { CommandInfo } from '../../language/command';
import { PIC_BUILTINS } from '../../language/pic';
import { TCL_BUILTINS } from '../../language/tcl';
import { bridgeCommands } from './bridges';
import type { TartanCommand } from './context';
import { exportCommands } from './export';
import { fileCommands } from './files';
import { helpCommands } from './help';
import { hsDrawingCommands } from './hs/drawing';
import { hsFitCommands } from './hs/fit';
import { hsFunctionCommands } from './hs/functions';
import { hsHistogramCommands } from './hs/histograms';
import { hsItemCommands } from './hs/items';
import { hsNtupleCommands } from './hs/ntuples';
import { picDrawingCommands } from './pic/drawing';
import { picFitCommands } from './pic/fit';
import { picObjectCommands } from './pic/objects';
import { picSkyCommands } from './pic/sky';
import { picTableCommands } from './pic/tables';

/** Every command that Tartan adds to the two languages. */
export const COMMANDS: readonly TartanCommand[] = [
  ...bridgeCommands,
  ...helpCommands(catalog),
  ...fileCommands,
  ...hsItemCommands,
  ...hsHistogramCommands,
  ...hsNtupleCommands,
  ...hsFunctionCommands,
  ...hsFitCommands,
  ...hsDrawingCommands,
  ...picObjectCommands,
  ...picTableCommands,
  ...picSkyCommands,
  ...picDrawingCommands,
  ...exportCommands,
  ...picFitCommands,
];

/** The declaration of every command, the languages' own included. */
export function catalog(): CommandInfo[] {
  return [...COMMANDS, ...PIC_BUILTINS, ...TCL_BUILTINS];
}
