/** The values worth trying for the parameters of a function. */
import { Xoshiro } from '../../../compute/random/xoshiro';
import type { Sketch } from '../sketch';

/** Values by the positions of their parameters. What is absent stays as it is. */
export type Proposal = readonly (number | undefined)[];

export type Proposer = (sketch: Pick<Sketch, 'places'>) => Proposal[];

/** A place where a peak may be, and its width, along each axis. */
export interface Spot {
  readonly centre: readonly number[];
  readonly width: readonly number[];
}

const SEED = 0x5eed;
const MOST_SPOTS = 1200;
const RANDOM_PROPOSALS = 1500;
const PLAIN_NUMBERS = [0.1, 0.3, 0.5, 1, 1.5, 2, 3, 5, 10];

/** Spots whose width is about `span` points, as far apart as they are wide. */
function spotsAlong(places: Float64Array, span: number): { centre: number; width: number }[] {
  const step = Math.max(1, Math.round(span));
  return Array.from({ length: Math.ceil(places.length / step) }, (_, index) => {
    const at = Math.min(places.length - 1, index * step + Math.floor(step / 2));
    const [first, last] = [Math.max(0, at - step), Math.min(places.length - 1, at + step)];
    const spacing = (places[last] - places[first]) / (last - first) || 1;
    return { centre: places[at], width: spacing * Math.max(span, 0.5) };
  });
}

/** Spots of every width, from half the range down to the spacing of the points. */
export function spotsOf({ places }: Pick<Sketch, 'places'>): Spot[] {
  // Scattered points have as many places on each axis as there are points.
  const most = Math.min(
    MOST_SPOTS ** (1 / places.length),
    Math.max(...places.map(({ length }) => length)),
  );
  const fractions = [];
  for (let fraction = 0.5; fraction * most >= 0.7; fraction /= 2) fractions.push(fraction);
  return fractions.flatMap((fraction) =>
    places.reduce<Spot[]>(
      (spots, along) =>
        spotsAlong(along, fraction * along.length).flatMap(({ centre, width }) =>
          spots.map((spot) => ({
            centre: [...spot.centre, centre],
            width: [...spot.width, width],
          })),
        ),
      [{ centre: [], width: [] }],
    ),
  );
}

function bothSigns(values: readonly number[]): number[] {
  return [...values, ...values.map((value) => -value)];
}

/** From the spacing of the points up to several times the range, in steps of √2. */
export function lengthsOf(places: Float64Array): number[] {
  const range = places[places.length - 1] - places[0] || 1;
  const count = 2 * Math.log2(places.length) + 8;
  return Array.from({ length: count }, (_, index) => 8 * range * Math.SQRT1_2 ** index);
}

/** Lists of values, one for each thing that a parameter may stand for. */
function poolsOf({ places, values, sizes }: Sketch): number[][] {
  const heights = values.map((value, at) => value / sizes[at]).sort();
  const levels = [0, 0.5, 1].map((share) => heights[Math.floor(share * (heights.length - 1))]);
  const ofAxes = places.flatMap((along) => {
    const lengths = lengthsOf(along);
    const range = along[along.length - 1] - along[0] || 1;
    // A wave must be guessed to within a quarter of a turn over the range.
    const waves = Array.from({ length: 2 * along.length }, (_, index) => (index + 1) / (4 * range));
    return [
      [...along],
      lengths,
      bothSigns([...lengths, ...lengths.map((length) => 1 / length)]),
      bothSigns(lengths.flatMap((length) => [length ** 2, length ** -2])),
      waves.flatMap((wave) => [wave, 2 * Math.PI * wave, 1 / wave]),
    ];
  });
  return [...ofAxes, bothSigns(PLAIN_NUMBERS), [...PLAIN_NUMBERS, ...levels, ...levels]];
}

/** For a function of which nothing is known: random mixtures of all that a parameter may be. */
export function blindProposals(
  sketch: Sketch,
  positions: readonly number[],
  count: number,
): Proposal[] {
  if (positions.length === 1) return variations(sketch, positions, count);
  const generator = new Xoshiro(SEED);
  const pick = <Value>(from: readonly Value[]): Value =>
    from[Math.floor(generator.next() * from.length)];
  const pools = poolsOf(sketch);
  return Array.from({ length: RANDOM_PROPOSALS }, () =>
    Array.from({ length: count }, (_, position) =>
      positions.includes(position) ? pick(pick(pools)) : undefined,
    ),
  );
}

/** Changes of one parameter at a time, to all that it may be. */
export function variations(
  sketch: Sketch,
  positions: readonly number[],
  count: number,
): Proposal[] {
  const values = [...new Set(poolsOf(sketch).flat())];
  const unchanged = new Array<number | undefined>(count).fill(undefined);
  return positions.flatMap((position) => values.map((value) => unchanged.with(position, value)));
}
