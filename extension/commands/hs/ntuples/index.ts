import type { TartanCommand } from '../../context';
import { randomNumberCommands } from '../random/numbers';
import { samplingCommands } from '../random/sampling';
import { columnStatisticsCommands } from '../statistics/columns';
import { comparisonCommands } from '../statistics/comparisons';
import { densityCommands } from '../statistics/density';
import { matrixCommands } from '../statistics/matrices';
import { relationCommands } from '../statistics/relations';
import { accessCommands } from './access';
import { cColumnCommands } from './c-columns';
import { cProjectCommands } from './c-project';
import { cSelectionCommands } from './c-selection';
import { combiningCommands } from './combining';
import { fillingCommands } from './filling';
import { histogramCommands } from './histograms';
import { reshapingCommands } from './reshaping';
import { tclFormCommands } from './tcl-forms';

export const hsNtupleCommands: readonly TartanCommand[] = [
  ...fillingCommands,
  ...accessCommands,
  ...histogramCommands,
  ...reshapingCommands,
  ...combiningCommands,
  ...cProjectCommands,
  ...cSelectionCommands,
  ...cColumnCommands,
  ...tclFormCommands,
  ...columnStatisticsCommands,
  ...relationCommands,
  ...comparisonCommands,
  ...densityCommands,
  ...matrixCommands,
  ...randomNumberCommands,
  ...samplingCommands,
];
