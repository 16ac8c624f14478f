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
