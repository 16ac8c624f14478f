/** Draws the displays of one pad, and settles the axes, the legend and the boxes that they share. */
import type { FigureAxis, Pad, TextBox } from '../../webview/figure/figure';
import type { Layer } from '../../webview/figure/layers';
import { reversedColorMap } from '../../webview/scene/color-maps';
import {
  mergeSettings,
  overridden,
  type Display,
  type PadDescription,
  type PadSettings,
} from './description';
import type { AxisView, AxisWish, Drawing, Viewport } from './drawing';
import { draw, nameOf } from './kinds';
import { zoomedLimits } from './kinds/image';
import { onSky } from './sky/sky-pad';
import { isSolid } from './solidity';

type Surface = Pick<Viewport, 'size' | 'pixelRatio' | 'monitor'>;

const MOST_LABELS = 3;
/** The colour bar explains these, or they need no explaining. */
const BACKDROPS: readonly Layer['kind'][] = ['cells', 'rectangles', 'rgb', 'graticule'];

export function titleOfPad({ settings, displays }: PadDescription): string {
  return settings.title || (displays.length > 0 ? nameOf(displays[0]) : '');
}

/** A logarithmic axis cannot keep a limit that is not positive. */
function viewOf({ scale = 'linear', min, max }: Partial<FigureAxis> = {}): AxisView {
  const usable = (limit?: number): number | undefined =>
    scale === 'log' && limit !== undefined && limit <= 0 ? undefined : limit;
  return { scale, min: usable(min), max: usable(max) };
}

function viewportOf(
  { x, y, color = {} }: PadSettings,
  surface: Surface,
  isShared: boolean,
): Viewport {
  const map = color.reversed ? reversedColorMap(color.map ?? 'viridis') : color.map;
  const stretch = color.stretch === 'none' ? undefined : color.stretch;
  const colors = { ...viewOf(color), map, stretch };
  return { ...surface, x: viewOf(x), y: viewOf(y), color: colors, isShared };
}

function drawAll(displays: readonly Display[], viewport: Viewport): Drawing[] {
  const drawings: Drawing[] = [];
  for (const display of displays) {
    const drawing = draw(display, { ...viewport, below: drawings.at(-1)?.layer });
    const name = drawing.layer.name ?? (nameOf(display) || undefined);
    drawings.push({ ...drawing, layer: { ...drawing.layer, name } });
  }
  return drawings;
}

function layersOf({ layer, companions = [] }: Drawing): Layer[] {
  return [layer, ...companions];
}

function isSeries({ kind, name }: Layer): boolean {
  return name !== undefined && !BACKDROPS.includes(kind);
}

/** Series that disagree, such as histograms of two columns, are all named while they are few. */
function sharedLabel(wishes: readonly AxisWish[], hasLegend: boolean): string {
  const distinct = [...new Set(wishes.map(({ label }) => label))].filter((label) => label !== '');
  if (!hasLegend) return distinct[0] ?? '';
  return distinct.length <= MOST_LABELS ? distinct.join(', ') : '';
}

function settledAxis(wish: AxisWish, given: Partial<FigureAxis> = {}): FigureAxis {
  const merged = overridden<FigureAxis>(wish, { ...given, ...viewOf(given) });
  const { min = -Infinity, max = Infinity } = merged;
  // A limit that the user gave may lie beyond the other, automatic one, which then gives way.
  return { label: '', ...merged, ...viewOf(min < max ? merged : given) };
}

function boxesOf(displays: readonly Display[], drawings: readonly Drawing[]): TextBox[] {
  const layers = drawings.flatMap(layersOf);
  return drawings.flatMap(({ statistics: rows, statisticsOffset, layer }, index) => {
    if (!rows) return [];
    const offset = displays[index].style.statisticsOffset ?? statisticsOffset;
    if (drawings.length === 1) return [{ rows, offset }];
    return [{ heading: layer.name, rows, offset, layer: layers.indexOf(layer) }];
  });
}

function colorAxisOf(
  drawings: readonly Drawing[],
  settings: PadSettings,
  viewport: Viewport,
): Pad['color'] {
  const wanted = drawings.find(({ color }) => color);
  if (!wanted?.color) return undefined;
  // Where colour repeats the height, a bar would only repeat the z axis.
  const bar = settings.color?.bar ?? (wanted.color === wanted.z ? 'none' : undefined);
  const axis = settledAxis(wanted.color, settings.color);
  const { map, stretch } = viewport.color;
  return { ...axis, map, stretch, reversed: undefined, bar };
}

/** Of several series, the legend names each; the name of the first would mislead as a title. */
function automaticTitle(
  displays: readonly Display[],
  drawings: readonly Drawing[],
): string | undefined {
  const series = drawings.filter(({ layer }, at) => isSeries(layer) && displays[at].kind !== 'fit');
  if (series.length > 1) return undefined;
  return displays.map(nameOf).find((name) => name !== '');
}

function settingsOf({ settings, displays }: PadDescription, surface: Surface): PadSettings {
  const first = displays.at(0);
  if (!first) return mergeSettings({ axes: { frame: 'none' } }, settings);
  // On a flat plot, z is the colour.
  const scale = isSolid(first) ? undefined : settings.z?.scale;
  const colored = scale ? mergeSettings({ color: { scale } }, settings) : settings;
  if (first.kind !== 'image') return colored;
  return mergeSettings(zoomedLimits(first, surface.size, surface.monitor), colored);
}

export function composePad(pad: PadDescription, surface: Surface): Pad {
  const { column, row, inset, displays } = pad;
  const { titled = true, ...settings } = settingsOf(pad, surface);
  const viewport = viewportOf(settings, surface, displays.length > 1);
  const drawings = drawAll(displays, viewport);
  const first = drawings.at(0);
  const layers = drawings.flatMap(layersOf);
  const legend = settings.legend !== false && layers.filter(isSeries).length > 1;
  const axis = (name: 'x' | 'y' | 'z'): FigureAxis => {
    const wishes = drawings.flatMap((drawing) => drawing[name] ?? []);
    const fitted = drawings.find((_, at) => displays[at].kind === 'fit')?.[name];
    return settledAxis(
      { ...overridden(fitted, wishes[0]), label: sharedLabel(wishes, legend) },
      settings[name],
    );
  };
  const composed: Pad = {
    ...settings,
    ...{ column, row, inset, layers, legend },
    title: settings.title ?? (titled ? automaticTitle(displays, drawings) : undefined),
    x: axis('x'),
    y: axis('y'),
    z: first?.z && axis('z'),
    color: colorAxisOf(drawings, settings, viewport),
    boxes: boxesOf(displays, drawings),
    axes: overridden(first?.axes, settings.axes),
    equalScales: settings.equalScales ?? first?.equalScales,
    world: first?.world,
  };
  return first?.sky ? onSky(composed, first.sky, viewport) : composed;
}
