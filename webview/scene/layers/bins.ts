/** Look-ups in ascending bin edges, and the words for a bin. */
import type { ErrorBars } from '../../figure/layers';
import type { Limits } from '../axes/ruler';
import { formatToResolution, formatValue, rounded } from '../text/numbers';

/** From `first` up to, but without, `end`. */
export interface BinRange {
  readonly first: number;
  readonly end: number;
}

/** Edges are written to this fraction of their bin's width. */
const EDGE_RESOLUTION = 1e-3;
const ERROR_DIGITS = 4;

export function edgesUpTo(edges: Float64Array, value: number): number {
  let [low, high] = [0, edges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (edges[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function binAt(edges: Float64Array, value: number): number | undefined {
  const bin = edgesUpTo(edges, value) - 1;
  return bin >= 0 && bin < edges.length - 1 ? bin : undefined;
}

/** The bins of which some part lies between two values. */
export function binsWithin(
  edges: Float64Array,
  { min, max }: Pick<Limits, 'min' | 'max'>,
): BinRange {
  const reached = edgesUpTo(edges, max);
  const end = Math.min(edges[reached - 1] === max ? reached - 1 : reached, edges.length - 1);
  return { first: Math.max(0, edgesUpTo(edges, min) - 1), end };
}

export function describeBin(edges: Float64Array, bin: number): string {
  const resolution = (edges[bin + 1] - edges[bin]) * EDGE_RESOLUTION;
  const [low, high] = [bin, bin + 1].map((at) => formatToResolution(edges[at], resolution));
  return `[${low}, ${high})`;
}

/** What follows a value: ` ± 2`, ` +3 −2` or nothing. */
export function describeError(errors: ErrorBars | undefined, index: number): string {
  if (!errors) return '';
  const [below, above] = [errors.below, errors.above].map((sizes) =>
    formatValue(rounded(sizes[index], ERROR_DIGITS)),
  );
  return below === above ? ` ± ${above}` : ` +${above} −${below}`;
}
