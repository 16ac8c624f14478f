import type { RectanglesLayer } from '../../figure/layers';
import { boundsOf, clampInto, grow, overlap, type Rectangle } from '../geometry';
import type { Mark, PathMark } from '../marks';
import { rectanglePath } from '../paths';
import { formatStored } from '../text/numbers';
import { describeBin } from './bins';
import type { LayerContext, LayerKind, Viewport } from './kind';
import { BLEED, strokeOf } from './strokes';

const LINE_WIDTH = 0.5;
/** In pixels. Neighbours overlap by this much, or the background would show between them. */
const OVERLAP = 0.5;

function areaOf(layer: RectanglesLayer, cell: number, { x, y, frame }: Viewport): Rectangle {
  const corners = [
    { x: x.position(layer.xLow[cell]), y: y.position(layer.yLow[cell]) },
    { x: x.position(layer.xHigh[cell]), y: y.position(layer.yHigh[cell]) },
  ];
  return boundsOf(corners.map((corner) => clampInto(corner, grow(frame, BLEED))));
}

function draw(layer: RectanglesLayer, context: LayerContext): Mark[] {
  const { colors, color, frame } = context;
  const stroke = layer.line && strokeOf(layer.line, color, LINE_WIDTH);
  const marks: PathMark[] = [];
  layer.values.forEach((value, cell) => {
    const area = areaOf(layer, cell, context);
    if (Number.isNaN(value) || !overlap(area, frame)) return;
    const path = rectanglePath(grow(area, stroke ? 0 : OVERLAP));
    marks.push({
      kind: 'path',
      path,
      fill: { color: colors.colorOf(value) },
      stroke,
      rectilinear: true,
    });
  });
  return marks;
}

export const rectangles: LayerKind<RectanglesLayer> = {
  showsColors: () => true,
  fillsFrame: true,
  isArea: () => true,
  spanX: ({ xLow, xHigh }, span) => xLow.forEach((low, cell) => span.addExtent(low, xHigh[cell])),
  spanY: ({ yLow, yHigh }, span) => yLow.forEach((low, cell) => span.addExtent(low, yHigh[cell])),
  spanColor: ({ values }, span) => values.forEach((value) => span.addEdge(value)),
  draw,

  read({ xLow, xHigh, yLow, yHigh, values }, pointer, viewport) {
    const [x, y] = [viewport.x.value(pointer.x), viewport.y.value(pointer.y)];
    const cell = values.findLastIndex(
      (_, at) => x >= xLow[at] && x < xHigh[at] && y >= yLow[at] && y < yHigh[at],
    );
    if (cell < 0) return undefined;
    const sides = [
      Float64Array.of(xLow[cell], xHigh[cell]),
      Float64Array.of(yLow[cell], yHigh[cell]),
    ];
    return `cell ${sides.map((side) => describeBin(side, 0)).join(' × ')}: ${formatStored(values[cell])}`;
  },
};
