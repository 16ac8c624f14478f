import type { Grid, Rectangles } from '../../figure/series';
import type { LegoLayer } from '../../figure/solid-layers';
import { clamp } from '../geometry';
import { areaSwatch } from '../layers/strokes';
import type { PathMark } from '../marks';
import { polylinePath } from '../paths';
import { along, intoBox, type Camera, type Vector } from './camera';
import { drawBlock, hasEdges, RELIEF } from './faces';
import type { Piece, SolidContext, SolidKind } from './kind';

/** In the box. On each axis, `near` is the end that is nearer to the viewer. */
interface Tower {
  readonly cell: number;
  readonly near: Vector;
  readonly far: Vector;
  readonly distance: number;
}

/** Ordering uneven towers takes the square of their number. More go by their middles. */
const MOST_UNEVEN_TOWERS = 2500;
const TOLERANCE = 1e-9;

function rectanglesOf(cells: Grid | Rectangles): Rectangles {
  if ('xLow' in cells) return cells;
  const { xEdges, yEdges } = cells;
  const values = Float64Array.from(cells.values);
  const columns = xEdges.length - 1;
  return {
    xLow: values.map((_, at) => xEdges[at % columns]),
    xHigh: values.map((_, at) => xEdges[(at % columns) + 1]),
    yLow: values.map((_, at) => yEdges[Math.floor(at / columns)]),
    yHigh: values.map((_, at) => yEdges[Math.floor(at / columns) + 1]),
    values,
  };
}

function towersOf({ xLow, xHigh, yLow, yHigh, values }: Rectangles, camera: Camera): Tower[] {
  const towers: Tower[] = [];
  values.forEach((value, cell) => {
    if (value === 0 || !camera.rulers[2].canPlace(value)) return;
    const from = intoBox(camera.inBox(xLow[cell], yLow[cell], 0));
    const to = intoBox(camera.inBox(xHigh[cell], yHigh[cell], value));
    if (!(Math.abs((to[0] - from[0]) * (to[1] - from[1])) > 0)) return;
    const end = (axis: number, isNear: boolean): number =>
      (isNear === (camera.nearEnds[axis] === 1) ? Math.max : Math.min)(from[axis], to[axis]);
    const [near, far] = [true, false].map((side): Vector => [
      end(0, side),
      end(1, side),
      end(2, side),
    ]);
    towers.push({
      cell,
      near,
      far,
      distance: (camera.distanceOf(near) + camera.distanceOf(far)) / 2,
    });
  });
  return towers;
}

/** Among cells of unequal size, the order of their middles is not the order in which they hide each other. */
function fromFarToNear(towers: readonly Tower[], camera: Camera): Tower[] {
  const spans = towers.map(({ near, far }) => {
    const sides = [along(near, 0, far[0]), along(near, 1, far[1])].map(
      (at) => camera.project(at).x,
    );
    return { left: Math.min(...sides) + TOLERANCE, right: Math.max(...sides) - TOLERANCE };
  });
  const signs = camera.nearEnds.map((end) => 2 * end - 1);
  const isPast = (a: number, b: number, axis: number): boolean =>
    (towers[b].far[axis] - towers[a].near[axis]) * signs[axis] >= -TOLERANCE;
  const isBehind = (a: number, b: number): boolean =>
    spans[a].left < spans[b].right &&
    spans[b].left < spans[a].right &&
    (isPast(a, b, 0) || isPast(a, b, 1));
  const isSeen = new Uint8Array(towers.length);
  const ordered: Tower[] = [];
  function visit(tower: number): void {
    isSeen[tower] = 1;
    for (let other = 0; other < towers.length; other++) {
      if (!isSeen[other] && isBehind(other, tower)) visit(other);
    }
    ordered.push({ ...towers[tower], distance: towers[ordered.length].distance });
  }
  towers.forEach((_, tower) => isSeen[tower] || visit(tower));
  return ordered;
}

/** The part above the tower; the rest would lie inside it. */
function drawError(
  { errors, cells }: LegoLayer,
  tower: Tower,
  { camera, style }: SolidContext,
): PathMark[] {
  const { cell, near, far } = tower;
  if (!errors || !(errors.above[cell] > 0)) return [];
  const ends = [0, errors.above[cell]].map((error) => {
    const height = clamp(camera.rulers[2].position(cells.values[cell] + error), 0, 1);
    return camera.project([(near[0] + far[0]) / 2, (near[1] + far[1]) / 2, height]);
  });
  return [{ kind: 'path', path: polylinePath(ends), stroke: { color: style.theme.ink, width: 1 } }];
}

function pieces(layer: LegoLayer, context: SolidContext): Piece[] {
  const { camera, colors, color } = context;
  const { cells, line, colorByValue } = layer;
  const all = towersOf(rectanglesOf(cells), camera).sort((a, b) => b.distance - a.distance);
  const isUneven = 'xLow' in cells && all.length <= MOST_UNEVEN_TOWERS;
  const finish = {
    line,
    relief: colorByValue ? RELIEF.byValue : RELIEF.plain,
    hasEdges: hasEdges(camera, 1 / Math.sqrt(cells.values.length), line),
  };
  return (isUneven ? fromFarToNear(all, camera) : all).flatMap((tower) => {
    const shade = colorByValue ? colors.colorOf(cells.values[tower.cell]) : color;
    const faces = drawBlock(tower.near, tower.far, { ...finish, color: shade }, camera);
    return [...faces, ...drawError(layer, tower, context)].map((mark) => ({
      mark,
      distance: tower.distance,
    }));
  });
}

export const lego: SolidKind<LegoLayer> = {
  showsColors: (layer) => layer.colorByValue === true,

  spanX({ cells }, span) {
    if ('xEdges' in cells) span.addBins(cells.xEdges);
    else cells.xLow.forEach((low, cell) => span.addExtent(low, cells.xHigh[cell]));
  },

  spanY({ cells }, span) {
    if ('yEdges' in cells) span.addBins(cells.yEdges);
    else cells.yLow.forEach((low, cell) => span.addExtent(low, cells.yHigh[cell]));
  },

  spanZ({ cells, errors }, span) {
    span.addBaseline();
    cells.values.forEach((value, cell) => {
      span.addValue(value);
      span.addValue(value + (errors?.above[cell] ?? 0));
    });
  },

  spanColor({ cells }, span) {
    span.addBaseline();
    for (const value of cells.values) span.addEdge(value);
  },

  pieces,
  swatch: (_layer, area, palette) => areaSwatch(area, { opacity: 1 }, undefined, palette),
};
