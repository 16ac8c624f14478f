/** IRAF's zscale: the limits that a straight line through the sorted pixels near their median gives. */
import type { Range } from '../../../webview/figure/messages';
import { quantile } from '../field';

const SAMPLES = 1000;
const USUAL_CONTRAST = 0.25;
const REJECTION_SIGMAS = 2.5;
const MOST_ROUNDS = 5;
/** A rejected value takes with it its neighbours within this share of the sample, on each side. */
const NEIGHBOURHOOD = 0.005;

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The least-squares line through the values at some ranks: its slope, and the ranks far from it. */
function fitLine(values: Float64Array, ranks: number[]): { slope: number; outliers: number[] } {
  const middle = meanOf(ranks);
  const level = meanOf(ranks.map((rank) => values[rank]));
  const slope =
    meanOf(ranks.map((rank) => (rank - middle) * (values[rank] - level))) /
    meanOf(ranks.map((rank) => (rank - middle) ** 2));
  const missOf = (rank: number): number => Math.abs(values[rank] - level - slope * (rank - middle));
  const tolerance = REJECTION_SIGMAS * Math.sqrt(meanOf(ranks.map((rank) => missOf(rank) ** 2)));
  return { slope, outliers: [...values.keys()].filter((rank) => missOf(rank) > tolerance) };
}

export function zscaleLimits(sorted: Float64Array, contrast = USUAL_CONTRAST): Range {
  const count = Math.min(SAMPLES, sorted.length);
  const values = new Float64Array(count).map((_, rank) => quantile(sorted, (rank + 0.5) / count));
  const [least, median, greatest] = [0, 0.5, 1].map((share) => quantile(values, share));
  let ranks = [...values.keys()];
  let slope = 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const line = fitLine(values, ranks);
    const rejected = [
      ...line.outliers,
      ...[...values.keys()].filter((rank) => !ranks.includes(rank)),
    ];
    slope = line.slope;
    ranks = ranks.filter((rank) =>
      rejected.every((other) => Math.abs(rank - other) > NEIGHBOURHOOD * count),
    );
    if (ranks.length < count / 2) return [least, greatest];
  }
  const reach = (slope * count) / (2 * contrast);
  return [Math.max(least, median - reach), Math.min(greatest, median + reach)];
}
