import type { Dash, LineStyle } from '../../figure/layers';
import { centerOf, type Rectangle } from '../geometry';
import type { Mark, Path, Stroke } from '../marks';
import { linePath } from '../paths';

const LINE_WIDTH = 1.5;

/** Lines are kept this far beyond the frame, so that the clip hides their cut ends. */
export const BLEED = 8;

/** In line widths. */
const DASHES: Readonly<Record<Dash & string, readonly number[] | undefined>> = {
  solid: undefined,
  dashed: [4, 2.5],
  dotted: [1, 1.8],
  'dash-dotted': [5, 2, 1, 2],
};

export function strokeOf(line: LineStyle, color: string, usualWidth = LINE_WIDTH): Stroke {
  const width = line.width ?? usualWidth;
  const { dash = 'solid' } = line;
  const pattern = typeof dash === 'string' ? DASHES[dash] : dash;
  const dashes = pattern?.map((length) => length * Math.max(width, 1));
  return { color, width, dashes };
}

export function errorBarMark(path: Path, color: string, opacity?: number): Mark {
  return { kind: 'path', path, stroke: { color, width: 1, opacity }, rectilinear: true };
}

export function lineSwatch(area: Rectangle, stroke: Stroke): Mark {
  const { y } = centerOf(area);
  return { kind: 'path', path: linePath(area.left, y, area.right, y), stroke, rectilinear: true };
}

export function errorBarSwatch(area: Rectangle, color: string): Mark {
  const { x } = centerOf(area);
  return errorBarMark(linePath(x, area.top, x, area.bottom), color);
}
