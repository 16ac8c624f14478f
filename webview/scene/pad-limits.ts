import type { FigureAxis, Pad } from '../figure/figure';
import type { Limits } from './axes/ruler';
import { Span } from './axes/span';
import { flatLayersOf, isSolid, solidKindOf, traitsOf, usesColorAxis } from './layers';

export interface PadLimits {
  readonly x: Limits;
  readonly y: Limits;
  /** Only a 3-D pad has it. */
  readonly z?: Limits;
  /** Absent if no layer takes its colours from the colour axis. */
  readonly color?: Limits;
}

export const PLAIN_AXIS: FigureAxis = { label: '', scale: 'linear' };

/** The pad's own limits where it has them, and otherwise those that show its layers. */
export function limitsOf(pad: Pad): PadLimits {
  const solids = pad.layers.filter(isSolid);
  const layers = solids.length > 0 ? solids : flatLayersOf(pad);
  const xSpan = new Span(pad.x);
  for (const layer of layers) traitsOf(layer).spanX(layer, xSpan);
  const x = xSpan.limits();

  const ySpan = new Span(pad.y);
  for (const layer of layers) traitsOf(layer).spanY(layer, ySpan, x);
  const y = ySpan.limits();

  const zSpan = new Span(pad.z ?? PLAIN_AXIS);
  for (const layer of solids) solidKindOf(layer).spanZ(layer, zSpan);
  const place = solids.length > 0 ? { x, y, z: zSpan.limits() } : { x, y };
  const colored = layers.filter(usesColorAxis);
  if (colored.length === 0) return place;

  const colorSpan = new Span(pad.color ?? PLAIN_AXIS);
  for (const layer of colored) traitsOf(layer).spanColor?.(layer, colorSpan, x, y);
  return { ...place, color: colorSpan.limits() };
}
