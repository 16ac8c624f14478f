import type { Sketch } from '../sketch';

/** The numbers of neighbouring points over which an excess is summed. */
const SPANS = [1, 2, 4, 8, 16, 32];
const MARGIN = 4;

/**
 * The places around the stretch of a 1-D sketch that differs most from a model. `pulls` has the
 * difference at each point, in units of its error.
 */
export function worstStretch({ coordinates: [xs] }: Sketch, pulls: Float64Array): Float64Array {
  const order = Uint32Array.from(xs.keys()).sort((first, second) => xs[first] - xs[second]);
  const sums = new Float64Array(order.length + 1);
  order.forEach((point, rank) => (sums[rank + 1] = sums[rank] + pulls[point]));
  let worst = { first: 0, span: 1, significance: 0 };
  for (const span of SPANS) {
    for (let first = 0; first + span <= order.length; first++) {
      const significance = Math.abs(sums[first + span] - sums[first]) / Math.sqrt(span);
      if (significance > worst.significance) worst = { first, span, significance };
    }
  }
  const around = order.subarray(
    Math.max(0, worst.first - MARGIN),
    worst.first + worst.span + MARGIN,
  );
  return Float64Array.from(around, (point) => xs[point]);
}
