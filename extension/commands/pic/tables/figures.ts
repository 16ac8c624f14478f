import { spreadFigures } from '../../../compute/ntuple-figures';
import type { Summary } from '../../../compute/scan';

export const FIGURE_NAMES = [
  'mean',
  'sigma',
  'entries',
  'rms',
  'stddev',
  'stderr',
  'min',
  'max',
] as const;

/** The unbinned figures of a quantity, by their names in `.pic`. */
export function namedFigures(summary: Summary): Record<(typeof FIGURE_NAMES)[number], number> {
  const { count, variance, min, max } = summary;
  const { mean, rms, standardDeviation, standardError } = spreadFigures(summary);
  return {
    mean,
    sigma: Math.sqrt(variance),
    entries: count,
    rms,
    stddev: standardDeviation,
    stderr: standardError,
    min,
    max,
  };
}
