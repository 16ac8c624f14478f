import type { Coordinate, Place } from '../../figure/annotations';
import type { Ruler } from '../axes/ruler';
import type { Point, Rectangle } from '../geometry';
import type { Viewport } from '../layers/kind';

/** What the coordinates of an annotation refer to. */
export interface Surroundings {
  readonly frame: Rectangle;
  readonly pad: Rectangle;
  readonly window: Rectangle;
  /** Absent in a 3-D pad. */
  readonly data?: Viewport;
}

const AREAS = ['frame', 'pad', 'window'] as const;

function positionOf(coordinate: Coordinate, axis: 'x' | 'y', around: Surroundings): number {
  const [low, high] = axis === 'x' ? (['left', 'right'] as const) : (['bottom', 'top'] as const);
  const ruler: Ruler | undefined = around.data?.[axis];
  const positionOfValue = (value: number): number => ruler?.position(value) ?? NaN;
  const start = around[AREAS.find((name) => coordinate[name] !== undefined) ?? 'pad'][low];
  let position = coordinate.data === undefined ? start : positionOfValue(coordinate.data);
  for (const name of AREAS) {
    position += (coordinate[name] ?? 0) * (around[name][high] - around[name][low]);
  }
  position += (coordinate.pixels ?? 0) * (axis === 'x' ? 1 : -1);
  if (coordinate.dataStep === undefined) return position;
  return positionOfValue((ruler?.value(position) ?? NaN) + coordinate.dataStep);
}

/** Undefined if it has no place in these surroundings. */
export function pointOf({ x, y }: Place, around: Surroundings): Point | undefined {
  const point = { x: positionOf(x, 'x', around), y: positionOf(y, 'y', around) };
  return Number.isFinite(point.x + point.y) ? point : undefined;
}

export function followsData({ data, dataStep }: Coordinate): boolean {
  return (data ?? dataStep) !== undefined;
}
