import type { Scale } from '../../figure/figure';
import { clamp } from '../geometry';

/** What an axis shows. `min` is below `max`, both are finite, and on a log scale positive. */
export interface Limits {
  readonly min: number;
  readonly max: number;
  readonly scale: Scale;
  readonly reversed: boolean;
}

/** Stands in for an infinite position, so that arithmetic on it stays finite. */
const FAR_AWAY = 1e12;

/** Whether a value has a place on a scale. */
export function isPlottable(value: number, scale: Scale): boolean {
  return Number.isFinite(value) && (scale === 'linear' || value > 0);
}

/** Into the space where a scale is even. */
export function straighten(value: number, scale: Scale): number {
  return scale === 'log' ? Math.log10(Math.max(value, 0)) : value;
}

export function unstraighten(value: number, scale: Scale): number {
  return scale === 'log' ? 10 ** value : value;
}

/** How far apart the limits are, where the scale is even. */
export function unitsOf({ min, max, scale }: Limits): number {
  return straighten(max, scale) - straighten(min, scale);
}

/** Turns values into positions from `start` to `end`, and back. */
export class Ruler {
  private readonly low: number;
  private readonly extent: number;
  private readonly origin: number;
  private readonly reach: number;

  constructor(
    readonly limits: Limits,
    start: number,
    end: number,
  ) {
    this.low = straighten(limits.min, limits.scale);
    this.extent = straighten(limits.max, limits.scale) - this.low;
    this.origin = limits.reversed ? end : start;
    this.reach = limits.reversed ? start - end : end - start;
  }

  /** On a log scale, zero and negative values lie far beyond the low end. */
  position(value: number): number {
    const fraction = (straighten(value, this.limits.scale) - this.low) / this.extent;
    return this.origin + clamp(fraction, -FAR_AWAY, FAR_AWAY) * this.reach;
  }

  value(position: number): number {
    const fraction = (position - this.origin) / this.reach;
    return unstraighten(this.low + fraction * this.extent, this.limits.scale);
  }

  canPlace(value: number): boolean {
    return isPlottable(value, this.limits.scale);
  }

  /** How much the value changes over one pixel at a position. */
  resolutionAt(position: number): number {
    return Math.abs(this.value(position + 0.5) - this.value(position - 0.5));
  }
}
