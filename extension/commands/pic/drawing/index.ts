import type { TartanCommand } from '../../context';
import { annotationCommands } from './annotation-commands';
import { functionPlotCommands } from './function-plots';
import { ntuplePlotCommand } from './ntuple-plot';
import { objectPlotCommands } from './object-plots';
import { pointPlotCommands } from './point-plots';
import { variablePlotCommands } from './variable-plots';
import { windowCommands } from './window-commands';

export const picDrawingCommands: readonly TartanCommand[] = [
  ...objectPlotCommands,
  ntuplePlotCommand,
  ...pointPlotCommands,
  ...functionPlotCommands,
  ...variablePlotCommands,
  ...annotationCommands,
  ...windowCommands,
];
