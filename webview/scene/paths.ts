import { between, contains, distance, type Point, type Rectangle } from './geometry';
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

export function rectanglePath({ left, top, right, bottom }: Rectangle): Path {
  return polygonPath([
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ]);
}

/** The lines of a path, with each curve taken as its chord. */
export function polylinesOf(path: Path): Polyline[] {
  const lines: Point[][] = [];
  for (const segment of path) {
    if (segment[0] === 'M') lines.push([]);
    const line = lines[lines.length - 1];
    if (segment[0] === 'Z') line.push(line[0]);
    else if (segment[0] === 'C') line.push({ x: segment[5], y: segment[6] });
    else line.push({ x: segment[1], y: segment[2] });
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
