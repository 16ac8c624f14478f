import { Binned } from './binned';

/** The mean and spread of a value, in bins of other quantities. */
export class Profile extends Binned {
  readonly kind = 'profile';
  readonly weights = new Float64Array(this.binCount);
  readonly squaredWeights = new Float64Array(this.binCount);
  readonly means = new Float64Array(this.binCount);
  /** The sum of weight × (value − mean)². Unlike a sum of squares, it survives a large offset. */
  readonly squaredDeviations = new Float64Array(this.binCount);
  /** Whether `errorAt` gives the error of the mean or the spread of the values. */
  errorKind: 'mean' | 'spread' = 'mean';

  fill(coordinates: ArrayLike<number>, value: number, weight = 1): void {
    const bin = this.admit(coordinates, Number.isFinite(value) ? weight : NaN);
    if (bin < 0) return;
    this.squaredWeights[bin] += weight * weight;
    this.weights[bin] += weight;
    if (this.weights[bin] === 0) return;
    const deviation = value - this.means[bin];
    this.means[bin] += (deviation * weight) / this.weights[bin];
    this.squaredDeviations[bin] += weight * deviation * (value - this.means[bin]);
  }

  spreadAt(bin: number): number {
    if (this.weights[bin] === 0) return 0;
    return Math.sqrt(Math.max(0, this.squaredDeviations[bin] / this.weights[bin]));
  }

  errorAt(bin: number): number {
    if (this.errorKind === 'spread' || this.weights[bin] === 0) return this.spreadAt(bin);
    return (this.spreadAt(bin) * Math.sqrt(this.squaredWeights[bin])) / Math.abs(this.weights[bin]);
  }

  reset(): void {
    for (const sums of this.sums()) sums.fill(0);
    this.resetCounters();
  }

  clone(): Profile {
    const copy = new Profile(this.axes, this.valueLabel);
    this.copyCountersTo(copy);
    copy.errorKind = this.errorKind;
    const sums = this.sums();
    copy.sums().forEach((target, index) => target.set(sums[index]));
    return copy;
  }

  private sums(): Float64Array[] {
    return [this.weights, this.squaredWeights, this.means, this.squaredDeviations];
  }
}
