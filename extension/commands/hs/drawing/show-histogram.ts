import { cellAt } from '../../../displays/description';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { histogramPlots } from './additions';
import { HISTOGRAM_OPTIONS } from './appearance/looks';
import { EXAMPLE_HISTOGRAM } from './examples';
import { memberOf, withMembers } from './overlays';
import { AXIS_OPTIONS, WINDOW_OPTIONS } from './pad-options';
import { showGrid, showOverlay } from './showing';

export const showHistogramCommand = hsxCommands('Drawing')({
  name: 'hs::show_histogram',
  summary: 'Shows a histogram, or a group of them, in a window of its own.',
  details: 'The plot follows the histogram as that is filled.',
  parameters: { id: itemById('The histogram.', { kinds: ['histogram', 'profile', 'group'] }) },
  options: { ...WINDOW_OPTIONS, ...AXIS_OPTIONS, ...HISTOGRAM_OPTIONS },
  example: `${EXAMPLE_HISTOGRAM}\nhs::show_histogram $h -errors on -color red -yscale log`,
  run({ id: item, ...values }, context) {
    const members = histogramPlots(item, values, context).map((plot) => memberOf(plot));
    const layout = item.object.kind === 'group' ? item.object.layout : 'individual';
    const titled = { ...values, title: values.title ?? item.title };
    if (layout === 'overlay') {
      showOverlay(withMembers({ values: titled, members: [] }, members, context), context);
    } else if (layout === 'multiplot') {
      const columns = Math.ceil(Math.sqrt(members.length));
      const cells = members.map((member, at) => ({
        ...cellAt(at, columns),
        overlay: { values: { ...values, title: undefined }, members: [member] },
      }));
      const rows = Math.ceil(cells.length / columns);
      showGrid({ values: titled, columns, rows, cells }, context);
    } else {
      for (const [at, member] of members.entries()) {
        const window = at === 0 ? values.window : undefined;
        showOverlay({ values: { ...values, window }, members: [member] }, context);
      }
    }
  },
});
