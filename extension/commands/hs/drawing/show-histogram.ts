import type { ValuesOf } from '../../../../language/command';
import { defaultDisplay } from '../../../displays/default-display';
import { singlePad, type Display, type PadSettings } from '../../../displays/description';
import type { Item } from '../../../objects/store';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { noticeOnce } from '../../notices';
import { itemById } from '../../parameters';
import { HISTOGRAM_OPTIONS, styleOf } from './series-options';
import {
  AXIS_OPTIONS,
  padSettingsOf,
  titlesOf,
  WINDOW_OPTIONS,
  type WindowValues,
} from './window-options';

export const EXAMPLE_HISTOGRAM = `set h [hs::create_1d_hist 1 "Pulse height" Demo volts pulses 5 0 5]
hs::1d_hist_block_fill $h {3 14 30 11 2}`;

export function histogramDisplay(
  item: Item,
  values: ValuesOf<typeof HISTOGRAM_OPTIONS>,
  context: CommandContext,
): Display {
  const { errors = item.object.kind === 'profile' } = values;
  const display = defaultDisplay(item, styleOf({ ...values, errors }, context));
  const { mode = 'tartan' } = values;
  if (display.kind === 'tartan' && mode !== 'tartan') {
    noticeOnce(context, `-mode ${mode} is drawn as a tartan for now`);
  }
  return display;
}

export function openSinglePad(
  displays: readonly Display[],
  settings: PadSettings,
  values: WindowValues,
  { windows }: CommandContext,
): void {
  const description = { ...singlePad(displays, settings), title: titlesOf(values).tab };
  windows.open({ ...description, size: values.geometry }, values.window || undefined);
}

export const showHistogramCommand = hsxCommands('Drawing')({
  name: 'hs::show_histogram',
  summary: 'Shows a 1-D or 2-D histogram in a window of its own.',
  details: 'The plot follows the histogram as that is filled.',
  parameters: { id: itemById('The histogram.', { kinds: ['histogram', 'profile'] }) },
  options: { ...WINDOW_OPTIONS, ...AXIS_OPTIONS, ...HISTOGRAM_OPTIONS },
  example: `${EXAMPLE_HISTOGRAM}\nhs::show_histogram $h -errors on -color red -yscale log`,
  run({ id: item, ...values }, context) {
    const settings = padSettingsOf(values);
    openSinglePad([histogramDisplay(item, values, context)], settings, values, context);
  },
});
