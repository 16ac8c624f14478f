import type { Dash, FillStyle, LineStyle } from '../../figure/styles';
import { drawRectilinearFill } from '../fills';
import { centerOf, cornersOf, type Rectangle } from '../geometry';
import type { Mark, Path, Stroke } from '../marks';
import { linePath, rectanglePath } from '../paths';
import type { Palette } from './kind';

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
  return { color, width, dashes: dashes?.some((length) => length > 0) ? dashes : undefined };
}

export function errorBarMark(path: Path, color: string, opacity?: number): Mark {
  return { kind: 'path', path, stroke: { color, width: 1, opacity }, rectilinear: true };
}

export function lineSwatch(area: Rectangle, stroke: Stroke): Mark {
  const { y } = centerOf(area);
  return { kind: 'path', path: linePath(area.left, y, area.right, y), stroke, rectilinear: true };
}

export function areaSwatch(
  area: Rectangle,
  fill: FillStyle | undefined,
  stroke: Stroke | undefined,
  { color, style }: Palette,
): Mark[] {
  const outline: Mark = { kind: 'path', path: rectanglePath(area), stroke, rectilinear: true };
  return [
    ...(fill ? [drawRectilinearFill([cornersOf(area)], fill, color, style.theme)] : []),
    ...(stroke ? [outline] : []),
  ];
}

export function errorBarSwatch(area: Rectangle, color: string): Mark {
  const { x } = centerOf(area);
  return errorBarMark(linePath(x, area.top, x, area.bottom), color);
}
