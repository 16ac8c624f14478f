/** Finds the parameters of an unknown function whose sign has no effect, such as a squared width. */
import { mirrorImages } from '../minimize/twins';
import type { Model } from '../model';
import type { Sketch } from './sketch';

/** Most changes of sign are ruled out by the first few points. */
const POINTS_AT_A_TIME = 256;
const ROUNDING = 1e-12;

function isSameCurve(model: Model, one: Float64Array, other: Float64Array, data: Sketch): boolean {
  for (let first = 0; first < data.values.length; first += POINTS_AT_A_TIME) {
    const places = data.coordinates.map((along) => along.subarray(first, first + POINTS_AT_A_TIME));
    const [before, after] = [one, other].map((parameters) => {
      const values = new Float64Array(places[0].length);
      model.evaluate(places, parameters, values);
      return values;
    });
    const isKept = (value: number, at: number): boolean =>
      Math.abs(after[at] - value) <= ROUNDING * Math.abs(value);
    if (!before.every(isKept)) return false;
  }
  return true;
}

/** Turns negative values positive, alone or in pairs, wherever the curve stays as it is. */
export function withPositiveSigns(
  model: Model,
  values: Float64Array,
  mayChange: readonly boolean[],
  data: Sketch,
): Float64Array {
  for (const image of mirrorImages([...values], mayChange.map(Number))) {
    const turned = Float64Array.from(image);
    if (isSameCurve(model, values, turned, data)) {
      return withPositiveSigns(model, turned, mayChange, data);
    }
  }
  return values;
}
