import type { SurfaceLayer } from '../../figure/solid-layers';
import type { Span } from '../axes/span';
import { areaSwatch } from '../layers/strokes';
import { along, intoBox, isInBox, type Vector } from './camera';
import { drawFace, hasEdges, RELIEF } from './faces';
import type { Piece, SolidContext, SolidKind } from './kind';

/** From the two diagonals, and pointing upwards. */
function normalOf([a, b, c, d]: readonly Vector[]): Vector {
  const [u, v] = [
    [a, c],
    [b, d],
  ].map(([from, to]) => to.map((part, axis) => part - from[axis]));
  const up = u[0] * v[1] - u[1] * v[0];
  const sign = up < 0 ? -1 : 1;
  return [sign * (u[1] * v[2] - u[2] * v[1]), sign * (u[2] * v[0] - u[0] * v[2]), sign * up];
}

function pieces(layer: SurfaceLayer, { camera, colors, color }: SolidContext): Piece[] {
  const { x, y, values, line, colorByValue } = layer;
  const nodes = Array.from(values, (value, at) =>
    camera.inBox(x[at % x.length], y[Math.floor(at / x.length)], value),
  );
  const finish = {
    line,
    relief: colorByValue ? RELIEF.byValue : RELIEF.plain,
    hasEdges: hasEdges(camera, 1 / Math.max(x.length, y.length), line),
  };
  const found: Piece[] = [];
  for (let row = 0; row + 1 < y.length; row++) {
    for (let column = 0; column + 1 < x.length; column++) {
      const first = row * x.length + column;
      const around = [first, first + 1, first + x.length + 1, first + x.length];
      const mean = around.reduce((sum, node) => sum + values[node] / 4, 0);
      if (Number.isNaN(mean) || !around.every((node) => isInBox(along(nodes[node], 2, 0)))) {
        continue;
      }
      const corners = around.map((node) => intoBox(nodes[node]));
      const [near, , far] = corners;
      const shade = colorByValue ? colors.colorOf(mean) : color;
      found.push({
        distance: (camera.distanceOf(near) + camera.distanceOf(far)) / 2,
        mark: drawFace(corners, normalOf(corners), { ...finish, color: shade }, camera),
      });
    }
  }
  return found;
}

function spanAll(values: Float64Array | Float32Array, span: Span): void {
  for (const value of values) span.addEdge(value);
}

export const surface: SolidKind<SurfaceLayer> = {
  showsColors: (layer) => layer.colorByValue === true,
  spanX: ({ x }, span) => spanAll(x, span),
  spanY: ({ y }, span) => spanAll(y, span),
  spanZ: ({ values }, span) => values.forEach((value) => span.addValue(value)),
  spanColor: ({ values }, span) => spanAll(values, span),
  pieces,
  swatch: (_layer, area, palette) => areaSwatch(area, { opacity: 1 }, undefined, palette),
};
