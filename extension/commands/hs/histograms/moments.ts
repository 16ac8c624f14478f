/** Commands that sum over the bins of a histogram. */
import { integralOf } from '../../../compute/histograms/integrals';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { withHistogram } from '../examples';
import { histogramToRead } from '../histogram-parameters';
import { inEachDimension } from './dimensions';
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
  integral('hs::hist_integral', 'each content', (content) => content),
  integral('hs::hist_l1_norm', 'the absolute value of each content', Math.abs),
  integral('hs::hist_l2_norm', 'the square of each content', (content) => content * content),
];
