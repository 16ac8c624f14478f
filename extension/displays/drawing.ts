/** What every kind of display is given, and what it gives back. */
import type { FigureAxis, Size, TextBox } from '../../webview/figure/figure';
import type { Layer } from '../../webview/figure/layers';
import type { Monitor } from '../compute/monitor';

export type AxisView = Pick<FigureAxis, 'scale' | 'min' | 'max'>;

/** The pad that a display is drawn into. */
export interface Viewport {
  readonly x: AxisView;
  readonly y: AxisView;
  readonly color: AxisView & { readonly map?: string };
  /** Of the whole pad, in CSS pixels. */
  readonly size: Size;
  readonly pixelRatio: number;
  /** Whether the pad holds other displays too. */
  readonly isShared: boolean;
  readonly monitor: Monitor;
}

export interface Drawing {
  readonly layer: Layer;
  readonly xLabel: string;
  readonly yLabel: string;
  /** Present when the layer needs the colour axis. */
  readonly color?: Omit<FigureAxis, 'scale'>;
  readonly statistics?: TextBox['rows'];
  readonly equalScales?: boolean;
}

export function withUnit(name: string, unit: string | undefined): string {
  return unit ? `${name} [${unit}]` : name;
}
