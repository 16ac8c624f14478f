/** Statistics of the contents themselves, wherever their bins lie. */
import { UserError } from '../../../../language/errors';
import { boolean, optional, real } from '../../../../language/parameters';
import { adaptiveAxis } from '../../../compute/histograms/adaptive-axis';
import type { Monitor } from '../../../compute/monitor';
import { quantileOfSorted } from '../../../compute/statistics/quantiles';
import { summaryList, summaryOfSorted } from '../../../compute/statistics/summary';
import { Histogram } from '../../../objects/histogram';
import { hsxCommands } from '../../declare';
import { percentages, positive } from '../checked-numbers';
import { printBins, withHistogram } from '../examples';
import { histogramToChange, histogramToRead } from '../histogram-parameters';
import { bookItem, NEW_ITEM } from '../new-item';

const command = hsxCommands('Statistics of histograms');

const SOURCE = {
  id_source: histogramToRead('The histogram whose contents are the sample.'),
  suppress_zero: boolean('Whether to leave out bins that hold 0.'),
};

interface Source {
  readonly id_source: Histogram;
  readonly suppress_zero: boolean;
}

function sampleOf({ id_source: { contents }, suppress_zero }: Source): Float64Array {
  return contents.filter((content) => !suppress_zero || content !== 0);
}

/** The finite values in ascending order, of which there is at least one. */
function sortedSampleOf(source: Source, monitor: Monitor): Float64Array {
  const sample = sampleOf(source);
  const finite = sample.filter(Number.isFinite);
  if (finite.length === 0) throw new UserError('no bin is left to take statistics of');
  const leftOut = sample.length - finite.length;
  if (leftOut > 0) monitor.notice(`bins left out for being NaN or infinite: ${leftOut}`);
  return finite.sort();
}

function fillWith(histogram: Histogram, sample: Float64Array, weight: number): void {
  for (const value of sample) histogram.fill([value], weight);
}

const specialStats = command({
  name: 'hs::special_stats',
  summary:
    'Gives the sum, mean, standard deviation, minimum, three quartiles and maximum of the contents.',
  details: 'The outer quartiles are the medians of the lower and the upper half.',
  example: withHistogram(2, 'puts [hs::special_stats $h 0]'),
  parameters: SOURCE,
  run: (source, context) => summaryList(summaryOfSorted(sortedSampleOf(source, context))),
});

const specialPercentiles = command({
  name: 'hs::special_percentiles',
  summary: 'Gives percentiles of the contents, interpolating between their sorted values.',
  example: withHistogram(2, 'puts [hs::special_percentiles $h 0 {10 50 90}]'),
  parameters: { ...SOURCE, percentages: percentages('Percentages from 0 to 100.') },
  run(values, context) {
    const sorted = sortedSampleOf(values, context);
    return values.percentages.map((percent) => quantileOfSorted(sorted, percent / 100));
  },
});

const statsHistogram = command({
  name: 'hs::stats_histogram',
  summary: 'Fills a 1-D histogram with the content of each bin of another histogram.',
  example: withHistogram(
    2,
    'set spread [hs::create_1d_hist 2 Spread Demo hits cells 4 0 20]',
    'hs::stats_histogram $h 0 $spread',
    printBins(1, '$spread'),
  ),
  parameters: {
    ...SOURCE,
    id_fill: histogramToChange('The histogram to add to.', 1),
    weight: optional(real('The weight of each fill; 1 by default.'), 1),
  },
  run: (values) => fillWith(values.id_fill, sampleOf(values), values.weight),
});

const adaptiveStatsHistogram = command({
  name: 'hs::adaptive_stats_histogram',
  summary: 'Histograms the contents of a histogram in bins chosen to suit them; gives the new id.',
  details: "The bin width follows Scott's rule, with the spread taken from the quartiles.",
  example: withHistogram(2, printBins(1, '[hs::adaptive_stats_histogram $h 0 2 Spread Demo]')),
  parameters: {
    ...SOURCE,
    ...NEW_ITEM,
    bin_width_multiplier: optional(positive('Multiplies the chosen width; 1 by default.'), 1),
  },
  run(values, context) {
    const { binCount, valueLabel } = values.id_source;
    const summary = summaryOfSorted(sortedSampleOf(values, context));
    const axis = adaptiveAxis(summary, binCount, values.bin_width_multiplier);
    const histogram = new Histogram([axis.withLabel(valueLabel)], 'Frequency');
    fillWith(histogram, sampleOf(values), 1);
    return bookItem(context, values, histogram);
  },
});

export const contentStatisticsCommands = [
  specialStats,
  specialPercentiles,
  statsHistogram,
  adaptiveStatsHistogram,
];
