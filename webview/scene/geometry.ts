export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function rectangleAt(left: number, top: number, width: number, height: number): Rectangle {
  return { left, top, right: left + width, bottom: top + height };
}

export function widthOf(area: Rectangle): number {
  return area.right - area.left;
}

export function heightOf(area: Rectangle): number {
  return area.bottom - area.top;
}

export function centerOf(area: Rectangle): Point {
  return { x: (area.left + area.right) / 2, y: (area.top + area.bottom) / 2 };
}

/** Larger by `margin` on every side; smaller if that is negative. */
export function grow({ left, top, right, bottom }: Rectangle, margin: number): Rectangle {
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export function overlap(a: Rectangle, b: Rectangle): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function contains(area: Rectangle, { x, y }: Point): boolean {
  return x >= area.left && x <= area.right && y >= area.top && y <= area.bottom;
}

export function encloses(outer: Rectangle, inner: Rectangle): boolean {
  return (
    contains(outer, { x: inner.left, y: inner.top }) &&
    contains(outer, { x: inner.right, y: inner.bottom })
  );
}

/** The nearest place inside an area. */
export function clampInto({ x, y }: Point, area: Rectangle): Point {
  return { x: clamp(x, area.left, area.right), y: clamp(y, area.top, area.bottom) };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function between(from: Point, to: Point, fraction: number): Point {
  return { x: from.x + (to.x - from.x) * fraction, y: from.y + (to.y - from.y) * fraction };
}

/** The greatest of any number of values, and at least 0. */
export function greatest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

export function boundsOf(points: readonly Point[]): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return { left, top, right, bottom };
}

/** Clockwise from the top left. */
export function cornersOf({ left, top, right, bottom }: Rectangle): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

/** Smaller by a margin of its own on each side, but never empty. */
export function shrink(area: Rectangle, margins: Rectangle): Rectangle {
  const [left, top] = [area.left + margins.left, area.top + margins.top];
  return {
    left,
    top,
    right: Math.max(left + 1, area.right - margins.right),
    bottom: Math.max(top + 1, area.bottom - margins.bottom),
  };
}

/** The part of an area between fractions that count from its bottom left, on whole pixels. */
export function partOf(area: Rectangle, fractions: Rectangle): Rectangle {
  const placeOf = (x: number, y: number): Point => ({
    x: Math.round(area.left + clamp(x, 0, 1) * widthOf(area)),
    y: Math.round(area.bottom - clamp(y, 0, 1) * heightOf(area)),
  });
  const { left, top, right, bottom } = fractions;
  return shrink(boundsOf([placeOf(left, top), placeOf(right, bottom)]), NO_MARGINS);
}

export const NO_MARGINS: Rectangle = { left: 0, top: 0, right: 0, bottom: 0 };

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** Clockwise on the screen. */
export function turned({ x, y }: Point, center: Point, degrees: number): Point {
  if (degrees === 0) return { x, y };
  const [cos, sin] = [Math.cos(radians(degrees)), Math.sin(radians(degrees))];
  const [dx, dy] = [x - center.x, y - center.y];
  return { x: center.x + dx * cos - dy * sin, y: center.y + dx * sin + dy * cos };
}
