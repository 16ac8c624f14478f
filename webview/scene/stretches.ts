import type { Stretch } from '../figure/figure';

/** How many times steeper a curve is at one end than at the other, roughly. */
const LOG_GAIN = 1000;
const ASINH_GAIN = 10;

const CURVES: Readonly<Record<Stretch, (share: number) => number>> = {
  none: (share) => share,
  sqrt: Math.sqrt,
  square: (share) => share ** 2,
  exp: (share) => (LOG_GAIN ** share - 1) / (LOG_GAIN - 1),
  log: (share) => Math.log1p((LOG_GAIN - 1) * share) / Math.log(LOG_GAIN),
  asinh: (share) => Math.asinh(ASINH_GAIN * share) / Math.asinh(ASINH_GAIN),
};

/** Bends a share of the way between two limits, from 0 to 1, into a share of the colours. */
export function stretched(share: number, stretch?: Stretch): number {
  return stretch ? CURVES[stretch](share) : share;
}
