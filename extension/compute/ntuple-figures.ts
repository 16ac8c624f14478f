/** What go-hep's ntuples work out for a quantity: a default axis, and four figures of its spread. */
import { UserError } from '../../language/errors';
import { Axis } from '../objects/axis';
import type { Summary } from './scan/request';

const DEFAULT_BINS = 100;

export interface SpreadFigures {
  readonly mean: number;
  /** The root of the mean square. ROOT gives this name to the standard deviation. */
  readonly rms: number;
  /** With n − 1 as the divisor. */
  readonly standardDeviation: number;
  /** Of the mean. */
  readonly standardError: number;
}

export function spreadFigures({ count, mean, variance }: Summary): SpreadFigures {
  const standardDeviation = Math.sqrt((variance * count) / (count - 1));
  const rms = Math.hypot(mean, Math.sqrt(variance));
  return { mean, rms, standardDeviation, standardError: standardDeviation / Math.sqrt(count) };
}

function nextAbove(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  const bits = new BigInt64Array(Float64Array.of(value).buffer);
  bits[0] += value > 0 ? 1n : -1n;
  return new Float64Array(bits.buffer)[0];
}

/** From the minimum to just past the maximum, which then lies in the last bin. */
export function tightAxis({ count, min, max }: Summary, label = ''): Axis {
  if (count === 0) throw new UserError('there are no finite values from which to take the limits');
  const narrowest = 4 * DEFAULT_BINS * Number.EPSILON * Math.abs(max);
  if (max - min > narrowest) return Axis.regular(DEFAULT_BINS, min, nextAbove(max), label);
  // Values that are all but equal leave no room for distinct edges.
  const margin = Math.max(0.5, narrowest);
  return Axis.regular(DEFAULT_BINS, min - margin, max + margin, label);
}
