import type { AxesStyle } from '../../figure/figure';
import { heightOf, widthOf, type Rectangle } from '../geometry';
import type { Style } from '../theme';

export interface TickLook {
  /** The lengths of a labelled tick on both sides of its axis. */
  readonly inward: number;
  readonly outward: number;
  /** The share of those that the other ticks have. */
  readonly minorShare: number;
  /** The opposite side of the frame has ticks too. */
  readonly mirrored: boolean;
  readonly width: number;
}

/** In font sizes. */
const INNER_TICK = 0.62;
const OUTER_TICK = 0.4;
/** Of the frame's mean side. */
const LONGEST_TICK = 0.2;

/** `isFull` says that colours would hide ticks inside the frame. */
export function tickLookOf(
  axes: AxesStyle,
  frame: Rectangle,
  isFull: boolean,
  { fontSize }: Style,
): TickLook {
  const { frame: shape = 'box', tickLengths, lineWidth: width = 1 } = axes;
  const usual = isFull || shape === 'open' ? 'outside' : 'inside';
  const { ticks = shape === 'centered' ? 'both' : usual } = axes;
  const length = Math.round(
    tickLengths
      ? Math.min(tickLengths[0], LONGEST_TICK) * Math.sqrt(widthOf(frame) * heightOf(frame))
      : fontSize * (ticks === 'inside' ? INNER_TICK : OUTER_TICK),
  );
  const minorShare = tickLengths && tickLengths[0] > 0 ? tickLengths[1] / tickLengths[0] : 0.5;
  return {
    inward: ticks === 'inside' || ticks === 'both' ? length : 0,
    outward: ticks === 'outside' || ticks === 'both' ? length : 0,
    minorShare: axes.minorTicks === false ? 0 : Math.min(minorShare, 1),
    mirrored: shape === 'box' && ticks !== 'outside',
    width,
  };
}
