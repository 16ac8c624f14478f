/** Draws the displays of one pad, and settles the axes, the legend and the boxes that they share. */
import type { FigureAxis, Pad, TextBox } from '../../webview/figure/figure';
import { reversedColorMap } from '../../webview/scene/color-maps';
import { overridden, type PadDescription, type PadSettings } from './description';
import type { AxisView, Drawing, Viewport } from './drawing';
import { draw, nameOf } from './kinds';

const MOST_LABELS = 3;

export function titleOfPad({ settings, displays }: PadDescription): string {
  return settings.title || nameOf(displays[0]);
}

/** A logarithmic axis cannot keep a limit that is not positive. */
function viewOf({ scale = 'linear', min, max }: Partial<FigureAxis> = {}): AxisView {
  const usable = (limit?: number): number | undefined =>
    scale === 'log' && limit !== undefined && limit <= 0 ? undefined : limit;
  return { scale, min: usable(min), max: usable(max) };
}

function colorMapOf({ color = {} }: PadSettings): string | undefined {
  return color.reversed ? reversedColorMap(color.map ?? 'viridis') : color.map;
}

/** Series that disagree, such as histograms of two columns, are all named while they are few. */
function sharedLabel(labels: readonly string[], hasLegend: boolean): string {
  const distinct = [...new Set(labels)].filter((label) => label !== '');
  if (!hasLegend) return distinct[0] ?? '';
  return distinct.length <= MOST_LABELS ? distinct.join(', ') : '';
}

function boxesOf(pad: PadDescription, drawings: readonly Drawing[]): TextBox[] {
  return drawings.flatMap(({ statistics }, layer) => {
    if (!statistics) return [];
    if (drawings.length === 1) return [{ rows: statistics }];
    return [{ heading: nameOf(pad.displays[layer]), rows: statistics, layer }];
  });
}

function colorAxisOf(drawings: readonly Drawing[], view: Viewport['color']): Pad['color'] {
  const wanted = drawings.find(({ color }) => color)?.color;
  if (!wanted) return undefined;
  const { min, max } = overridden<FigureAxis>(wanted, view);
  // A limit that the user gave may lie beyond the other, automatic one, which then gives way.
  const crossed = min !== undefined && max !== undefined && min >= max;
  return { ...view, label: wanted.label, ...(!crossed && { min, max }) };
}

export function composePad(
  pad: PadDescription,
  surface: Pick<Viewport, 'size' | 'pixelRatio' | 'monitor'>,
): Pad {
  const { column, row, settings, displays } = pad;
  const viewport: Viewport = {
    ...surface,
    x: viewOf(settings.x),
    y: viewOf(settings.y),
    color: { ...viewOf(settings.color), map: colorMapOf(settings) },
    isShared: displays.length > 1,
  };
  const drawings = displays.map((display) => draw(display, viewport));
  const layers = drawings.map(({ layer }, index) => ({ ...layer, name: nameOf(displays[index]) }));
  const hasSeveralSeries = layers.filter(({ kind }) => kind !== 'cells').length > 1;
  const legend = hasSeveralSeries && settings.legend !== false;
  const axis = (name: 'x' | 'y'): FigureAxis => {
    const labels = drawings.map((drawing) => drawing[`${name}Label`]);
    const label = settings[name]?.label ?? sharedLabel(labels, legend);
    return { ...viewport[name], label, reversed: settings[name]?.reversed };
  };
  return {
    column,
    row,
    // The legend names every series; the name of the first would mislead as a title.
    title: settings.title ?? (legend ? undefined : nameOf(displays[0])),
    caption: settings.caption,
    x: axis('x'),
    y: axis('y'),
    color: colorAxisOf(drawings, viewport.color),
    layers,
    legend,
    boxes: boxesOf(pad, drawings),
    grid: settings.grid,
    equalScales: drawings[0].equalScales,
  };
}
