import type { TartanCommand } from './context';
import { fileCommands } from './files';
import { hsDrawingCommands } from './hs/drawing';
import { hsHistogramCommands } from './hs/histograms';
import { hsItemCommands } from './hs/items';
import { hsNtupleCommands } from './hs/ntuples';
import { picDrawingCommands } from './pic/drawing';
import { picObjectCommands } from './pic/objects';
import { picTableCommands } from './pic/tables';

/** Every command that Tartan adds to the two languages. */
export const COMMANDS: readonly TartanCommand[] = [
  ...fileCommands,
  ...hsItemCommands,
  ...hsHistogramCommands,
  ...hsNtupleCommands,
  ...hsDrawingCommands,
  ...picObjectCommands,
  ...picTableCommands,
  ...picDrawingCommands,
];
