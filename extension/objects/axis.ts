import { UserError } from '../../language/errors';
import { MAX_BINS, requireAtMost } from './limits';

export type Spacing = 'regular' | 'logarithmic' | 'variable';

const FLOAT32_PRECISION = 2 ** -22;
/** The largest that a double holds exactly. */
const LARGEST_POWER_OF_TEN = 1e22;

function requireRange(bins: number, low: number, high: number): void {
  if (!Number.isInteger(bins) || bins < 1) {
    throw new UserError(`the number of bins must be a positive integer, not ${bins}`);
  }
  requireAtMost(bins, MAX_BINS, 'bins');
  if (!Number.isFinite(high - low) || low >= high) {
    throw new UserError(`an axis needs finite limits with low < high, not ${low} and ${high}`);
  }
}

/** Limits such as -0.1 and 1.25 as whole numbers over a power of ten. Others stay as they are, over 1. */
function asDecimalFractions(
  low: number,
  high: number,
): { first: number; last: number; scale: number } {
  for (let scale = 1; scale <= LARGEST_POWER_OF_TEN; scale *= 10) {
    const [first, last] = [Math.round(low * scale), Math.round(high * scale)];
    if (!Number.isSafeInteger(first) || !Number.isSafeInteger(last)) break;
    if (first / scale === low && last / scale === high) return { first, last, scale };
  }
  return { first: low, last: high, scale: 1 };
}

function edgesBetween(
  bins: number,
  low: number,
  high: number,
  inner: (index: number) => number,
): Float64Array {
  const edges = new Float64Array(bins + 1);
  for (let index = 1; index < bins; index++) edges[index] = inner(index);
  edges[0] = low;
  edges[bins] = high;
  return edges;
}

/** Bins are [low, high). `edges` alone decides where a value belongs, on every path. */
export class Axis {
  readonly bins: number;
  readonly low: number;
  readonly high: number;

  private constructor(
    readonly spacing: Spacing,
    readonly edges: Float64Array,
    readonly label: string,
  ) {
    this.bins = edges.length - 1;
    this.low = edges[0];
    this.high = edges[this.bins];
    for (let index = 0; index < this.bins; index++) {
      if (edges[index] < edges[index + 1]) continue;
      throw new UserError(
        `bin edges must increase, but ${edges[index + 1]} follows ${edges[index]}`,
      );
    }
  }

  static regular(bins: number, low: number, high: number, label = ''): Axis {
    requireRange(bins, low, high);
    // One division of whole numbers makes round edges, such as 0.3 or 29, exactly the numbers users type.
    const { first, last, scale } = asDecimalFractions(low, high);
    const edge = (index: number): number =>
      (first * (bins - index) + last * index) / (bins * scale);
    return new Axis('regular', edgesBetween(bins, low, high, edge), label);
  }

  static logarithmic(bins: number, low: number, high: number, label = ''): Axis {
    requireRange(bins, low, high);
    if (low <= 0) throw new UserError(`a logarithmic axis must start above 0, not at ${low}`);
    const exponents = Axis.regular(bins, Math.log10(low), Math.log10(high)).edges;
    const edge = (index: number): number =>
      Number.isInteger(exponents[index]) ? Number(`1e${exponents[index]}`) : 10 ** exponents[index];
    return new Axis('logarithmic', edgesBetween(bins, low, high, edge), label);
  }

  static variable(edges: ArrayLike<number>, label = ''): Axis {
    requireRange(edges.length - 1, edges[0], edges[edges.length - 1]);
    return new Axis('variable', Float64Array.from(edges), label);
  }

  /** Rebuilds an axis exactly from the parts that it reports. */
  static restore(spacing: Spacing, edges: ArrayLike<number>, label: string): Axis {
    return new Axis(spacing, Axis.variable(edges).edges, label);
  }

  withLabel(label: string): Axis {
    return new Axis(this.spacing, this.edges, label);
  }

  /** The bins from `first` to `last`, both included, with exactly the same edges. */
  part(first: number, last: number): Axis {
    return new Axis(this.spacing, this.edges.slice(first, last + 2), this.label);
  }

  /** Whether the edges agree, allowing for those that a file has rounded to 32 bits. */
  hasSameBins(other: Axis): boolean {
    if (other.bins !== this.bins) return false;
    const rounding = FLOAT32_PRECISION * Math.max(Math.abs(this.low), Math.abs(this.high));
    return this.edges.every((edge, index) => {
      const quarterBin = this.width(Math.min(index, this.bins - 1)) / 4;
      return Math.abs(edge - other.edges[index]) <= Math.min(rounding, quarterBin);
    });
  }

  /** The bin from 0; -1 below the axis; `bins` from its upper end on. `value` must not be NaN. */
  indexOf(value: number): number {
    if (value < this.low) return -1;
    if (value >= this.high) return this.bins;
    if (this.spacing !== 'regular') return this.search(value);
    let index = Math.floor(((value - this.low) / (this.high - this.low)) * this.bins);
    while (value < this.edges[index]) index--;
    while (value >= this.edges[index + 1]) index++;
    return index;
  }

  center(index: number): number {
    return (this.edges[index] + this.edges[index + 1]) / 2;
  }

  width(index: number): number {
    if (this.spacing === 'regular') return (this.high - this.low) / this.bins;
    return this.edges[index + 1] - this.edges[index];
  }

  private search(value: number): number {
    let below = 0;
    let above = this.bins;
    while (above - below > 1) {
      const middle = (below + above) >>> 1;
      if (value < this.edges[middle]) above = middle;
      else below = middle;
    }
    return below;
  }
}
