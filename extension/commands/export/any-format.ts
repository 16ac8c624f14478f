/** Tartan's own export commands. */
import { UserError } from '../../../language/errors';
import { optional, text } from '../../../language/parameters';
import { didYouMean } from '../../../language/suggest';
import type { PlotWindow, Windows } from '../../displays/windows';
import type { CommandContext } from '../context';
import { hsxCommands, picCommands } from '../declare';
import { addPage, exportWindow } from '../export-window';
import { filePath } from '../parameters';
import { HSX_PLOT, PIC_PLOT } from './examples';
import { EXPORT_OPTIONS, requestOf, type ExportOptions } from './options';
import { PageFiles } from './page-files';

const declarePic = picCommands('Export');
const declareHsx = hsxCommands('Export');

const file = filePath(
  'The file to write: .svg, .png, .pdf, .eps, .ps, .rgb, or .csv for the numbers.',
);

function write(
  window: PlotWindow | undefined,
  values: ExportOptions & { readonly file: string },
  context: CommandContext,
): void {
  (values.page ? addPage : exportWindow)(window, values.file, context, requestOf(values));
}

function namedWindow(name: string, windows: Windows): PlotWindow {
  const window = windows.byName(name);
  if (window) return window;
  throw new UserError(`no window is named "${name}"${didYouMean(name, windows.names())}`);
}

const picExport = declarePic({
  name: 'export',
  summary:
    'Saves the window that was last drawn in as a picture, a page or a table of its numbers.',
  parameters: { file },
  options: EXPORT_OPTIONS,
  example: `${PIC_PLOT}\nexport wave.pdf -size 12x9cm\nexport wave.png -width 1000`,
  run: (values, context) => write(context.windows.current, values, context),
});

const hsxExport = declareHsx({
  name: 'tartan::export',
  summary: 'Saves a plot window as a picture, a page or a table of its numbers.',
  parameters: { file },
  options: {
    window: optional(text('The name of the window; by default, the one last drawn in.')),
    ...EXPORT_OPTIONS,
  },
  example: `${HSX_PLOT}\ntartan::export pulses.pdf -window pulses -size 12x9cm`,
  run(values, context) {
    const { windows } = context;
    const name = values.window;
    write(name === undefined ? windows.current : namedWindow(name, windows), values, context);
  },
});

const closePages = declareHsx({
  name: 'tartan::close_pages',
  summary: 'Finishes the files that have been given pages, as the end of the script would.',
  parameters: { file: optional(filePath('The only file to finish.')) },
  example: `${HSX_PLOT}\ntartan::export all.pdf -page\ntartan::export all.pdf -page\ntartan::close_pages`,
  run({ file }, context) {
    const files = context.state(PageFiles);
    if (file === undefined) files.closeAll();
    else if (files.isOpen(file)) files.close(file);
    else throw new UserError(`${file} is not open for pages`);
  },
});

export const anyFormatCommands = [picExport, hsxExport, closePages];
