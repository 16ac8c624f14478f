/** What a plot panel and the extension say to each other. */
import type { Figure, Scale, Size, ViewAngles } from './figure';

export type Range = readonly [min: number, max: number];

/** A change of view. The engine keeps the view, so that an export shows what the panel shows. */
export type ViewAction =
  /** `pad` is a position in `Figure.pads`. An axis without a range stays as it is. */
  | { readonly kind: 'zoom'; readonly pad: number; readonly x?: Range; readonly y?: Range }
  /** Also turns a 3-D pad back. */
  | { readonly kind: 'reset-zoom'; readonly pad: number }
  /** Sets `Pad.view`. */
  | { readonly kind: 'turn'; readonly pad: number; readonly view: ViewAngles }
  | {
      readonly kind: 'scale';
      readonly pad: number;
      readonly axis: 'x' | 'y' | 'z' | 'color';
      readonly scale: Scale;
    }
  /** The panel's size in CSS pixels, which decides how many pixels of an image are sent. */
  | { readonly kind: 'resize'; readonly size: Size; readonly pixelRatio: number };

/** The extension of the file. `csv` holds the plotted numbers, and `rgb` the bare pixels. */
export type ExportFormat = 'svg' | 'png' | 'pdf' | 'eps' | 'ps' | 'csv' | 'rgb';

export type PlotContent =
  | { readonly type: 'figure'; readonly figure: Figure }
  /** The figure cannot be made; the panel shows why. */
  | { readonly type: 'fault'; readonly message: string };

export type ToPlotPanel =
  | PlotContent
  /** Answers each `view` message, in order. Figures from here on allow for its action. */
  | { readonly type: 'view-applied' };

export type FromPlotPanel =
  /** Sent on every load, also after VS Code has discarded a hidden panel. */
  | { readonly type: 'ready' }
  | { readonly type: 'view'; readonly action: ViewAction }
  | { readonly type: 'export'; readonly format: ExportFormat };
