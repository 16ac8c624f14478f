import type {
  EllipseAnnotation,
  LineAnnotation,
  PolygonAnnotation,
  ShapeAnnotation,
} from '../../figure/annotations';
import { drawFill } from '../fills';
import {
  boundsOf,
  centerOf,
  clamp,
  contains,
  cornersOf,
  grow,
  heightOf,
  radians,
  widthOf,
  type Point,
  type Rectangle,
} from '../geometry';
import { drawMarkers } from '../layers/markers';
import { BLEED, strokeOf } from '../layers/strokes';
import type { Mark, Stroke } from '../marks';
import { clipPolyline, polylinePath, type Polyline } from '../paths';
import { clipPolygon } from '../polygons';
import { themedColor, type Theme } from '../theme';
import { withArrowHead } from './arrows';

const LINE_WIDTH = 1.2;
const ELLIPSE_STEPS = 180;

/** Where and how a shape is drawn. */
interface Sheet {
  readonly area: Rectangle;
  readonly theme: Theme;
  readonly stroke: Stroke;
}

function drawOutline(line: Polyline, { area, stroke }: Sheet): Mark[] {
  if (stroke.width === 0) return [];
  const path = clipPolyline(line, area).flatMap(polylinePath);
  const isRectilinear = line.every(
    ({ x, y }, at) => at === 0 || x === line[at - 1].x || y === line[at - 1].y,
  );
  return [{ kind: 'path', path, stroke, rectilinear: isRectilinear }];
}

function drawLine(
  { startArrow, endArrow }: LineAnnotation,
  points: Polyline,
  sheet: Sheet,
): Mark[] {
  let line = points;
  const heads: Mark[] = [];
  for (const arrow of [startArrow, endArrow]) {
    line = line.toReversed();
    if (!arrow || !contains(sheet.area, line[line.length - 1])) continue;
    const tipped = withArrowHead(line, arrow, sheet.stroke);
    line = tipped.line;
    heads.push(...tipped.heads);
  }
  return [...drawOutline(line, sheet), ...heads];
}

function drawClosed(
  { fill }: PolygonAnnotation | EllipseAnnotation,
  corners: Polyline,
  sheet: Sheet,
): Mark[] {
  const inside = [clipPolygon(corners, sheet.area)];
  return [
    ...(fill ? [drawFill(inside, fill, sheet.stroke.color, sheet.theme)] : []),
    // Going round the first corner once more gives it a joint like the others.
    ...drawOutline([...corners, ...corners.slice(0, sheet.stroke.dashes ? 1 : 2)], sheet),
  ];
}

function drawEllipse(ellipse: EllipseAnnotation, area: Rectangle, sheet: Sheet): Mark[] {
  const { arc: [from, to] = [0, 360], correlation = 0 } = ellipse;
  if (Math.abs(correlation) > 1) return [];
  const center = centerOf(area);
  const sweep = clamp(to - from, -360, 360);
  const rim = Array.from({ length: ELLIPSE_STEPS + 1 }, (_, step): Point => {
    const angle = radians(from + (sweep * step) / ELLIPSE_STEPS);
    return {
      x: center.x + (widthOf(area) / 2) * Math.cos(angle),
      y: center.y - (heightOf(area) / 2) * Math.sin(angle + Math.asin(correlation)),
    };
  });
  if (Math.abs(sweep) === 360) return drawClosed(ellipse, rim.slice(1), sheet);
  return ellipse.fill ? drawClosed(ellipse, [center, ...rim], sheet) : drawOutline(rim, sheet);
}

/** `visible` is the frame or the window. */
export function drawShape(
  shape: ShapeAnnotation,
  points: Polyline,
  visible: Rectangle,
  theme: Theme,
): Mark[] {
  const area = grow(visible, BLEED);
  const color = themedColor(shape.color ?? 'ink', theme);
  if (shape.kind === 'markers') {
    const places = points.filter((point) => contains(area, point));
    return [drawMarkers(shape.marker ?? { shape: 'dot' }, places, color, theme)];
  }
  const sheet = { area, theme, stroke: strokeOf(shape.line ?? {}, color, LINE_WIDTH) };
  if (shape.kind === 'line') return drawLine(shape, points, sheet);
  if (shape.kind === 'ellipse') return drawEllipse(shape, boundsOf(points), sheet);
  return drawClosed(shape, points.length === 2 ? cornersOf(boundsOf(points)) : points, sheet);
}
