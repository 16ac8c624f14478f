import type { Axis } from './axis';
import { DataObject } from './data-object';
import { MAX_BINS, requireAtMost } from './limits';

/** What histograms and profiles share. In every array of bins the first axis runs fastest. */
export abstract class Binned extends DataObject {
  readonly binCount: number;
  /**
   * Weights that fell outside the axes. Each axis is below (0), inside (1) or above (2),
   * and the first axis runs fastest: in 1-D the underflow is at 0 and the overflow at 2.
   */
  readonly outside: Float64Array;
  /** Every fill, wherever it fell and whatever its weight. */
  entries = 0;
  /** Fills that have no place: a NaN coordinate, or a weight or value that is not finite. */
  invalidEntries = 0;
  /** Fills with an infinite coordinate. Their weight is in `outside`. */
  infiniteEntries = 0;

  constructor(
    /** Their bins never change; only `labelAxes` replaces them. */
    public axes: readonly Axis[],
    /** What the bins measure. */
    public valueLabel = '',
  ) {
    super();
    this.binCount = axes.reduce((count, axis) => count * axis.bins, 1);
    requireAtMost(this.binCount, MAX_BINS, 'bins');
    this.outside = new Float64Array(3 ** axes.length);
  }

  get dimension(): number {
    return this.axes.length;
  }

  /** Gives each axis that has no label yet the one at its position. */
  labelAxes(labels: readonly string[]): void {
    this.axes = this.axes.map((axis, along) => axis.withLabel(axis.label || (labels[along] ?? '')));
    this.changed();
  }

  /** The position of a bin in the arrays, from its index along each axis. */
  binAt(indices: readonly number[]): number {
    return this.axes.reduceRight((bin, axis, along) => bin * axis.bins + indices[along], 0);
  }

  /** The inverse of `binAt`. */
  indicesOf(bin: number): number[] {
    let rest = bin;
    return this.axes.map(({ bins }) => {
      const index = rest % bins;
      rest = (rest - index) / bins;
      return index;
    });
  }

  /** Counts a fill and gives its bin, or -1 after booking it as outside or invalid. */
  protected admit(coordinates: ArrayLike<number>, weight: number): number {
    this.entries++;
    this.changed();
    let bin = 0;
    let region = 0;
    let isInside = true;
    let isInfinite = false;
    for (let along = this.axes.length - 1; along >= 0; along--) {
      const value = coordinates[along];
      if (Number.isNaN(value) || !Number.isFinite(weight)) {
        this.invalidEntries++;
        return -1;
      }
      const axis = this.axes[along];
      const index = axis.indexOf(value);
      const side = index < 0 ? 0 : index < axis.bins ? 1 : 2;
      bin = bin * axis.bins + index;
      region = region * 3 + side;
      isInside &&= side === 1;
      isInfinite ||= !Number.isFinite(value);
    }
    if (isInside) return bin;
    this.outside[region] += weight;
    if (isInfinite) this.infiniteEntries++;
    return -1;
  }

  protected resetCounters(): void {
    this.outside.fill(0);
    this.entries = this.invalidEntries = this.infiniteEntries = 0;
    this.changed();
  }

  protected copyCountersTo(copy: Binned): void {
    copy.header = this.header;
    copy.outside.set(this.outside);
    copy.entries = this.entries;
    copy.invalidEntries = this.invalidEntries;
    copy.infiniteEntries = this.infiniteEntries;
  }
}
