import type { TartanCommand } from '../../context';
import { colorScaleCommands } from './appearance/color-scales';
import { configurationCommands } from './config';
import { curveCommands } from './curves';
import { decorationCommands } from './decorations';
import { multiplotCommand } from './multiplot-command';
import { overlayCommand } from './overlay-command';
import { configureCommand } from './preferences';
import { showHistogramCommand } from './show-histogram';
import { windowCommands } from './window-commands';

export const hsDrawingCommands: readonly TartanCommand[] = [
  showHistogramCommand,
  overlayCommand,
  multiplotCommand,
  ...curveCommands,
  ...decorationCommands,
  ...colorScaleCommands,
  ...windowCommands,
  configureCommand,
  ...configurationCommands,
];
