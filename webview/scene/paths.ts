import { between, contains, cornersOf, distance, type Point, type Rectangle } from './geometry';
import type { Path, Segment } from './marks';

export type Polyline = readonly Point[];

/** Points closer than this along x cannot be told apart, even in print. */
export const FINEST_DETAIL = 0.25;

export function linePath(x1: number, y1: number, x2: number, y2: number): Path {
  return [
    ['M', x1, y1],
    ['L', x2, y2],
  ];
}

export function polylinePath(line: Polyline): Path {
  return line.map(({ x, y }, index): Segment => [index === 0 ? 'M' : 'L', x, y]);
}

export function polygonPath(corners: Polyline): Path {
  return [...polylinePath(corners), ['Z']];
}

export function rectanglePath(area: Rectangle): Path {
  return polygonPath(cornersOf(area));
}

export function movedPath(path: Path, move: (point: Point) => Point): Path {
  return path.map((segment): Segment => {
    if (segment[0] === 'Z') return segment;
    const first = move({ x: segment[1], y: segment[2] });
    if (segment[0] !== 'C') return [segment[0], first.x, first.y];
    const second = move({ x: segment[3], y: segment[4] });
    const end = move({ x: segment[5], y: segment[6] });
    return ['C', first.x, first.y, second.x, second.y, end.x, end.y];
  });
}

/** By the method of de Casteljau. */
function pointOnCurve(controls: Polyline, fraction: number): Point {
  if (controls.length === 1) return controls[0];
  const inner = controls.slice(1).map((next, at) => between(controls[at], next, fraction));
  return pointOnCurve(inner, fraction);
}

/** The lines of a path, with each curve taken as so many chords. */
export function polylinesOf(path: Path, chords = 1): Polyline[] {
  const lines: Point[][] = [];
  for (const segment of path) {
    if (segment[0] === 'M') lines.push([]);
    const line = lines[lines.length - 1];
    if (segment[0] === 'Z') line.push(line[0]);
    else if (segment[0] !== 'C') line.push({ x: segment[1], y: segment[2] });
    else {
      const [, x1, y1, x2, y2, x, y] = segment;
      const controls = [line[line.length - 1], { x: x1, y: y1 }, { x: x2, y: y2 }, { x, y }];
      for (let chord = 1; chord <= chords; chord++) {
        line.push(pointOnCurve(controls, chord / chords));
      }
    }
  }
  return lines;
}

/** Visits every point of a line, and places between them at most `spacing` apart. */
export function walkAlong(line: Polyline, spacing: number, visit: (place: Point) => void): void {
  line.forEach((point, index) => {
    const previous = line[Math.max(0, index - 1)];
    const steps = Math.ceil(distance(previous, point) / spacing);
    for (let step = 1; step < steps; step++) visit(between(previous, point, step / steps));
    visit(point);
  });
}

/** The part of a straight line inside an area, by the method of Liang and Barsky. */
function clipSegment(from: Point, to: Point, area: Rectangle): [Point, Point] | undefined {
  if (contains(area, from) && contains(area, to)) return [from, to];
  let enter = 0;
  let leave = 1;
  for (const [start, change, low, high] of [
    [from.x, to.x - from.x, area.left, area.right],
    [from.y, to.y - from.y, area.top, area.bottom],
  ]) {
    if (change === 0) {
      if (start < low || start > high) return undefined;
      continue;
    }
    const crossings = [(low - start) / change, (high - start) / change];
    enter = Math.max(enter, Math.min(...crossings));
    leave = Math.min(leave, Math.max(...crossings));
  }
  if (enter >= leave) return undefined;
  return [enter > 0 ? between(from, to, enter) : from, leave < 1 ? between(from, to, leave) : to];
}

/** The pieces of a line inside an area. Painters go wrong, or slow, on lines that run far outside. */
export function clipPolyline(line: Polyline, area: Rectangle): Polyline[] {
  const pieces: Point[][] = [];
  for (let index = 1; index < line.length; index++) {
    const inside = clipSegment(line[index - 1], line[index], area);
    if (!inside) continue;
    const piece = pieces.at(-1);
    if (piece?.at(-1) === inside[0]) piece.push(inside[1]);
    else pieces.push(inside);
  }
  return pieces;
}

/** Of neighbours with almost the same x keeps the first, highest, lowest and last: no spike is lost. */
export function thinPolyline(line: Polyline): Polyline {
  const kept: Point[] = [];
  for (let first = 0; first < line.length;) {
    let [last, highest, lowest] = [first, first, first];
    while (last + 1 < line.length && Math.abs(line[last + 1].x - line[first].x) < FINEST_DETAIL) {
      last++;
      if (line[last].y < line[highest].y) highest = last;
      if (line[last].y > line[lowest].y) lowest = last;
    }
    const indices = [first, Math.min(highest, lowest), Math.max(highest, lowest), last];
    for (const index of new Set(indices)) kept.push(line[index]);
    first = last + 1;
  }
  return kept;
}
