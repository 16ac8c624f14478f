/** Integrals, moments and cumulative values of a section of a function. */
import { UserError } from '../../../language/errors';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../objects/limits';
import { findRoot } from './find-root';
import type { Places, Section } from './section';

export interface Range {
  readonly low: number;
  readonly high: number;
  readonly intervals: number;
}

/** Gauss's rule of three points on an interval of length 1. */
export const GAUSS_NODES = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
export const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

function placesOf(count: number, placeAt: (index: number) => number): Float64Array {
  requireAtMost(count, MAX_ARRAY_ELEMENTS, 'points');
  return new Float64Array(count).map((_, index) => placeAt(index));
}

/** The ends of all the intervals. With no interval, the lower end alone. */
export function evenPlaces({ low, high, intervals }: Range): Float64Array {
  return placesOf(intervals + 1, (index) => {
    if (index === 0) return low;
    return index === intervals ? high : (low * (intervals - index) + high * index) / intervals;
  });
}

export function integral(section: Section, ranges: readonly Range[]): number {
  const widths = ranges.map(({ low, high, intervals }) => (high - low) / intervals);
  const grid = ranges.map(({ low, intervals }, along) =>
    placesOf(
      3 * intervals,
      (at) => low + (Math.floor(at / 3) + GAUSS_NODES[at % 3]) * widths[along],
    ),
  );
  /** One line at a time, so that a volume needs no more memory than a line. */
  const over = (along: number, outer: readonly Places[]): number => {
    const values =
      along === 0
        ? section.onGrid([grid[0], ...outer])
        : grid[along].map((place) => over(along - 1, [[place], ...outer]));
    return (
      widths[along] * values.reduce((sum, value, at) => sum + GAUSS_WEIGHTS[at % 3] * value, 0)
    );
  };
  return over(ranges.length - 1, []);
}

/** A function that is nowhere negative, as a polynomial on each interval. */
export class Distribution {
  /** The ends and the middles of the intervals. */
  private readonly places: Float64Array;
  private readonly heights: Float64Array;
  /** The area below each interval and then the whole, in units of one interval. */
  private readonly areas: Float64Array;

  constructor(
    section: Section,
    private readonly range: Range,
    order: 'linear' | 'quadratic' = 'quadratic',
  ) {
    const { low, high, intervals } = range;
    if (low >= high) throw new UserError(`the range must rise, not go from ${low} to ${high}`);
    this.places = evenPlaces({ low, high, intervals: 2 * intervals });
    const heights = (this.heights = section.onGrid([this.places]));
    const wrong = heights.findIndex((height) => !(height >= 0 && height < Infinity));
    if (wrong >= 0) {
      const found = `${heights[wrong]} at ${this.places[wrong]}`;
      throw new UserError(
        `a density must be finite and not negative, but the function is ${found}`,
      );
    }
    this.areas = new Float64Array(intervals + 1);
    for (let interval = 0; interval < intervals; interval++) {
      const middle = 2 * interval + 1;
      if (order === 'linear') heights[middle] = (heights[middle - 1] + heights[middle + 1]) / 2;
      this.areas[interval + 1] = this.areas[interval] + this.areaWithin(interval, 1);
    }
    if (this.total === 0) throw new UserError('the function is 0 all over the range');
  }

  /** The area, mean, standard deviation, skewness and kurtosis, by Simpson's rule. */
  moments(): number[] {
    const { places, heights, total, range } = this;
    const weightAt = (at: number): number =>
      at === 0 || at === places.length - 1 ? 1 : 2 + 2 * (at % 2);
    const moment = (order: number, about: number): number =>
      places.reduce((sum, x, at) => sum + weightAt(at) * heights[at] * (x - about) ** order, 0) /
      (6 * total);
    const mean = moment(1, 0);
    const deviation = Math.sqrt(moment(2, mean));
    const area = (total * (range.high - range.low)) / range.intervals;
    const shape = [3, 4].map((order) => moment(order, mean) / deviation ** order);
    return [area, mean, deviation, ...shape];
  }

  fractionBelow(place: number): number {
    const { low, high, intervals } = this.range;
    const position = ((place - low) / (high - low)) * intervals;
    if (position <= 0) return 0;
    if (position >= intervals) return 1;
    const interval = Math.floor(position);
    const area = this.areas[interval] + this.areaWithin(interval, position - interval);
    return Math.min(1, Math.max(0, area / this.total));
  }

  quantile(fraction: number): number {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new UserError(`a cumulative value must be from 0 to 1, not ${fraction}`);
    }
    const { low, high, intervals } = this.range;
    const wanted = fraction * this.total;
    let [below, above] = [0, intervals];
    while (above - below > 1) {
      const middle = (below + above) >>> 1;
      if (this.areas[middle] < wanted || this.areas[middle] === 0) below = middle;
      else above = middle;
    }
    const rest = wanted - this.areas[below];
    const part = findRoot((t) => this.areaWithin(below, t) - rest, 0, 1);
    return Math.min(high, low + ((below + part) / intervals) * (high - low));
  }

  private get total(): number {
    return this.areas[this.range.intervals];
  }

  /** Over the first `part` of an interval. */
  private areaWithin(interval: number, part: number): number {
    const left = this.heights[2 * interval];
    const middle = this.heights[2 * interval + 1];
    const right = this.heights[2 * interval + 2];
    const slope = 4 * middle - 3 * left - right;
    const bend = 2 * (left + right) - 4 * middle;
    return part * (left + part * (slope / 2 + (part * bend) / 3));
  }
}
