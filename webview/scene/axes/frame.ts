/** The two axes of a flat pad together: a box, a corner or a cross. */
import type { AxesStyle } from '../../figure/figure';
import { clamp, type Point } from '../geometry';
import type { Viewport } from '../layers/kind';
import { group, type Mark, type Path } from '../marks';
import { linePath, polylinePath, rectanglePath } from '../paths';
import type { Style } from '../theme';
import type { Axis } from './axis';
import { drawAxis, drawRules } from './axis-marks';
import type { Ruler } from './ruler';

function crossingOn(ruler: Ruler, wanted: number | undefined, low: number, high: number): number {
  const { min, max } = ruler.limits;
  const isInView = min <= 0 && max >= 0;
  if (wanted === undefined && !isInView) return Math.round((low + high) / 2);
  return clamp(ruler.position(wanted ?? 0), low, high);
}

function crossingOf({ center }: AxesStyle, { x, y, frame }: Viewport): Point {
  return {
    x: crossingOn(x, center?.[0], frame.left, frame.right),
    y: crossingOn(y, center?.[1], frame.top, frame.bottom),
  };
}

function outlineOf(axes: AxesStyle, viewport: Viewport): Path {
  const { left, right, top, bottom } = viewport.frame;
  switch (axes.frame ?? 'box') {
    case 'box':
      return rectanglePath(viewport.frame);
    case 'open':
      return polylinePath([
        { x: left, y: top },
        { x: left, y: bottom },
        { x: right, y: bottom },
      ]);
    case 'centered': {
      const { x, y } = crossingOf(axes, viewport);
      return [...linePath(left, y, right, y), ...linePath(x, top, x, bottom)];
    }
    case 'none':
      return [];
  }
}

export function drawFrame(axes: AxesStyle, viewport: Viewport, style: Style): Mark {
  return drawRules(outlineOf(axes, viewport), axes.lineWidth ?? 1, style);
}

/** Without the labels that the other axis, or its labels, would run through. */
function clearOf(axis: Axis, crossing: number, reach: number): Axis {
  const major = axis.ticks.major.map((tick) => {
    const gap = tick.offset - crossing;
    const isInTheWay = gap < tick.extent / 2 && gap > -tick.extent / 2 - reach;
    return isInTheWay ? { ...tick, label: [] } : tick;
  });
  return { ...axis, ticks: { ...axis.ticks, major } };
}

export function drawAxes(
  x: Axis,
  y: Axis,
  axes: AxesStyle,
  viewport: Viewport,
  style: Style,
): Mark[] {
  const { frame } = viewport;
  if (axes.frame !== 'centered') {
    return [group('x-axis', drawAxis(x, frame, style)), group('y-axis', drawAxis(y, frame, style))];
  }
  const at = crossingOf(axes, viewport);
  const across = clearOf(x, at.x - frame.left, y.labelDepth);
  const upright = clearOf(y, frame.bottom - at.y, x.labelDepth + style.fontSize);
  return [
    group('x-axis', drawAxis(across, frame, style, { ...frame, bottom: at.y })),
    group('y-axis', drawAxis(upright, frame, style, { ...frame, left: at.x })),
  ];
}
