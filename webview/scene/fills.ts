/** Plain, hatched and stippled areas. Patterns are plain lines, which every format draws alike. */
import type { FillStyle, Hatch } from '../figure/styles';
import { turned, type Point } from './geometry';
import type { Path, PathMark, Segment } from './marks';
import { linePath, polygonPath, type Polyline } from './paths';
import { scanPolygons } from './polygons';
import { themedColor, type Theme } from './theme';

const TINT = 0.25;
const HATCH_WIDTH = 0.8;
const DOT_SIZE = 1.3;
const LEAST_SPACING = 2;
const ORIGIN: Point = { x: 0, y: 0 };

/** The lines keep to one lattice, so that the patterns of neighbouring areas join up. */
function hatchLines(polygons: readonly Polyline[], hatch: Hatch, spacing: number): Path {
  const path: Segment[] = [];
  for (const angle of hatch.angles) {
    const level = polygons.map((polygon) =>
      polygon.map(({ x, y }) => turned({ x: x / spacing, y: y / spacing }, ORIGIN, angle)),
    );
    scanPolygons(level, (row, from, to) => {
      const stagger = (row % 2) / 2;
      const start = hatch.stippled ? Math.ceil(from - stagger) + stagger : from;
      if (start >= to) return;
      const [a, b] = [start, to].map((x) =>
        turned({ x: x * spacing, y: (row + 0.5) * spacing }, ORIGIN, -angle),
      );
      path.push(...linePath(a.x, a.y, b.x, b.y));
    });
  }
  return path;
}

/** `own` is the colour of the area's owner. The polygons must not reach far beyond the page. */
export function drawFill(
  polygons: readonly Polyline[],
  { color: given, opacity, hatch }: FillStyle,
  own: string,
  theme: Theme,
): PathMark {
  const color = given === undefined ? own : themedColor(given, theme);
  if (!hatch) {
    const fill = { color, opacity: opacity ?? (given === undefined ? TINT : undefined) };
    const path = polygons.filter(({ length }) => length > 0).flatMap(polygonPath);
    return { kind: 'path', path, fill };
  }
  const spacing = Math.max(hatch.spacing, LEAST_SPACING);
  const stroke = hatch.stippled
    ? { color, opacity, width: DOT_SIZE, dashes: [DOT_SIZE, spacing - DOT_SIZE] }
    : { color, opacity, width: HATCH_WIDTH };
  return { kind: 'path', path: hatchLines(polygons, hatch, spacing), stroke };
}

/** For areas with only horizontal and vertical sides. */
export function drawRectilinearFill(...area: Parameters<typeof drawFill>): PathMark {
  const mark = drawFill(...area);
  return { ...mark, rectilinear: mark.fill !== undefined };
}
