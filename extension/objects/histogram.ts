import { Binned } from './binned';

/** Errors that were set by hand or read from a file. Filling never updates them. */
export interface StoredErrors {
  readonly positive: Float64Array;
  /** Absent when the errors are symmetric. */
  readonly negative?: Float64Array;
}

/** A histogram of any number of dimensions. */
export class Histogram extends Binned {
  readonly kind = 'histogram';
  readonly contents = new Float64Array(this.binCount);
  /** Absent while every weight has been 1, when it would equal `contents`. */
  squaredWeights?: Float64Array;
  errors?: StoredErrors;

  fill(coordinates: ArrayLike<number>, weight = 1): void {
    const bin = this.admit(coordinates, weight);
    if (bin < 0) return;
    if (weight !== 1 || this.squaredWeights) this.keepSquaredWeights()[bin] += weight * weight;
    this.contents[bin] += weight;
  }

  /** Starts keeping squared weights, if that has not begun. Call it before adding to `contents`. */
  keepSquaredWeights(): Float64Array {
    return (this.squaredWeights ??= this.contents.map(Math.abs));
  }

  /** The stored error if there is one, else the statistical error of the fills. */
  errorAt(bin: number, side: keyof StoredErrors = 'positive'): number {
    if (this.errors) return (this.errors[side] ?? this.errors.positive)[bin];
    return Math.sqrt(Math.abs((this.squaredWeights ?? this.contents)[bin]));
  }

  reset(): void {
    this.contents.fill(0);
    this.squaredWeights = undefined;
    this.errors = undefined;
    this.resetCounters();
  }

  /** For contents that were written, not filled: clears the overflows and counts an entry a bin. */
  forgetFills(): void {
    this.resetCounters();
    this.entries = this.binCount;
  }

  clone(): Histogram {
    const copy = new Histogram(this.axes, this.valueLabel);
    this.copyCountersTo(copy);
    copy.contents.set(this.contents);
    copy.squaredWeights = this.squaredWeights?.slice();
    copy.errors = this.errors && {
      positive: this.errors.positive.slice(),
      negative: this.errors.negative?.slice(),
    };
    return copy;
  }
}
