import { boolean, optional } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { fitLinearToBins } from '../../../compute/histograms/linear-fit';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { withHistogram } from '../examples';
import { histogramToRead } from '../histogram-parameters';

const command = hsxCommands('Statistics of histograms');

function linearFit(dimension: number, model: string, results: string): TartanCommand {
  const name = `hs::${dimension}d_linear_fit`;
  return command({
    name,
    summary: `Fits ${model} to a ${dimension}-D histogram by least squares.`,
    details: `Gives ${results}, the chi-square and the degrees of freedom. When errors are not used, the chi-square is the sum of squared residuals, and the uncertainties come from it.`,
    example: withHistogram(dimension, `puts [${name} $h 0]`),
    parameters: {
      id: histogramToRead('The histogram.', dimension),
      suppress_zero: boolean('Whether to leave out bins that hold 0.'),
      use_errors: optional(
        boolean('Whether to weigh bins by their errors, leaving out those whose error is 0.'),
        false,
      ),
    },
    run({ id: histogram, suppress_zero, use_errors }, context) {
      const fit = fitLinearToBins(histogram, {
        withoutZeros: suppress_zero,
        withErrors: use_errors,
      });
      if (!histogram.contents.every(Number.isFinite)) {
        context.notice('bins that are NaN or infinite were left out of the fit');
      }
      return [
        ...fit.coefficients,
        ...fit.errors,
        ...fit.correlations.flatMap((row, at) => row.slice(at + 1)),
        fit.chiSquare,
        asInteger(fit.degreesOfFreedom),
      ];
    },
  });
}

export const linearFitCommands = [
  linearFit(1, 'the line a*x + b', 'a and b, their uncertainties, their correlation'),
  linearFit(
    2,
    'the plane a*x + b*y + c',
    'a, b and c, their uncertainties, the correlations ab, ac and bc',
  ),
];
