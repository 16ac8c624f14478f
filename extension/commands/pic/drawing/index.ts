import type { TartanCommand } from '../../context';
import { ntuplePlotCommand } from './ntuple-plot';
import { objectPlotCommands } from './object-plots';
import { pointPlotCommands } from './point-plots';
import { windowCommands } from './window-commands';

export const picDrawingCommands: readonly TartanCommand[] = [
  ...objectPlotCommands,
  ntuplePlotCommand,
  ...pointPlotCommands,
  ...windowCommands,
];
