/** Chooses the values at the ends of an image's colour scale, from a sorted sample of its pixels. */
import type { Scale } from '../../../webview/figure/figure';
import type { Range } from '../../../webview/figure/messages';
import { momentsOfValues } from '../../compute/statistics/moments';
import type { AutomaticLimits } from '../description';
import { quantile } from '../field';
import { zscaleLimits } from './zscale';

type Method = (sorted: Float64Array, amount?: number) => Range;

/** The share of the pixels at each end that may saturate, so that a few stars do not darken the rest. */
const CLIPPED_SHARE = 0.01;
/** Pixels saturate only if that stretches the others over at least this many times more colours. */
const LEAST_GAIN = 2;
/** Half of a normal distribution lies within a range of this many standard deviations. */
const SIGMAS_IN_HALF = 1.349;
const END_OF_TAIL = 0.999;

function around(middle: number, reach: number): Range {
  return [middle - reach, middle + reach];
}

function wholeRange(sorted: Float64Array): Range {
  return [quantile(sorted, 0), quantile(sorted, 1)];
}

function centralShare(sorted: Float64Array, share = 0.9): Range {
  return [quantile(sorted, (1 - share) / 2), quantile(sorted, (1 + share) / 2)];
}

/** From the narrowest range that holds half of the values, which a tail cannot move. */
function peakOf(sorted: Float64Array): { peak: number; sigma: number } {
  const half = Math.floor(sorted.length / 2);
  const widthFrom = (first: number): number => sorted[first + half] - sorted[first];
  let best = 0;
  for (let first = 1; first + half < sorted.length; first++) {
    if (widthFrom(first) < widthFrom(best)) best = first;
  }
  return { peak: sorted[best] + widthFrom(best) / 2, sigma: widthFrom(best) / SIGMAS_IN_HALF };
}

const METHODS: Readonly<Record<AutomaticLimits['method'], Method>> = {
  minmax(sorted, share = 1) {
    const [least, greatest] = wholeRange(sorted);
    const margin = ((1 - share) * (greatest - least)) / 2;
    return [least + margin, greatest - margin];
  },
  meansig(sorted, sigmas = 3) {
    const { mean, variance } = momentsOfValues(sorted);
    return around(mean, sigmas * Math.sqrt(variance));
  },
  hispeak(sorted, sigmas = 3) {
    const { peak, sigma } = peakOf(sorted);
    return around(peak, sigmas * sigma);
  },
  histail(sorted, sigmas = 1) {
    const { peak, sigma } = peakOf(sorted);
    return [peak + sigmas * sigma, quantile(sorted, END_OF_TAIL)];
  },
  hisrng: centralShare,
  zscale: zscaleLimits,
};

function usualLimits(sorted: Float64Array, isStretched: boolean): Range {
  const [least, greatest] = wholeRange(sorted);
  const [min, max] = centralShare(sorted, 1 - 2 * CLIPPED_SHARE);
  if (isStretched) return [min, greatest];
  return (max - min) * LEAST_GAIN < greatest - least ? [min, max] : [least, greatest];
}

/** From the whole image, so that colours keep their meaning while the user zooms. */
export function colorLimits(
  sample: Float64Array,
  { scale, stretch }: { readonly scale: Scale; readonly stretch?: string },
  wanted?: AutomaticLimits,
): { min?: number; max?: number } {
  const [from, to] = wanted?.within ?? [-Infinity, Infinity];
  const isLog = scale === 'log';
  const sorted = sample.filter((value) => value >= from && value <= to && (!isLog || value > 0));
  const [least, greatest] = wholeRange(sorted);
  if (!(least < greatest)) return {};
  const [min, max] = wanted
    ? METHODS[wanted.method](sorted, wanted.amount)
    : usualLimits(sorted, isLog || stretch !== undefined);
  if (!(min < max)) return { min: least, max: greatest };
  return { min: isLog && min <= 0 ? least : min, max };
}
