import { readOptions } from '../../../../language/bind-arguments';
import { UserError } from '../../../../language/errors';
import { repeated, word } from '../../../../language/parameters';
import { asInteger, type Word } from '../../../../language/word';
import { overridden } from '../../../displays/description';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { readClauses, type Grammar } from './clauses';
import { NTUPLE_OPTIONS } from './ntuple-plots';
import {
  clearOverlay,
  displaysOf,
  EMPTY_OVERLAY,
  Overlays,
  PAD_OPTIONS,
  withAddition,
  type Overlay,
} from './overlays';
import { HISTOGRAM_OPTIONS } from './series-options';
import { EXAMPLE_HISTOGRAM, openSinglePad } from './show-histogram';
import { padSettingsOf, WINDOW_OPTIONS } from './window-options';

const OPTIONS = { ...WINDOW_OPTIONS, ...PAD_OPTIONS };

const GRAMMAR: Grammar = {
  keywords: { add: ['a list of ids'], show: [], clear: [], getids: [], getconfig: [] },
  options: OPTIONS,
};

function overlayCalled(name: Word, context: CommandContext): Overlay {
  const existing = context.state(Overlays).get(name.text());
  if (existing) return existing;
  if (name.integer() === undefined && /^[^*?,[\]]+$/.test(name.text())) return EMPTY_OVERLAY;
  throw new UserError(
    `"${name.text()}" cannot name an overlay: a name is no integer, and has none of * ? , [ ]`,
  );
}

export const overlayCommand = hsxCommands('Drawing')({
  name: 'hs::overlay',
  summary: 'Builds up, and shows, several histograms or ntuple plots on one pair of axes.',
  details:
    '"add IDS ?OPTIONS?" adds histograms or other overlays. For an ntuple a plot type follows the id: ' +
    'ts, tse, xy, xye, xys, xyse, scat2, h1 or tartan. "show" opens the window, "getids" gives the ids ' +
    'of the members, and "clear" forgets the overlay. They act in that order, however they are written.',
  parameters: {
    name: word('The name of the overlay, which lasts from call to call.'),
    words: repeated({
      ...word('add, show, getids, clear, and options.'),
      choices: Object.keys(GRAMMAR.keywords),
    }),
  },
  options: { ...OPTIONS, ...HISTOGRAM_OPTIONS, ...NTUPLE_OPTIONS },
  optionPlace: 'inside',
  example: `${EXAMPLE_HISTOGRAM}
set model [hs::create_ntuple 2 Model Demo {volts pulses}]
hs::fill_ntuple $model {0.5 2 1.5 16 2.5 28 3.5 13 4.5 1}
hs::overlay both add $h -errors on add $model xy -x volts -y pulses -color red show`,
  run({ name, words }, context) {
    const { actions, options, additions } = readClauses(words, GRAMMAR);
    const former = overlayCalled(name, context);
    const values = overridden<Overlay['values']>(
      former.values,
      readOptions(OPTIONS, options, context),
    );
    const settings = padSettingsOf(values);
    let overlay: Overlay = { ...former, values };
    for (const addition of additions) overlay = withAddition(overlay, addition, context);
    const displays = displaysOf(overlay, context);
    if (actions.has('show')) {
      if (displays.length === 0) throw new UserError(`the overlay "${name.text()}" is empty`);
      openSinglePad(displays, settings, values, context);
    }
    context.state(Overlays).set(name.text(), overlay);
    if (actions.has('clear')) clearOverlay(name.text(), context);
    if (!actions.has('getids')) return undefined;
    return [...new Set(displays.map(({ item }) => item.id))].map(asInteger);
  },
});
