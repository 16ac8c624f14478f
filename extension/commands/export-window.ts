import { UserError } from '../../language/errors';
import { exportFigure } from '../displays/export';
import type { PlotWindow } from '../displays/windows';
import type { CommandContext } from './context';
import { filePath } from './parameters';

export const pictureFile = filePath(
  'The file to write; its extension, .svg or .png, chooses the format.',
);

export function exportWindow(
  window: PlotWindow | undefined,
  file: string,
  context: CommandContext,
): void {
  if (!window) throw new UserError('there is no plot to export; draw one first');
  if (window.description.pads.length === 0) {
    throw new UserError('nothing has been drawn in the current window');
  }
  exportFigure(window.figure(context, 'export'), file, context);
}
