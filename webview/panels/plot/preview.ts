import type { Figure, FigureAxis, Pad } from '../../figure/figure';
import type { Range, ViewAction } from '../../figure/messages';

type PadAction = Extract<ViewAction, { kind: 'zoom' | 'scale' }>;

function zoomed(axis: FigureAxis, range: Range | undefined): FigureAxis {
  return range ? { ...axis, min: range[0], max: range[1] } : axis;
}

function changed(pad: Pad, action: PadAction): Pad {
  if (action.kind === 'zoom') {
    return { ...pad, x: zoomed(pad.x, action.x), y: zoomed(pad.y, action.y) };
  }
  return { ...pad, [action.axis]: { label: '', ...pad[action.axis], scale: action.scale } };
}

/** The figure as it will look after an action, to show until the engine sends the real one. */
export function preview(figure: Figure, action: ViewAction): Figure {
  // Only the engine knows the limits from before a zoom.
  if (action.kind !== 'zoom' && action.kind !== 'scale') return figure;
  const pads = figure.pads.map((pad, index) => (index === action.pad ? changed(pad, action) : pad));
  return { ...figure, pads };
}
