/** What all the commands that write a window to a file share. */
import { UserError } from '../../language/errors';
import { exportSubject, formatNamedBy, type ExportRequest } from '../displays/export';
import { windowSubject, type Subject } from '../displays/export/subject';
import type { PlotWindow } from '../displays/windows';
import type { CommandContext } from './context';
import { PageFiles } from './export/page-files';

function subjectOf(window: PlotWindow | undefined, context: CommandContext): Subject {
  if (!window) throw new UserError('there is no plot to export; draw one first');
  if (window.description.pads.length === 0) {
    throw new UserError('nothing has been drawn in the current window');
  }
  return windowSubject(window, context);
}

export function exportWindow(
  window: PlotWindow | undefined,
  file: string,
  context: CommandContext,
  request: ExportRequest = {},
): void {
  exportSubject(subjectOf(window, context), file, request, context);
  context.state(PageFiles).forget(file);
}

export function addPage(
  window: PlotWindow | undefined,
  file: string,
  context: CommandContext,
  request: ExportRequest,
): void {
  context.state(PageFiles).add(subjectOf(window, context), file, request);
}

/** Writes one page of PostScript under any name, unless that ends in `.eps` or `.pdf`. */
export function exportPostScript(
  window: PlotWindow,
  file: string,
  context: CommandContext,
  thinnestLine?: number,
): void {
  const named = formatNamedBy(file);
  exportWindow(window, file, context, {
    format: named === 'eps' || named === 'pdf' ? named : 'ps',
    thinnestLine,
  });
}
