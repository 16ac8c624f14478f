/** What a plot panel and the extension say to each other. */
import type { Figure, Scale, Size } from './figure';

export type Range = readonly [min: number, max: number];

/** A change of view. The engine keeps the view, so that an export shows what the panel shows. */
export type ViewAction =
  /** `pad` is a position in `Figure.pads`. An axis without a range stays as it is. */
  | { readonly kind: 'zoom'; readonly pad: number; readonly x?: Range; readonly y?: Range }
  | { readonly kind: 'reset-zoom'; readonly pad: number }
  | {
      readonly kind: 'scale';
      readonly pad: number;
      readonly axis: 'x' | 'y' | 'color';
      readonly scale: Scale;
    }
  /** The panel's size in CSS pixels, which decides how many pixels of an image are sent. */
  | { readonly kind: 'resize'; readonly size: Size; readonly pixelRatio: number };

export type ToPlotPanel =
  | { readonly type: 'figure'; readonly figure: Figure }
  /** The figure cannot be made; the panel shows why. */
  | { readonly type: 'fault'; readonly message: string };

export type FromPlotPanel =
  /** Sent on every load, also after VS Code has discarded a hidden panel. */
  | { readonly type: 'ready' }
  | { readonly type: 'view'; readonly action: ViewAction }
  | { readonly type: 'export'; readonly format: 'svg' | 'png' };
