import { readOptions } from '../../../../language/bind-arguments';
import { UserError } from '../../../../language/errors';
import { repeated, word } from '../../../../language/parameters';
import { asInteger, type IntegerResult } from '../../../../language/word';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { withAddition } from './additions';
import { HISTOGRAM_OPTIONS } from './appearance/looks';
import { readClauses, type Grammar } from './clauses';
import { overlayConfiguration } from './config/write';
import { EXAMPLE_HISTOGRAM } from './examples';
import { LooseItems } from './loose-items';
import { NTUPLE_OPTIONS } from './ntuple-plots';
import {
  clearOverlay,
  overlayCalled,
  Overlays,
  shownMembers,
  withValues,
  type Overlay,
} from './overlays';
import { PAD_OPTIONS, WINDOW_OPTIONS } from './pad-options';
import { PLOT_TYPES } from './plot-types';
import { showOverlay } from './showing';

const OPTIONS = { ...WINDOW_OPTIONS, ...PAD_OPTIONS };

const GRAMMAR: Grammar = {
  keywords: { add: ['a list of ids'], show: [], clear: [], getids: [], getconfig: [] },
  options: OPTIONS,
};

function idsOf(overlay: Overlay, context: CommandContext): IntegerResult[] {
  const items = shownMembers(overlay, context).flatMap(
    (member) => (member.plot ?? member.display).item ?? [],
  );
  const ids = items.map((item) => context.state(LooseItems).inStore(item).id);
  return [...new Set(ids)].map(asInteger);
}

export const overlayCommand = hsxCommands('Drawing')({
  name: 'hs::overlay',
  summary: 'Builds up, and shows, several histograms or ntuple plots on one pair of axes.',
  details:
    '"add IDS ?OPTIONS?" adds histograms, groups or other overlays. For an ntuple a plot type follows ' +
    `the id: ${Object.keys(PLOT_TYPES).join(', ')}. "show" opens the window, "getids" gives the ids of ` +
    'the members, "getconfig" gives a text for hs::load_config_string, and "clear" forgets the overlay. ' +
    'They act in that order, however they are written.',
  parameters: {
    name: word('The name of the overlay, which lasts from call to call.'),
    words: repeated({
      ...word('add, show, getids, getconfig, clear, and options.'),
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
    let overlay = withValues(overlayCalled(name, context), readOptions(OPTIONS, options, context));
    for (const addition of additions) overlay = withAddition(overlay, addition, context);
    if (actions.has('show') && shownMembers(overlay, context).length === 0) {
      throw new UserError(`the overlay "${name.text()}" is empty`);
    }
    const ids = actions.has('getids') ? idsOf(overlay, context) : undefined;
    const text = actions.has('getconfig') ? overlayConfiguration(overlay, context) : undefined;
    if (actions.has('show')) showOverlay(overlay, context);
    context.state(Overlays).set(name.text(), overlay);
    if (actions.has('clear')) clearOverlay(name.text(), context);
    return ids ?? text;
  },
});
