/** Closed outlines: cutting them to an area, and finding their inside. */
import { between, cornersOf, type Point, type Rectangle } from './geometry';
import type { Polyline } from './paths';

/** The part inside an area, by the method of Sutherland and Hodgman. */
export function clipPolygon(corners: Polyline, area: Rectangle): Polyline {
  const [low, , high] = cornersOf(area);
  const depths: ((point: Point) => number)[] = [
    ({ x }) => x - low.x,
    ({ x }) => high.x - x,
    ({ y }) => y - low.y,
    ({ y }) => high.y - y,
  ];
  return depths.reduce((polygon, depthOf) => {
    const kept: Point[] = [];
    polygon.forEach((corner, index) => {
      const next = polygon[(index + 1) % polygon.length];
      const [here, there] = [depthOf(corner), depthOf(next)];
      if (here >= 0) kept.push(corner);
      if (here * there < 0) kept.push(between(corner, next, here / (here - there)));
    });
    return kept;
  }, corners);
}

/** Visits the stretches inside polygons of the lines y = 0.5, 1.5, 2.5 and so on. */
export function scanPolygons(
  polygons: readonly Polyline[],
  visit: (row: number, from: number, to: number) => void,
): void {
  const rows = new Map<number, { x: number; winding: number }[]>();
  for (const polygon of polygons) {
    polygon.forEach((from, index) => {
      const to = polygon[(index + 1) % polygon.length];
      const end = Math.round(Math.max(from.y, to.y));
      for (let row = Math.round(Math.min(from.y, to.y)); row < end; row++) {
        const x = from.x + ((row + 0.5 - from.y) * (to.x - from.x)) / (to.y - from.y);
        const crossing = { x, winding: Math.sign(to.y - from.y) };
        const crossings = rows.get(row);
        if (crossings) crossings.push(crossing);
        else rows.set(row, [crossing]);
      }
    });
  }
  for (const [row, crossings] of rows) {
    let [winding, start] = [0, 0];
    for (const crossing of crossings.sort((a, b) => a.x - b.x)) {
      if (winding === 0) start = crossing.x;
      winding += crossing.winding;
      if (winding === 0) visit(row, start, crossing.x);
    }
  }
}
