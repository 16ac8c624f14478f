/** The box of a 3-D pad: its far walls, and three of its edges as axes. */
import type { AxesStyle, FigureAxis } from '../../figure/figure';
import { NAME_SIZE } from '../axes/axis';
import { categoryTicks } from '../axes/given-ticks';
import type { Ticks } from '../axes/tick-set';
import { chooseTicks } from '../axes/ticks';
import { between, distance, greatest, radians, turned, type Point } from '../geometry';
import type { Mark, PathMark, TextMark } from '../marks';
import { polygonPath, polylinePath } from '../paths';
import { centeredLabel, labelBeside, withoutCollisions } from '../text/labels';
import { DIGIT_HEIGHT, textWidth } from '../text/measure';
import { faintInk, type Style } from '../theme';
import { along, type Camera, type Vector } from './camera';

/** An edge of the box that carries an axis. */
interface Edge {
  readonly start: Point;
  readonly end: Point;
  /** Of length 1, at right angles to the edge and away from the box. */
  readonly outward: Point;
  readonly settings: FigureAxis;
  readonly ticks: Ticks;
}

export interface Box {
  readonly walls: readonly Mark[];
  readonly rules: readonly Mark[];
  readonly labels: readonly TextMark[];
}

/** In font sizes. */
const TICK = 0.4;
const LABEL_GAP = 0.35;
const NAME_GAP = 1.05;
const SHORTEST_AXIS = 2.5;
const LONGEST_CATEGORY = 8;
const STRENGTHS = { wall: 0.035, grid: 0.14, edge: 0.4 };
const AXES = [0, 1, 2];
const MIDDLE: Vector = [0.5, 0.5, 0.5];

/** x and y lie along the edges that are lowest on the screen, and z along the leftmost one. */
function startOfAxis(axis: number, camera: Camera): Vector {
  const [x, y, z] = camera.nearEnds;
  if (axis < 2) return along(z === 1 ? [x, y, 0] : [1 - x, 1 - y, 0], axis, 0);
  const sides: Vector[] = [
    [x, 1 - y, 0],
    [1 - x, y, 0],
  ];
  return sides.sort((a, b) => camera.project(a).x - camera.project(b).x)[0];
}

function outwardOf(start: Point, end: Point, camera: Camera): Point {
  const length = distance(start, end) || 1;
  const normal = { x: (end.y - start.y) / length, y: (start.x - end.x) / length };
  const center = camera.project(MIDDLE);
  const sign = normal.x * (start.x - center.x) + normal.y * (start.y - center.y) < 0 ? -1 : 1;
  return { x: sign * normal.x, y: sign * normal.y };
}

function edgeOf(axis: number, settings: FigureAxis, camera: Camera, style: Style): Edge {
  const corner = startOfAxis(axis, camera);
  const [start, end] = [camera.project(corner), camera.project(along(corner, axis, 1))];
  const [length, outward] = [distance(start, end), outwardOf(start, end, camera)];
  const direction = Math.abs(outward.x) > Math.abs(outward.y) ? 'vertical' : 'horizontal';
  const { limits } = camera.rulers[axis];
  const room = {
    length,
    breadth: style.fontSize * LONGEST_CATEGORY,
    direction: 'vertical',
  } as const;
  // An axis that points at the viewer has no room for ticks.
  if (length < style.fontSize * SHORTEST_AXIS) {
    const ticks = { major: [], minorOffsets: [], note: [] };
    return { start, end, outward, settings: { ...settings, label: '' }, ticks };
  }
  const ticks = settings.categories
    ? categoryTicks(settings.categories, limits, room, style)
    : chooseTicks(
        limits,
        length * Math.max(Math.abs(outward.x), Math.abs(outward.y)),
        direction,
        style,
        settings,
      );
  return { start, end, outward, settings, ticks };
}

function moved({ x, y }: Point, direction: Point, length: number): Point {
  return { x: x + direction.x * length, y: y + direction.y * length };
}

function drawName(
  { start, end, outward, settings, ticks }: Edge,
  depth: number,
  style: Style,
): TextMark {
  const { fontSize, typesetter, theme } = style;
  const size = fontSize * NAME_SIZE;
  const note = ticks.note.length > 0 ? [...typesetter.runs([' '], size), ...ticks.note] : [];
  const name = typesetter.fitted(settings.label, size, distance(start, end) - textWidth(note));
  const center = moved(between(start, end, 0.5), outward, depth + fontSize * NAME_GAP);
  const slope = Math.atan2(end.y - start.y, end.x - start.x) / radians(1);
  const angle = ((Math.round(slope) + 450) % 180) - 90;
  const label = centeredLabel([...name, ...note], center, theme.ink);
  return { ...label, ...turned(label, center, angle), angle };
}

function drawEdge(
  edge: Edge,
  axis: number,
  look: AxesStyle,
  camera: Camera,
  style: Style,
): Pick<Box, 'rules' | 'labels'> & { name: TextMark } {
  const { start, end, outward, settings, ticks } = edge;
  const { fontSize, theme } = style;
  const tick = look.ticks === 'none' ? 0 : fontSize * TICK;
  const places = ticks.major.map(({ value }) =>
    between(start, end, camera.rulers[axis].position(value)),
  );
  const path = [
    [start, end],
    ...places.map((place) => [place, moved(place, outward, tick)]),
  ].flatMap(polylinePath);
  const gap = tick + fontSize * LABEL_GAP;
  const shown = settings.tickLabels === false ? [] : ticks.major;
  const labels = shown.map(({ label }, at) =>
    labelBeside(label, places[at], outward, gap, theme.ink),
  );
  const reaches = shown.map(
    ({ label }) =>
      Math.abs(outward.x) * textWidth(label) + Math.abs(outward.y) * fontSize * DIGIT_HEIGHT,
  );
  return {
    rules: [{ kind: 'path', path, stroke: { color: theme.ink, width: look.lineWidth ?? 1 } }],
    labels,
    name: drawName(edge, gap + greatest(reaches), style),
  };
}

function drawWall(
  normal: number,
  edges: readonly Edge[],
  camera: Camera,
  { theme }: Style,
): PathMark[] {
  const origin = along([0, 0, 0], normal, 1 - camera.nearEnds[normal]);
  const [first, second] = AXES.filter((axis) => axis !== normal);
  const at = (a: number, b: number): Point =>
    camera.project(along(along(origin, first, a), second, b));
  const positions = (axis: number): number[] =>
    edges[axis].ticks.major.map(({ value }) => camera.rulers[axis].position(value));
  const lines = [
    ...positions(first).map((position) => [at(position, 0), at(position, 1)]),
    ...positions(second).map((position) => [at(0, position), at(1, position)]),
  ];
  const outline = polygonPath([at(0, 0), at(1, 0), at(1, 1), at(0, 1)]);
  return [
    { kind: 'path', path: outline, fill: { color: faintInk(theme, STRENGTHS.wall) } },
    {
      kind: 'path',
      path: lines.flatMap(polylinePath),
      stroke: { color: faintInk(theme, STRENGTHS.grid), width: 0.8 },
    },
    { kind: 'path', path: outline, stroke: { color: faintInk(theme, STRENGTHS.edge), width: 0.8 } },
  ];
}

/** `settings` are those of x, y and z. */
export function drawBox(
  settings: readonly FigureAxis[],
  look: AxesStyle,
  camera: Camera,
  style: Style,
): Box {
  if (look.frame === 'none') return { walls: [], rules: [], labels: [] };
  const edges = AXES.map((axis) => edgeOf(axis, settings[axis], camera, style));
  const drawn = edges.map((edge, axis) => drawEdge(edge, axis, look, camera, style));
  return {
    walls: look.walls === false ? [] : AXES.flatMap((axis) => drawWall(axis, edges, camera, style)),
    rules: drawn.flatMap(({ rules }) => rules),
    labels: [
      ...withoutCollisions(drawn.toReversed().flatMap(({ labels }) => labels)),
      ...drawn.map(({ name }) => name).filter(({ runs }) => runs.length > 0),
    ],
  };
}
