/** The operations of a handle that make no new histogram. */
import { UserError } from '../../../../../language/errors';
import { choice, real, repeated } from '../../../../../language/parameters';
import { asInteger } from '../../../../../language/word';
import { alignColumns, formatRounded } from '../../../../../language/text-layout';
import { contentAt, contentOfBin, lowCornerOf } from '../../../../compute/histograms/bins';
import { integralOf } from '../../../../compute/histograms/integrals';
import { axisName, binsInListOrder } from '../../../../compute/histograms/layout';
import { sumOf } from '../../../../compute/statistics/moments';
import { categoryOfFolder } from '../../../../objects/paths';
import { typeOf } from '../../item-type';
import { extremeReport, statisticsReport } from '../reports';
import type { Operation, Subject } from './handles';
import { operation, plainOperation } from './operation';

export const BIN_OR_COORD = choice('Whether places are bin numbers or coordinates.', [
  'bin',
  'coord',
]);

function printBins({ histogram, session }: Subject): undefined {
  const { axes, contents, errors } = histogram;
  const columns = Object.entries({
    content: contents,
    '+error': errors?.positive,
    '-error': errors?.negative,
  });
  const stored = columns.flatMap(([heading, values]) => (values ? [{ heading, values }] : []));
  const headings = [
    ...axes.map((_, along) => `${axisName(along)} from`),
    ...stored.map(({ heading }) => heading),
  ];
  const rows = Array.from(binsInListOrder(axes), (bin) => {
    session.safePoint();
    const corner = lowCornerOf(histogram, histogram.indicesOf(bin));
    return [...corner, ...stored.map(({ values }) => values[bin])].map((each) =>
      formatRounded(each),
    );
  });
  for (const line of alignColumns([headings, ...rows], 0)) session.print(line);
}

const value = operation({
  name: 'value',
  summary: 'Gives the content of one bin.',
  example: '$h value coord 2.5',
  parameters: { 'bin|coord': BIN_OR_COORD, place: repeated(real('One for each axis.')) },
  run({ 'bin|coord': way, place }, { histogram }) {
    if (place.length !== histogram.dimension) {
      throw new UserError(
        `place: expected ${histogram.dimension}, one an axis, but got ${place.length}`,
      );
    }
    return (way === 'bin' ? contentOfBin : contentAt)(histogram, place);
  },
});

export const QUERIES: readonly Operation[] = [
  plainOperation('id', 'Gives the id.', ({ item }) => asInteger(item.id)),
  plainOperation('type', 'Gives the kind, as hs::type does.', ({ item }) => typeOf(item.object)),
  plainOperation('uid', 'Gives the uid.', ({ item }) => asInteger(item.uid)),
  plainOperation('title', 'Gives the title.', ({ item }) => item.title),
  plainOperation('categ', 'Gives the category.', ({ item }) => categoryOfFolder(item.folder)),
  plainOperation('bin', 'Gives the limits and the number of bins of each axis.', ({ histogram }) =>
    histogram.axes.flatMap(({ low, high, bins }) => [low, high, asInteger(bins)]),
  ),
  plainOperation('stats', 'Gives the means, then the standard deviations.', ({ histogram }) =>
    statisticsReport(histogram),
  ),
  plainOperation('sum', 'Gives the sum of the contents.', ({ histogram }) =>
    sumOf(histogram.contents),
  ),
  plainOperation('integ', 'Gives the integral.', ({ histogram }) => integralOf(histogram)),
  plainOperation(
    'min',
    'Gives the corner, numbers and content of the lowest bin.',
    ({ histogram }) => extremeReport(histogram, 'minimum'),
  ),
  plainOperation(
    'max',
    'Gives the corner, numbers and content of the highest bin.',
    ({ histogram }) => extremeReport(histogram, 'maximum'),
  ),
  value,
  plainOperation('print', 'Prints a table of the bins.', printBins),
  plainOperation('show', 'Plots the histogram.', ({ item, session }) =>
    session.tcl.call(['::hs::show_histogram', asInteger(item.id)]).text(),
  ),
  plainOperation(
    'del',
    'Removes the handle, and a temporary histogram with it.',
    ({ item, handles }) => {
      handles.release(item.id);
      return undefined;
    },
  ),
];
