/** Random numbers in bulk. They come from a fast generator, which the given one seeds. */
import { UserError } from '../../../language/errors';
import { rowsInChunk, type Column } from '../../objects/column';
import type { Histogram } from '../../objects/histogram';
import { allocateShared } from '../../objects/value-types';
import type { Monitor } from '../monitor';
import { countLeading, runningShares } from '../statistics/quantiles';
import type { RandomSource } from './distributions';
import { Xoshiro } from './xoshiro';

const DRAWS_BETWEEN_REPORTS = 16_384;
const KEY_WORDS = 4;
const KEY_WORD_RANGE = 2 ** 24;

/** Any number of fast generators, each of which repeats itself when it is asked for again. */
function streamsOf(source: RandomSource): (index: number) => Xoshiro {
  const key = Array.from({ length: KEY_WORDS }, () => Math.floor(source.next() * KEY_WORD_RANGE));
  return (index) => {
    const generator = new Xoshiro(index);
    key.forEach((word, at) => (generator.state[at] ^= word));
    // The first numbers depend on only a part of the state.
    key.forEach(() => generator.next());
    return generator;
  };
}

function uniformIn(source: RandomSource, low: number, high: number): number {
  const value = low + (high - low) * source.next();
  // Rounding can reach the upper limit, which belongs to the next bin.
  return value < high ? value : low;
}

function repeat(count: number, monitor: Monitor, draw: (index: number) => void): void {
  for (let index = 1; index <= count; index++) {
    if (index % DRAWS_BETWEEN_REPORTS === 0) monitor.progress('Drawing numbers', index / count);
    draw(index - 1);
  }
}

export function drawMany(count: number, monitor: Monitor, draw: () => number): Float64Array {
  const values = new Float64Array(count);
  repeat(count, monitor, (index) => (values[index] = draw()));
  return values;
}

/** Uniform in [low, high). It takes no memory: a chunk is drawn anew, and alike, at each reading. */
export function uniformColumn(
  source: RandomSource,
  name: string,
  rowCount: number,
  [low, high]: readonly [number, number],
): Column {
  const streamOf = streamsOf(source);
  return {
    info: { name, type: 'float64' },
    rowCount,
    chunk(index) {
      const [stream, rows] = [streamOf(index), rowsInChunk(rowCount, index)];
      const values = allocateShared('float64', rows);
      for (let row = 0; row < rows; row++) values[row] = uniformIn(stream, low, high);
      return { rows, values };
    },
  };
}

/** Points, one after another, that fall in each bin in proportion to its content. */
export function sampleHistogram(
  source: RandomSource,
  histogram: Histogram,
  count: number,
  monitor: Monitor,
): Float64Array {
  const { axes, contents } = histogram;
  if (!contents.every((content) => content >= 0 && content < Infinity)) {
    throw new UserError('the histogram has a bin that is negative or not finite');
  }
  if (contents.every((content) => content === 0)) throw new UserError('the histogram is empty');
  const shares = runningShares(contents);
  const stream = streamsOf(source)(0);
  const points = new Float64Array(count * axes.length);
  repeat(count, monitor, (point) => {
    const level = stream.next();
    const bin = countLeading(shares, (share) => share <= level);
    histogram.indicesOf(bin).forEach((index, along) => {
      const { edges } = axes[along];
      points[point * axes.length + along] = uniformIn(stream, edges[index], edges[index + 1]);
    });
  });
  return points;
}

/** Marks `wanted` of `count` positions with 1. Every such choice is equally likely. */
export function markAtRandom(
  source: RandomSource,
  count: number,
  wanted: number,
  monitor: Monitor,
): Uint8Array {
  const stream = streamsOf(source)(0);
  const marks = new Uint8Array(count);
  let stillWanted = wanted;
  repeat(count, monitor, (position) => {
    marks[position] = Number(stream.next() * (count - position) < stillWanted);
    stillWanted -= marks[position];
  });
  return marks;
}
