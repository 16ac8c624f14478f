/** Commands that close and export windows. */
import { UserError } from '../../../../language/errors';
import { boolean, optional, text } from '../../../../language/parameters';
import { didYouMean } from '../../../../language/suggest';
import type { Windows } from '../../../displays/windows';
import { hsxCommands } from '../../declare';
import { exportWindow, pictureFile } from '../../export-window';
import { EXAMPLE_HISTOGRAM } from './show-histogram';

const declare = hsxCommands('Windows');

const EXAMPLE_WINDOW = `${EXAMPLE_HISTOGRAM}\nhs::show_histogram $h -window pulses`;

function noSuchWindow(name: string, windows: Windows): string {
  return `no window is named "${name}"${didYouMean(name, windows.names())}`;
}

const closeWindow = declare({
  name: 'hs::close_window',
  summary: 'Closes the window that was given a name with -window.',
  parameters: {
    name: text('The name of the window.'),
    nocomplain: optional(boolean('Whether to keep quiet if there is no such window.'), false),
    sync: optional(boolean('Accepted for old scripts: the window is always gone on return.')),
  },
  example: `${EXAMPLE_WINDOW}\nhs::close_window pulses`,
  run({ name, nocomplain }, context) {
    const window = context.windows.byName(name);
    if (window) context.windows.close(window.id);
    else if (!nocomplain) context.notice(`warning: ${noSuchWindow(name, context.windows)}`);
  },
});

const closeAllWindows = declare({
  name: 'hs::close_all_windows',
  summary: 'Closes every plot window.',
  parameters: {},
  example: `${EXAMPLE_WINDOW}\nhs::close_all_windows`,
  run: (_values, { windows }) => windows.closeAll(),
});

const exportCommand = declare({
  name: 'tartan::export',
  summary: 'Saves a plot window as a picture.',
  parameters: { file: pictureFile },
  options: {
    window: optional(text('The name of the window; by default, the one last drawn in.')),
  },
  example: `${EXAMPLE_WINDOW}\ntartan::export pulses.svg -window pulses`,
  run({ file, window: name }, context) {
    const { windows } = context;
    const window = name === undefined ? windows.current : windows.byName(name);
    if (name !== undefined && !window) throw new UserError(noSuchWindow(name, windows));
    exportWindow(window, file, context);
  },
});

export const windowCommands = [closeWindow, closeAllWindows, exportCommand];
