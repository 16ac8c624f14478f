/** The two axes of a flat pad together: a box, a corner or a cross. */
import type { AxesStyle, Pad } from '../../figure/figure';
import { clamp, widthOf, type Point, type Rectangle } from '../geometry';
import type { Viewport } from '../layers/kind';
import { group, type Mark, type Path, type TextMark, type TextRun } from '../marks';
import { linePath, polylinePath, rectanglePath } from '../paths';
import { HALO, movedInto } from '../text/labels';
import { textWidth } from '../text/measure';
import type { Style } from '../theme';
import { NAME_GAP, NAME_SIZE, type Axis } from './axis';
import { drawAxis, drawCenteredAxis, drawRules } from './axis-marks';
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

/** The names of centred axes, each with the factor that its labels share, inside their far ends. */
function drawNamesAtEnds(
  pad: Pad,
  x: Axis,
  y: Axis,
  at: Point,
  frame: Rectangle,
  style: Style,
): TextMark[] {
  const { fontSize, typesetter, theme } = style;
  const size = fontSize * NAME_SIZE;
  function nameOf(label: string, { ticks }: Axis): TextRun[] {
    const note = ticks.note.length > 0 ? [...typesetter.runs([' '], size), ...ticks.note] : [];
    return [...typesetter.fitted(label, size, widthOf(frame) / 2 - textWidth(note)), ...note];
  }
  const gap = x.look.inward + fontSize * NAME_GAP;
  const text = {
    kind: 'text',
    color: theme.ink,
    halo: { ...HALO, color: theme.background },
  } as const;
  const names: TextMark[] = [
    { ...text, runs: nameOf(pad.x.label, x), x: frame.right, y: at.y - gap, anchor: 'end' },
    { ...text, runs: nameOf(pad.y.label, y), x: at.x + gap, y: frame.top, anchor: 'start' },
  ];
  return names.filter(({ runs }) => runs.length > 0).map((name) => movedInto(name, frame));
}

export function drawAxes(pad: Pad, x: Axis, y: Axis, viewport: Viewport, style: Style): Mark[] {
  const { frame } = viewport;
  if (pad.axes?.frame !== 'centered') {
    return [group('x-axis', drawAxis(x, frame, style)), group('y-axis', drawAxis(y, frame, style))];
  }
  const at = crossingOf(pad.axes, viewport);
  const across = clearOf(x, at.x - frame.left, y.labelDepth);
  const upright = clearOf(y, frame.bottom - at.y, x.labelDepth + style.fontSize);
  return [
    group('x-axis', drawCenteredAxis(across, { ...frame, bottom: at.y }, style)),
    group('y-axis', drawCenteredAxis(upright, { ...frame, left: at.x }, style)),
    group('axis-names', drawNamesAtEnds(pad, x, y, at, frame, style)),
  ];
}
