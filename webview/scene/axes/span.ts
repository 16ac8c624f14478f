/** Automatic ranges. */
import type { FigureAxis } from '../../figure/figure';
import type { ErrorBars } from '../../figure/series';
import { clamp } from '../geometry';
import { isPlottable, straighten, unstraighten, type Limits } from './ruler';

const PADDING = 0.05;
/** In decades: keeps a bin of one entry clear of the frame on a log scale. */
const LEAST_LOG_FOOTING = Math.log10(2);
const LONGEST_LOG_BAR = 10;
/** Beyond these, differences of values overflow or lose their digits. */
const LARGEST = 1e300;
const SMALLEST = 1e-300;
const NARROWEST = 1e-13;

class Interval {
  min = Infinity;
  max = -Infinity;

  include(value: number): void {
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
  }
}

/** Gathers what the layers want to show on one axis. Values with no place on it are ignored. */
export class Span {
  private readonly edges = new Interval();
  private readonly values = new Interval();
  private hasBaseline = false;
  private padding = PADDING;

  constructor(private readonly axis: FigureAxis) {}

  get isLog(): boolean {
    return this.axis.scale === 'log';
  }

  /** The frame may lie right on an edge. */
  addEdge(value: number): void {
    if (this.canPlace(value)) this.edges.include(value);
  }

  /** A value gets some space between it and the frame. */
  addValue(value: number): void {
    if (this.canPlace(value)) this.values.include(value);
  }

  /** The ends of ascending bin edges. A log scale shows a part of the bin that starts at or below 0. */
  addBins(edges: Float64Array): void {
    const first = edges.findIndex((edge) => this.canPlace(edge));
    if (first < 0) return;
    this.addEdge(this.isLog && first > 0 ? edges[first] / 2 : edges[first]);
    this.addEdge(edges.findLast((edge) => this.canPlace(edge)) ?? NaN);
  }

  /** The values are heights of bars, which stand on zero. */
  addBaseline(): void {
    this.hasBaseline = true;
    this.addEdge(0);
  }

  /** Leaves this share of the range free beyond the values, as for their labels. */
  addPadding(share: number): void {
    this.padding = Math.max(this.padding, share);
  }

  /** A range that the frame may lie on. From 0 or below, a log scale shows its top two decades. */
  addExtent(from: number, to: number): void {
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    this.addEdge(this.isLog && low <= 0 ? high / 100 : low);
    this.addEdge(high);
  }

  /** A value with its error bar, if it has one. */
  addMeasurement(value: number, errors: ErrorBars | undefined, index: number): void {
    this.addValue(value);
    if (!errors) return;
    this.addValue(value + errors.above[index]);
    // A low end close to zero would stretch a log scale over empty decades.
    const low = value - errors.below[index];
    if (!this.isLog || low > value / LONGEST_LOG_BAR) this.addValue(low);
  }

  limits(): Limits {
    const { scale, reversed = false } = this.axis;
    const [givenMin, givenMax] = [this.axis.min, this.axis.max].map((limit) =>
      limit !== undefined && this.canPlace(limit) ? limit : undefined,
    );
    const automatic = this.automaticRange();
    let min = givenMin ?? automatic.min;
    let max = givenMax ?? automatic.max;
    if (givenMin !== undefined && givenMax === undefined && max <= min) max = this.around(min).max;
    if (givenMax !== undefined && givenMin === undefined && max <= min) min = this.around(max).min;
    const range = this.usable(Math.min(min, max), Math.max(min, max));
    return { ...range, scale, reversed: reversed !== min > max };
  }

  private canPlace(value: number): boolean {
    return isPlottable(value, this.axis.scale);
  }

  private automaticRange(): { min: number; max: number } {
    const { edges, values } = this;
    const { scale } = this.axis;
    const min = Math.min(edges.min, values.min);
    const max = Math.max(edges.max, values.max);
    if (min > max) return this.isLog ? { min: 1, max: 10 } : { min: 0, max: 1 };
    if (min === max) return min === 0 && this.hasBaseline ? { min, max: 1 } : this.around(min);
    const [low, high] = [straighten(min, scale), straighten(max, scale)];
    const padding = high * this.padding - low * this.padding;
    const footing = this.isLog && this.hasBaseline ? Math.max(padding, LEAST_LOG_FOOTING) : padding;
    const standsOnBaseline = this.hasBaseline && values.min === edges.min;
    return {
      min: values.min <= edges.min && !standsOnBaseline ? unstraighten(low - footing, scale) : min,
      max: values.max >= edges.max ? unstraighten(high + padding, scale) : max,
    };
  }

  /** A range for a single value. */
  private around(value: number): { min: number; max: number } {
    if (this.isLog) return { min: value / 4, max: value * 4 };
    const half = Math.abs(value) < SMALLEST ? 1 : Math.abs(value) / 10;
    return { min: value - half, max: value + half };
  }

  private usable(low: number, high: number): { min: number; max: number } {
    const floor = this.isLog ? SMALLEST : -LARGEST;
    const [min, max] = [clamp(low, floor, LARGEST), clamp(high, floor, LARGEST)];
    if (min === max) return this.around(min);
    // Logarithms of large numbers have fewer digits to spare.
    const narrowest = this.isLog ? NARROWEST * 1000 : NARROWEST;
    const least = Math.max(Math.abs(min) * narrowest, this.isLog ? 0 : SMALLEST);
    return { min, max: Math.max(max, min + least) };
  }
}

/** Widens limits at the top, so that what filled them takes only `share` of the axis. */
export function withHeadroom(limits: Limits, share: number): Limits {
  if (share === 1) return limits;
  const low = straighten(limits.min, limits.scale);
  const high = low + (straighten(limits.max, limits.scale) - low) / share;
  return {
    ...limits,
    max: Math.max(limits.max, Math.min(unstraighten(high, limits.scale), LARGEST)),
  };
}
