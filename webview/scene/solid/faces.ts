/** Lit faces, and the blocks that are made of them. */
import type { LineStyle } from '../../figure/styles';
import { BLACK, mix, WHITE } from '../colors';
import { distance } from '../geometry';
import { strokeOf } from '../layers/strokes';
import type { PathMark } from '../marks';
import { polygonPath } from '../paths';
import { along, type Camera, type Vector } from './camera';

export interface Finish {
  readonly color: string;
  /** How far light and shade move the colour, from 0 to 1. */
  readonly relief: number;
  readonly line?: LineStyle;
  /** Without edges, a face is outlined in its own colour, which closes the seams. */
  readonly hasEdges: boolean;
}

/** The shades of one colour show a shape; colours that stand for values must stay recognisable. */
export const RELIEF = { plain: 1, byValue: 0.45 };

/** Faces with this much light keep their colour. */
const NEUTRAL_LIGHT = 0.72;
const EDGE = { width: 0.5, darkening: 0.4 };
/** In pixels. Edges would blacken smaller faces. */
const SMALLEST_EDGED_FACE = 5;

/** `share` is the side of a usual face, as a share of the box's. */
export function hasEdges(camera: Camera, share: number, line: LineStyle | undefined): boolean {
  if (line) return line.width !== 0;
  const diagonal = distance(camera.project([0, 0, 0]), camera.project([1, 1, 0]));
  const other = distance(camera.project([1, 0, 0]), camera.project([0, 1, 0]));
  return (share * Math.max(diagonal, other)) / Math.SQRT2 >= SMALLEST_EDGED_FACE;
}

export function drawFace(
  corners: readonly Vector[],
  normal: Vector,
  finish: Finish,
  camera: Camera,
): PathMark {
  const light = (camera.lightOn(normal) - NEUTRAL_LIGHT) * finish.relief;
  const color = mix(
    finish.color,
    light > 0 ? WHITE : BLACK,
    Math.abs(light) * (light > 0 ? finish.relief : 1),
  );
  const stroke = finish.hasEdges
    ? strokeOf(finish.line ?? {}, mix(color, BLACK, EDGE.darkening), EDGE.width)
    : { color, width: EDGE.width };
  const path = polygonPath(corners.map((corner) => camera.project(corner)));
  return { kind: 'path', path, fill: { color }, stroke };
}

/** The faces that the viewer sees of a block between two opposite corners. */
export function drawBlock(from: Vector, to: Vector, finish: Finish, camera: Camera): PathMark[] {
  const [low, high] = [Math.min, Math.max].map((pick): Vector => [
    pick(from[0], to[0]),
    pick(from[1], to[1]),
    pick(from[2], to[2]),
  ]);
  return [0, 1, 2].flatMap((axis) => {
    const [second, third] = [(axis + 1) % 3, (axis + 2) % 3];
    if (low[second] === high[second] || low[third] === high[third]) return [];
    const isHigh = camera.nearEnds[axis] === 1;
    const start = along(low, axis, (isHigh ? high : low)[axis]);
    const next = along(start, second, high[second]);
    const corners = [
      start,
      next,
      along(next, third, high[third]),
      along(start, third, high[third]),
    ];
    return [drawFace(corners, along([0, 0, 0], axis, isHigh ? 1 : -1), finish, camera)];
  });
}
