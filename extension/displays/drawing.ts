/** What every kind of display is given, and what it gives back. */
import type { ColorAxis, FigureAxis, Pad, Size, TextBox } from '../../webview/figure/figure';
import type { Layer } from '../../webview/figure/layers';
import type { Monitor } from '../compute/monitor';
import type { SkyProjection } from './sky/sky-projection';

export type AxisView = Pick<FigureAxis, 'scale' | 'min' | 'max'>;

/** The pad that a display is drawn into. */
export interface Viewport {
  readonly x: AxisView;
  readonly y: AxisView;
  readonly color: AxisView & Pick<ColorAxis, 'map' | 'stretch'>;
  /** Of the whole pad, in CSS pixels. */
  readonly size: Size;
  readonly pixelRatio: number;
  /** Whether the pad holds other displays too. */
  readonly isShared: boolean;
  /** The layer of the display before this one. */
  readonly below?: Layer;
  readonly monitor: Monitor;
}

/** What a display would like of an axis. The pad's settings come first. */
export type AxisWish = Partial<FigureAxis> & Pick<FigureAxis, 'label'>;

export interface Drawing extends Pick<Pad, 'equalScales' | 'world' | 'axes'> {
  /** It takes the display's name. */
  readonly layer: Layer;
  /** Drawn after it, under names of their own or none. */
  readonly companions?: readonly Layer[];
  readonly x: AxisWish;
  readonly y: AxisWish;
  readonly z?: AxisWish;
  /** Present when the layer needs the colour axis. */
  readonly color?: AxisWish;
  readonly statistics?: TextBox['rows'];
  readonly statisticsOffset?: TextBox['offset'];
  /** Present when x and y are the plane of a projection. */
  readonly sky?: SkyProjection;
}

export const UNLABELLED: AxisWish = { label: '' };

export function withUnit(name: string, unit: string | undefined): string {
  return unit ? `${name} [${unit}]` : name;
}

/** `count` equal steps, with both ends. */
export function evenEdges(from: number, to: number, count: number): Float64Array {
  return new Float64Array(count + 1).map((_, index) => from + ((to - from) * index) / count);
}

export function centersOf(edges: Float64Array): Float64Array {
  return edges.subarray(1).map((edge, cell) => (edges[cell] + edge) / 2);
}

/** Of the finite values. With none, `min` is above `max`. */
export function extentOf(values: Iterable<number>): { min: number; max: number } {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { min, max };
}
