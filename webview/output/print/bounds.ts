import { grow, rectangleAt, type Point, type Rectangle } from '../../scene/geometry';
import type { Path, PathMark, StampsMark } from '../../scene/marks';
import { textWidth } from '../../scene/text/measure';
import type { Leaf } from './page-painter';

/** A sharp corner reaches this many line widths beyond its point. */
const CORNER_REACH = 2;

function around(points: readonly Point[]): Rectangle {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    bounds.left = Math.min(bounds.left, x);
    bounds.top = Math.min(bounds.top, y);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = Math.max(bounds.bottom, y);
  }
  return bounds;
}

function pointsOf(path: Path): Point[] {
  return path.flatMap(([, ...place]) =>
    Array.from({ length: place.length / 2 }, (_, at) => ({
      x: place[2 * at],
      y: place[2 * at + 1],
    })),
  );
}

/** Around the origin, for stamps. */
export function shapeBounds({ path, stroke }: PathMark | StampsMark): Rectangle {
  return grow(around(pointsOf(path)), CORNER_REACH * (stroke?.width ?? 0));
}

/** A rectangle that holds the mark, though not always the smallest. */
export function boundsOf(mark: Leaf): Rectangle {
  switch (mark.kind) {
    case 'path':
      return shapeBounds(mark);
    case 'stamps': {
      const { left, top, right, bottom } = shapeBounds(mark);
      return grow(around(mark.places), Math.max(-left, -top, right, bottom));
    }
    case 'text':
      return grow(
        rectangleAt(mark.x, mark.y, 0, 0),
        textWidth(mark.runs) + (mark.runs.at(0)?.size ?? 0),
      );
    case 'raster':
      return mark.area;
  }
}
