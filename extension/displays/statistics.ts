/** The rows of a statistics box. */
import type { TextBox } from '../../webview/figure/figure';
import { momentsOf } from '../compute/histograms/moments';
import type { Histogram } from '../objects/histogram';
import type { Profile } from '../objects/profile';

type Rows = TextBox['rows'];

const DIGITS = 4;
const MOST_DIGITS = 15;

export function formatNumber(value: number, digits = DIGITS): string {
  if (!Number.isFinite(value)) return '–';
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e9);
  return (isPlain ? String(rounded) : rounded.toExponential()).replace(/^-/, '−');
}

function formatCount(count: number): string {
  return Number.isSafeInteger(count) ? count.toLocaleString('en-US') : formatNumber(count);
}

/** A mean that is large beside the spread, as of dates, gets the digits that tell it apart. */
function spreadRows(mean: number, variance: number, suffix = ''): Rows {
  const deviation = Math.sqrt(variance);
  const needed = deviation > 0 ? Math.ceil(Math.log10(Math.abs(mean) / deviation)) + 2 : 0;
  const digits = Math.min(MOST_DIGITS, Math.max(DIGITS, needed || 0));
  return [
    [`Mean${suffix}`, formatNumber(mean, digits)],
    [`Std dev${suffix}`, formatNumber(deviation)],
  ];
}

function lostRows({ dimension, outside, invalidEntries }: Histogram | Profile): Rows {
  const counts: [string, number][] =
    dimension === 1
      ? [
          ['Underflow', outside[0]],
          ['Overflow', outside[2]],
        ]
      : [['Outside', outside.reduce((sum, weight) => sum + weight, 0)]];
  counts.push(['NaN', invalidEntries]);
  return counts
    .filter(([, count]) => count !== 0)
    .map(([name, count]) => [name, formatCount(count)]);
}

export function binnedStatistics(binned: Histogram | Profile): Rows {
  const momentRows = (histogram: Histogram): Rows =>
    histogram.axes.flatMap((_, along) => {
      const { sum, mean, variance } = momentsOf(histogram, along);
      const suffix = histogram.dimension === 1 ? '' : ` ${'xyz'[along]}`;
      return sum === 0 ? [] : spreadRows(mean, variance, suffix);
    });
  return [
    ['Entries', formatCount(binned.entries)],
    ...(binned.kind === 'histogram' ? momentRows(binned) : []),
    ...lostRows(binned),
  ];
}

function valueRows(values: Float64Array, suffix: string): Rows {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return [];
  const mean = finite.reduce((sum, value) => sum + value, 0) / finite.length;
  const squares = finite.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return spreadRows(mean, squares / finite.length, suffix);
}

export function pointStatistics(x: Float64Array, y: Float64Array): Rows {
  return [['Entries', formatCount(x.length)], ...valueRows(x, ' x'), ...valueRows(y, ' y')];
}
