/** Commands that sum over the bins of a histogram. */
import { integralOf } from '../../../compute/histograms/integrals';
import { centersOf, lowEdgesOf } from '../../../compute/histograms/layout';
import { shapeOfValues } from '../../../compute/statistics/moments';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { withHistogram } from '../examples';
import { histogramToRead } from '../histogram-parameters';
import { inEachDimension, LEFT_EDGE } from './dimensions';
import { statisticsReport } from './reports';

const command = hsxCommands('Statistics of histograms');

function stats(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_hist_stats`;
  return command({
    name,
    summary: `Gives the mean along each axis of a ${dimension}-D histogram, then the standard deviation along each.`,
    details:
      'Contents count at the bin centres. With W their sum, the variance is divided by W - 1, and is 0 unless W exceeds 1.',
    example: withHistogram(dimension, `puts [${name} $h]`),
    parameters: { id: histogramToRead('The histogram.', dimension) },
    run: ({ id }) => statisticsReport(id),
  });
}

const shape = command({
  name: 'hs::1d_hist_shape',
  summary: 'Gives the area, mean, standard deviation, skewness and kurtosis of a 1-D histogram.',
  details:
    'Moments are divided by the sum of the contents, and a Gaussian has kurtosis 3. All but the area are 0 unless that sum is positive.',
  example: withHistogram(1, 'puts [hs::1d_hist_shape $h]'),
  parameters: { id: histogramToRead('The histogram.', 1), left_edge: LEFT_EDGE },
  run({ id: histogram, left_edge }) {
    const coordinates = (left_edge ? lowEdgesOf : centersOf)(histogram.axes[0]);
    const { mean, spread, skewness, kurtosis } = shapeOfValues(coordinates, histogram.contents);
    return [integralOf(histogram), mean, spread, skewness, kurtosis];
  },
});

function integral(name: string, what: string, term: (content: number) => number): TartanCommand {
  return command({
    name,
    summary: `Sums ${what} times the bin's width, area or volume; overflows do not count.`,
    example: withHistogram(1, `puts [${name} $h]`),
    parameters: { id: histogramToRead('The histogram.') },
    run: ({ id }) => integralOf(id, term),
  });
}

export const momentCommands = [
  ...inEachDimension(stats),
  shape,
  integral('hs::hist_integral', 'each content', (content) => content),
  integral('hs::hist_l1_norm', 'the absolute value of each content', Math.abs),
  integral('hs::hist_l2_norm', 'the square of each content', (content) => content * content),
];
