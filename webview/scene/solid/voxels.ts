import type { VoxelsLayer } from '../../figure/solid-layers';
import { areaSwatch } from '../layers/strokes';
import { intoBox, isInBox, type Vector } from './camera';
import { drawBlock, hasEdges, RELIEF } from './faces';
import type { Piece, SolidContext, SolidKind } from './kind';

/** The side of a box, as a share of its cell's. */
const SIDE = { least: 0.08, most: 0.95 };

function partWay(from: Vector, to: Vector, share: number): Vector {
  const on = (axis: number): number => from[axis] + (to[axis] - from[axis]) * share;
  return [on(0), on(1), on(2)];
}

function pieces(layer: VoxelsLayer, { camera, colors, color }: SolidContext): Piece[] {
  const { xEdges, yEdges, zEdges, values, line, colorByValue } = layer;
  const [columns, rows] = [xEdges.length - 1, yEdges.length - 1];
  const relief = colorByValue ? RELIEF.byValue : RELIEF.plain;
  const found: Piece[] = [];
  values.forEach((value, at) => {
    if (value === 0 || !(value >= colors.limits.min)) return;
    const [column, row, level] = [
      at % columns,
      Math.floor(at / columns) % rows,
      Math.floor(at / columns / rows),
    ];
    const [from, to] = [0, 1].map((side) =>
      camera.inBox(xEdges[column + side], yEdges[row + side], zEdges[level + side]),
    );
    const middle = partWay(from, to, 0.5);
    if (!isInBox(middle)) return;
    const side = Math.max(SIDE.least, SIDE.most * Math.cbrt(colors.strengthOf(value)));
    const [low, high] = [from, to].map((corner) => intoBox(partWay(middle, corner, side)));
    const shade = colorByValue ? colors.colorOf(value) : color;
    const finish = { color: shade, relief, line, hasEdges: hasEdges(camera, side / columns, line) };
    const distance = camera.distanceOf(middle);
    for (const mark of drawBlock(low, high, finish, camera)) found.push({ distance, mark });
  });
  return found;
}

export const voxels: SolidKind<VoxelsLayer> = {
  showsColors: (layer) => layer.colorByValue === true,
  isSizedByColorAxis: true,
  spanX: ({ xEdges }, span) => span.addBins(xEdges),
  spanY: ({ yEdges }, span) => span.addBins(yEdges),
  spanZ: ({ zEdges }, span) => span.addBins(zEdges),

  spanColor({ values }, span) {
    span.addBaseline();
    for (const value of values) span.addEdge(value);
  },

  pieces,
  swatch: (_layer, area, palette) => areaSwatch(area, { opacity: 1 }, undefined, palette),
};
