import type { Axis } from '../../objects/axis';
import { sumOf } from '../statistics/moments';
import { positionOfShare, runningShares } from '../statistics/quantiles';

/** The cumulative distribution of a row of bins, each content being spread evenly over its bin. */
export class BinnedDistribution {
  /** The share of the total that lies below each edge. Absent when there is no positive total. */
  private readonly shares?: Float64Array;

  constructor(
    private readonly axis: Axis,
    contents: Float64Array,
  ) {
    if (!(sumOf(contents) > 0)) return;
    this.shares = new Float64Array(axis.bins + 1);
    this.shares.set(runningShares(contents), 1);
  }

  /** Shares 0 and 1 give the outer edges of the occupied bins; empty bins alone give the axis's start. */
  quantile(share: number): number {
    return this.shares ? positionOfShare(this.axis.edges, this.shares, share) : this.axis.low;
  }

  /** The inverse of `quantile`. */
  shareBelow(coordinate: number): number {
    const { axis, shares } = this;
    if (Number.isNaN(coordinate)) return NaN;
    if (!shares || coordinate <= axis.low) return 0;
    if (coordinate >= axis.high) return 1;
    const bin = axis.indexOf(coordinate);
    const partOfBin = (coordinate - axis.edges[bin]) / axis.width(bin);
    return shares[bin] + partOfBin * (shares[bin + 1] - shares[bin]);
  }
}
