/** Commands that close and print windows, and those that started and ended the viewer. */
import { boolean, optional, text } from '../../../../language/parameters';
import { hsxCommands } from '../../declare';
import { filePath } from '../../parameters';
import { EXAMPLE_WINDOW } from './examples';
import { writePostScript } from './postscript';
import { WindowNames } from './window-names';

const declare = hsxCommands('Windows');

const WINDOW_NAME = text('The name that the window was given with -window.');
const SYNC = optional(boolean('Accepted, and without effect: the work is always done on return.'));
const NO_VIEWER = 'Accepted for older scripts, and without effect: Tartan shows plots itself.';

const closeWindow = declare({
  name: 'hs::close_window',
  summary: 'Closes a named window.',
  parameters: {
    name: WINDOW_NAME,
    nocomplain: optional(boolean('Whether to keep quiet if there is no such window.'), false),
    sync: SYNC,
  },
  example: `${EXAMPLE_WINDOW}\nhs::close_window pulses`,
  run({ name, nocomplain }, context) {
    const { windows } = context;
    const window = nocomplain ? windows.byName(name) : context.state(WindowNames).find(name);
    if (window) windows.close(window.id);
  },
});

const closers = [
  ['hs::close_all_windows', 'Closes every plot window.'],
  ['hs::kill_histoscope', 'Closes every plot window, as ending the viewer did.'],
].map(([name, summary]) =>
  declare({
    name,
    summary,
    parameters: {},
    example: `${EXAMPLE_WINDOW}\n${name}`,
    run: (_values, { windows }) => windows.closeAll(),
  }),
);

const distinctNames = declare({
  name: 'hs::window_names_distinct',
  summary: 'Chooses whether a window name that is in use, or missing, is an error.',
  details:
    'It is in a script, and is not in the console. Unchecked, a plot takes the place of the window ' +
    'with its name, and a missing window gives a warning.',
  parameters: { onoff: boolean('Whether names are checked.') },
  example: `hs::window_names_distinct 0\n${EXAMPLE_WINDOW}\nhs::show_histogram $h -window pulses -fill solid`,
  run({ onoff }, context) {
    context.state(WindowNames).isChecked = onoff;
  },
});

const generatePostScript = declare({
  name: 'hs::generate_ps',
  summary: 'Writes a named window as a page of PostScript.',
  parameters: {
    window_name: WINDOW_NAME,
    filename: filePath('The file; it is EPS if its name ends in .eps.'),
    sync: SYNC,
  },
  example: `${EXAMPLE_WINDOW}\nhs::generate_ps pulses pulses.ps`,
  run: ({ window_name, filename }, context) =>
    writePostScript(context.state(WindowNames).require(window_name), filename, context),
});

const startViewer = declare({
  name: 'hs::histoscope',
  summary: NO_VIEWER,
  parameters: { return_immediately: boolean('Whether the script was to go on meanwhile.') },
  example: 'hs::histoscope 1',
  run: () => undefined,
});

const startHiddenViewer = declare({
  name: 'hs::histoscope_hidden',
  summary: NO_VIEWER,
  parameters: {},
  example: 'hs::histoscope_hidden',
  run: () => undefined,
});

export const windowCommands = [
  closeWindow,
  ...closers,
  distinctNames,
  generatePostScript,
  startViewer,
  startHiddenViewer,
];
