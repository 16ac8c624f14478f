import type { Pad } from '../figure/figure';
import type { Limits } from './axes/ruler';
import { Span } from './axes/span';
import { kindOf, usesColorAxis } from './layers';

export interface PadLimits {
  readonly x: Limits;
  readonly y: Limits;
  /** Absent if no layer takes its colours from the colour axis. */
  readonly color?: Limits;
}

/** The pad's own limits where it has them, and otherwise those that show its layers. */
export function limitsOf(pad: Pad): PadLimits {
  const xSpan = new Span(pad.x);
  for (const layer of pad.layers) kindOf(layer).spanX(layer, xSpan);
  const x = xSpan.limits();

  const ySpan = new Span(pad.y);
  for (const layer of pad.layers) kindOf(layer).spanY(layer, ySpan, x);
  const y = ySpan.limits();
  if (!pad.layers.some(usesColorAxis)) return { x, y };

  const colorSpan = new Span(pad.color ?? { label: '', scale: 'linear' });
  for (const layer of pad.layers) kindOf(layer).spanColor?.(layer, colorSpan, x, y);
  return { x, y, color: colorSpan.limits() };
}
