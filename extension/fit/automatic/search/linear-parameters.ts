import { Xoshiro } from '../../../compute/random/xoshiro';
import type { Model } from '../../model';
import type { Sketch } from '../sketch';

const SEED = 0x11ea;
const TRIALS = 6;
const PLAIN_POINTS = [-2.7, -1.3, -0.4, 0.3, 0.8, 1.4, 2.9];
const TOLERANCE = 1e-9;

function agree(first: Float64Array, second: Float64Array): boolean {
  return first.every((value, at) => !(Math.abs(value - second[at]) > TOLERANCE * Math.abs(value)));
}

/**
 * Those of the candidates that a linear fit can find all at once, such as areas and the
 * coefficients of a polynomial: none of them changes the derivative by any of them.
 */
export function linearParameters(
  model: Model,
  starts: Float64Array,
  candidates: readonly number[],
  { places }: Sketch,
): number[] {
  const coordinates = places.map((along) =>
    Float64Array.of(...PLAIN_POINTS, along[0], along[along.length >> 1], along[along.length - 1]),
  );
  const slopesAt = (parameters: Float64Array): Float64Array[] => {
    const slopes = Array.from(parameters, () => new Float64Array(coordinates[0].length));
    model.evaluate(coordinates, parameters, new Float64Array(coordinates[0].length), slopes);
    return slopes;
  };
  const generator = new Xoshiro(SEED);
  const randomPoint = (): Float64Array =>
    starts.map((start, position) =>
      candidates.includes(position) ? 0.3 + 2 * generator.next() : start,
    );
  const points = [starts, ...Array.from({ length: TRIALS }, randomPoint)];
  const slopes = points.map(slopesAt);
  const linear: number[] = [];
  for (const position of candidates) {
    const hasEffect = slopes.some((columns) => columns[position].some(Boolean));
    const keepsSlopes = points.every((point, trial) => {
      const moved = slopesAt(point.with(position, -1.7 * point[position] - 0.1));
      return [...linear, position].every((other) => agree(slopes[trial][other], moved[other]));
    });
    if (hasEffect && keepsSlopes) linear.push(position);
  }
  return linear;
}
