import type { TartanCommand } from '../../context';
import { multiplotCommand } from './multiplot-command';
import { overlayCommand } from './overlay-command';
import { showHistogramCommand } from './show-histogram';
import { windowCommands } from './window-commands';

export const hsDrawingCommands: readonly TartanCommand[] = [
  showHistogramCommand,
  overlayCommand,
  multiplotCommand,
  ...windowCommands,
];
