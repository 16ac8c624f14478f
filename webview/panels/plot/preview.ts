import type { Figure, FigureAxis, Pad } from '../../figure/figure';
import type { Range, ViewAction } from '../../figure/messages';
import { leaderOf } from '../../scene/layout/plan';

type PadAction = Extract<ViewAction, { kind: 'zoom' | 'scale' | 'turn' }>;

function zoomed(axis: FigureAxis, range: Range | undefined): FigureAxis {
  return range ? { ...axis, min: range[0], max: range[1] } : axis;
}

function changed(pad: Pad, action: PadAction): Pad {
  if (action.kind === 'turn') return { ...pad, view: action.view };
  if (action.kind === 'zoom') {
    return { ...pad, x: zoomed(pad.x, action.x), y: zoomed(pad.y, action.y) };
  }
  return { ...pad, [action.axis]: { label: '', ...pad[action.axis], scale: action.scale } };
}

/** The figure as it will look after an action, to show until the engine sends the real one. */
export function preview(figure: Figure, action: ViewAction): Figure {
  // Only the engine knows the limits from before a zoom.
  if (action.kind === 'reset-zoom' || action.kind === 'resize') return figure;
  const pads = figure.pads.map((pad, index) => (index === action.pad ? changed(pad, action) : pad));
  return { ...figure, pads };
}

/** What is done to the x axis of a strip goes to the pad above it, which the strip follows. */
export function routed(figure: Figure, action: ViewAction): ViewAction[] {
  if (action.kind === 'resize' || action.pad >= figure.pads.length) return [action];
  const pad = leaderOf(figure, action.pad);
  if (pad === action.pad || action.kind === 'turn') return [action];
  if (action.kind === 'scale') return [action.axis === 'x' ? { ...action, pad } : action];
  if (action.kind === 'reset-zoom') return [{ ...action, pad }, action];
  const { kind, x, y } = action;
  return [...(x ? [{ kind, pad, x }] : []), ...(y ? [{ kind, pad: action.pad, y }] : [])];
}
