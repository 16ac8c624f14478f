/** From histograms to ntuples and back, other than by projecting. */
import { UserError } from '../../../../language/errors';
import {
  binsInListOrder,
  centersOf,
  gather,
  spreadAlong,
} from '../../../compute/histograms/layout';
import { appendRows } from '../../../compute/tables/appending';
import { bitCounts } from '../../../compute/tables/bit-counts';
import { sumOf } from '../../../compute/statistics/moments';
import { Axis } from '../../../objects/axis';
import { Histogram } from '../../../objects/histogram';
import { doubleColumn } from '../../../objects/memory-column';
import { hsxCommands } from '../../declare';
import { printBins, withHistogram } from '../examples';
import { histogramToRead } from '../histogram-parameters';
import { bookItem, NEW_ITEM } from '../new-item';
import { columnName, ntuple, printRows, withTracks } from './parameters';

const command = hsxCommands('Ntuples');

const histoFill = command({
  name: 'hs::ntuple_histo_fill',
  summary: 'Adds to an ntuple one row for each bin of a histogram.',
  details:
    'A row holds the coordinates of the centre and the content. If there are one or two more columns, they take the positive and the negative error, or 0 where none is stored.',
  parameters: {
    ntuple_id: ntuple('The ntuple to fill.'),
    histo_id: histogramToRead('The histogram.'),
  },
  example: withHistogram(
    1,
    'set points [hs::create_ntuple 2 Points Demo {x n}]',
    'hs::ntuple_histo_fill $points $h',
    printRows('$points'),
  ),
  run({ ntuple_id: { object: table }, histo_id: { axes, contents, errors } }, context) {
    const centers = axes.map((axis, along) => spreadAlong(axes, along, centersOf(axis)));
    const arrays = [...centers, contents, errors?.positive, errors?.negative];
    const [width, fewest] = [table.columns.length, axes.length + 1];
    if (width < fewest || width > arrays.length) {
      throw new UserError(
        `ntuple_id: ${fewest} to ${arrays.length} columns are needed, not ${width}`,
      );
    }
    const bins = binsInListOrder(axes);
    const columns = table.columnNames.map((name, at) =>
      doubleColumn(name, gather(arrays[at] ?? new Float64Array(bins.length), bins)),
    );
    appendRows(table, columns, context);
  },
});

const bitHisto = command({
  name: 'hs::ntuple_bit_histo',
  summary: 'Makes a histogram of how often each bit is set in a column, and gives its id.',
  details: 'The lowest bit comes first. There are 32 bins, or 64 for a column of 64-bit integers.',
  parameters: { ...NEW_ITEM, ntuple_id: ntuple(), varname: columnName('The column of flags.') },
  example: withTracks(printBins(1, '[hs::ntuple_bit_histo 2 Bits Demo $tracks event]')),
  run({ ntuple_id, varname, ...item }, context) {
    const counts = bitCounts(ntuple_id.object.column(varname), context);
    const axis = Axis.regular(counts.length, 0, counts.length, `Bit of ${varname}`);
    const histogram = new Histogram([axis], 'Frequency');
    histogram.contents.set(counts);
    histogram.entries = sumOf(counts);
    return bookItem(context, item, histogram);
  },
});

export const histogramCommands = [histoFill, bitHisto];
