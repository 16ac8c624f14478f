import type { MarkerShape, MarkerStyle } from '../../figure/styles';
import { clamp, type Point } from '../geometry';
import type { Path, StampsMark } from '../marks';
import { linePath, polygonPath, rectanglePath } from '../paths';
import { themedColor, type Theme } from '../theme';

const DOT_SIZES = { least: 1.5, most: 4 };
/** Up to this many dots have the full size. */
const FEW_DOTS = 200;
const MARKER_SIZE = 6;
const OUTLINE_WIDTH = 1.2;
const STROKES_ONLY: readonly MarkerShape[] = ['plus', 'cross', 'asterisk'];
/** How far the control points of a quarter circle lie along its tangents, in radii. */
const BULGE = 0.5523;

function circle(radius: number): Path {
  const bulge = radius * BULGE;
  return [
    ['M', radius, 0],
    ['C', radius, bulge, bulge, radius, 0, radius],
    ['C', -bulge, radius, -radius, bulge, -radius, 0],
    ['C', -radius, -bulge, -bulge, -radius, 0, -radius],
    ['C', bulge, -radius, radius, -bulge, radius, 0],
    ['Z'],
  ];
}

/** Corners at equal angles from the top, at the given distances from the centre. */
function radialPolygon(radii: readonly number[]): Path {
  return polygonPath(
    radii.map((radius, index) => {
      const angle = (2 * Math.PI * index) / radii.length;
      return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
    }),
  );
}

/** The factors make the shapes look equally heavy. */
const SHAPES: Readonly<Record<MarkerShape, (radius: number) => Path>> = {
  dot: circle,
  circle,
  square: (radius) => {
    const half = radius * 0.9;
    return rectanglePath({ left: -half, top: -half, right: half, bottom: half });
  },
  triangle: (radius) => radialPolygon(Array<number>(3).fill(radius * 1.3)),
  'triangle-down': (radius) => radialPolygon(Array<number>(3).fill(-radius * 1.3)),
  diamond: (radius) => radialPolygon(Array<number>(4).fill(radius * 1.25)),
  asterisk: (radius) => [...SHAPES.plus(radius * 1.1), ...SHAPES.cross(radius * 0.9)],
  star: (radius) =>
    radialPolygon(Array.from({ length: 10 }, (_, index) => radius * (index % 2 ? 0.6 : 1.45))),
  plus: (radius) => [...linePath(-radius, 0, radius, 0), ...linePath(0, -radius, 0, radius)],
  cross: (radius) => {
    const half = radius * 0.85;
    return [...linePath(-half, -half, half, half), ...linePath(-half, half, half, -half)];
  },
};

/** The more dots, the smaller, so that a cloud keeps its structure. */
function dotSize(count: number): number {
  return clamp(DOT_SIZES.most * (FEW_DOTS / count) ** 0.2, DOT_SIZES.least, DOT_SIZES.most);
}

export function markerSize({ shape, size }: MarkerStyle, count: number): number {
  return size ?? (shape === 'dot' ? dotSize(count) : MARKER_SIZE);
}

/** `own` is the colour of the layer. */
export function drawMarkers(
  marker: MarkerStyle,
  places: readonly Point[],
  own: string,
  theme: Theme,
): StampsMark {
  const { shape, lineWidth: width = OUTLINE_WIDTH } = marker;
  const color = marker.color === undefined ? own : themedColor(marker.color, theme);
  const isFilled = shape === 'dot' || (!STROKES_ONLY.includes(shape) && marker.filled === true);
  const paint = isFilled ? { fill: { color } } : { stroke: { color, width } };
  const path = SHAPES[shape](markerSize(marker, places.length) / 2);
  return { kind: 'stamps', path, places, ...paint };
}
