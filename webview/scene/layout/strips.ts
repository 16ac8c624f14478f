/** A main pad with the strips below it, which share its x axis. */
import { clamp, heightOf } from '../geometry';
import type { Offer, PadLayout } from './pad';
import type { PadPlan } from './plan';

export type LayOut = (plan: PadPlan, offer: Offer) => PadLayout;

/** In font sizes: enough for the labels at the ends of two y axes. */
const GAP = 1.1;
const SHARES = { least: 0.05, mostTogether: 0.8 };

/** The main pad is the first. */
export function layOutStack(
  [main, ...strips]: readonly PadPlan[],
  offer: Offer,
  layOut: LayOut,
): PadLayout[] {
  if (strips.length === 0) return [layOut(main, offer)];
  const { slot, bounds } = offer;
  const halfGap = Math.ceil((main.axisStyle.fontSize * GAP) / 2);
  const heights = strips.map(({ pad: { strip = 0 } }) =>
    Math.round(heightOf(slot) * clamp(strip, SHARES.least, SHARES.mostTogether / strips.length)),
  );
  let border = heights.reduce((top, height) => top - height, slot.bottom);
  const first = layOut(main, {
    slot: { ...slot, bottom: Math.max(slot.top + 1, border - halfGap) },
    bounds: { ...bounds, bottom: border },
  });
  const rest = strips.map((plan, index) => {
    const top = border;
    border += heights[index];
    const isLast = index === strips.length - 1;
    const bottom = Math.max(top + halfGap + 1, isLast ? border : border - halfGap);
    return layOut(plan, {
      slot: { ...first.frame, top: top + halfGap, bottom },
      bounds: { ...bounds, top, bottom: isLast ? bounds.bottom : border },
    });
  });
  return [first, ...rest];
}
