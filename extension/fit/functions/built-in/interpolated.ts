/** Functions that take their shape from a stored item. */
import { UserError } from '../../../../language/errors';
import { UNMONITORED } from '../../../compute/monitor';
import { doublesOf } from '../../../compute/tables/conversion';
import type { Axis } from '../../../objects/axis';
import type { StoredObject } from '../../../objects/stored-object';
import type { Derivatives, Model } from '../../model';
import { withStarts, type Definitions, type Surroundings } from '../definition';

function objectWithId(id: number, { store }: Surroundings): StoredObject {
  const item = store.byId(id);
  if (item) return item.object;
  throw new UserError(`the mode must be the id of the data, but no item has the id ${id}`);
}

/** The centres of the bins, and the two ends, at which the function is 0. */
function knotsOf(axis: Axis): number[] {
  return [axis.low, ...Array.from({ length: axis.bins }, (_, bin) => axis.center(bin)), axis.high];
}

/** The last knot but one that is not above `place`; undefined outside the knots. */
function segmentAt(knots: readonly number[], place: number): number | undefined {
  let [below, above] = [0, knots.length - 1];
  if (!(place >= knots[below] && place <= knots[above])) return undefined;
  while (above - below > 1) {
    const middle = (below + above) >>> 1;
    if (place < knots[middle]) above = middle;
    else below = middle;
  }
  return below;
}

function storeSlopes(derivatives: Derivatives, point: number, slopes: readonly number[]): void {
  derivatives.forEach((array, position) => {
    if (array) array[point] = slopes[position] ?? 0;
  });
}

function curveOf(object: StoredObject): { knots: number[]; heights: number[] } {
  if (object.kind === 'histogram' && object.dimension === 1) {
    return { knots: knotsOf(object.axes[0]), heights: [0, ...object.contents, 0] };
  }
  if (object.kind !== 'table' || object.columns.length !== 2) {
    throw new UserError('data_1d needs a 1-D histogram or an ntuple of two columns');
  }
  const [xs, ys] = object.columns.map((column) => doublesOf(column, UNMONITORED));
  const rows = [...xs.keys()].filter((row) => Number.isFinite(xs[row] + ys[row]));
  rows.sort((first, second) => xs[first] - xs[second]);
  if (rows.length < 2) throw new UserError('data_1d needs an ntuple of at least two points');
  return { knots: rows.map((row) => xs[row]), heights: rows.map((row) => ys[row]) };
}

function buildCurve(id: number, surroundings: Surroundings): Model['evaluate'] {
  const { knots, heights } = curveOf(objectWithId(id, surroundings));
  return ([xs], [stretch, shift, scale, offset], values, derivatives = []) => {
    for (let point = 0; point < values.length; point++) {
      const u = (xs[point] - shift) / stretch;
      const at = segmentAt(knots, u);
      if (at === undefined) {
        values[point] = 0;
        storeSlopes(derivatives, point, []);
        continue;
      }
      const width = knots[at + 1] - knots[at];
      const slope = width > 0 ? (heights[at + 1] - heights[at]) / width : 0;
      const height = heights[at] + slope * (u - knots[at]);
      const byX = (scale * slope) / stretch;
      values[point] = scale * height + offset;
      storeSlopes(derivatives, point, [-byX * u, -byX, height, 1, byX]);
    }
  };
}

type Surface = (u: number, v: number) => { height: number; byU: number; byV: number } | undefined;

function surfaceOf(axes: readonly Axis[], contents: Float64Array): Surface {
  const [us, vs] = axes.map(knotsOf);
  const [columns, rows] = axes.map(({ bins }) => bins);
  const heightAt = (i: number, j: number): number =>
    i < 1 || j < 1 || i > columns || j > rows ? 0 : contents[(j - 1) * columns + i - 1];
  return (u, v) => {
    const [i, j] = [segmentAt(us, u), segmentAt(vs, v)];
    if (i === undefined || j === undefined) return undefined;
    const [width, depth] = [us[i + 1] - us[i], vs[j + 1] - vs[j]];
    const [across, up] = [(u - us[i]) / width, (v - vs[j]) / depth];
    const corner = heightAt(i, j);
    const [alongU, alongV] = [heightAt(i + 1, j) - corner, heightAt(i, j + 1) - corner];
    const twist = heightAt(i + 1, j + 1) - corner - alongU - alongV;
    return {
      height: corner + alongU * across + alongV * up + twist * across * up,
      byU: (alongU + twist * up) / width,
      byV: (alongV + twist * across) / depth,
    };
  };
}

function buildSurface(id: number, surroundings: Surroundings): Model['evaluate'] {
  const object = objectWithId(id, surroundings);
  if (object.kind !== 'histogram' || object.dimension !== 2) {
    throw new UserError('data_2d needs a 2-D histogram');
  }
  const surface = surfaceOf(object.axes, object.contents.slice());
  const [centreU, centreV] = object.axes.map(({ low, high }) => (low + high) / 2);
  return ([xs, ys], parameters, values, derivatives = []) => {
    const [stretchX, stretchY, shiftX, shiftY, angle, scale, offset] = parameters;
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    for (let point = 0; point < values.length; point++) {
      const x = xs[point] - shiftX - stretchX * centreU;
      const y = ys[point] - shiftY - stretchY * centreV;
      const [turnedX, turnedY] = [cosine * x + sine * y, cosine * y - sine * x];
      const found = surface(centreU + turnedX / stretchX, centreV + turnedY / stretchY);
      values[point] = found ? scale * found.height + offset : 0;
      if (!found) {
        storeSlopes(derivatives, point, []);
        continue;
      }
      const [first, second] = [(scale * found.byU) / stretchX, (scale * found.byV) / stretchY];
      const [byX, byY] = [cosine * first - sine * second, sine * first + cosine * second];
      storeSlopes(derivatives, point, [
        -byX * centreU - (first * turnedX) / stretchX,
        -byY * centreV - (second * turnedY) / stretchY,
        ...[-byX, -byY, first * turnedY - second * turnedX, found.height, 1, byX],
      ]);
    }
  };
}

export const INTERPOLATED: Definitions = {
  data_1d: {
    name: 'Interpolated curve',
    description: 'Joins the points of the 1-D histogram or two-column ntuple whose id is the mode.',
    dimension: 1,
    ...withStarts({ h_scale: 1, h_shift: 0, v_scale: 1, v_shift: 0 }),
    defaultMode: 0,
    readsItem: true,
    build: buildCurve,
  },
  data_2d: {
    name: 'Interpolated surface',
    description: 'Scales, shifts and turns the 2-D histogram whose id is the mode.',
    dimension: 2,
    ...withStarts({
      x_scale: 1,
      y_scale: 1,
      x_shift: 0,
      y_shift: 0,
      angle: 0,
      v_scale: 1,
      v_shift: 0,
    }),
    defaultMode: 0,
    readsItem: true,
    build: buildSurface,
  },
};
