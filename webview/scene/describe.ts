/** A pad in words: for screen readers, and for the values under the pointer. */
import type { FigureAxis, Pad } from '../figure/figure';
import type { Ruler } from './axes/ruler';
import { formatTime } from './axes/time-ticks';
import type { Point } from './geometry';
import { flatLayersOf, kindOf } from './layers';
import type { Viewport } from './layers/kind';
import { formatToResolution } from './text/numbers';
import { printable } from './text/typeset';
import { readWorld } from './world';

export function describePad({ title, x, y, z }: Pad): string {
  const [across, up] = [x.label || 'x', y.label || 'y'];
  const axes = z ? `${z.label || 'z'} against ${across} and ${up}` : `${up} against ${across}`;
  return printable(title ? `${title}: ${axes}` : axes);
}

function coordinate({ categories, time }: FigureAxis, ruler: Ruler, position: number): string {
  const value = ruler.value(position);
  const name = time ? formatTime(value) : categories?.[Math.round(value)];
  return name ?? formatToResolution(value, ruler.resolutionAt(position));
}

/** The pointer's coordinates, then what each layer has there. */
export function readOut(pad: Pad, viewport: Viewport, pointer: Point): string[] {
  const layers = flatLayersOf(pad);
  const readings = layers.flatMap((layer) => {
    const reading = kindOf(layer).read?.(layer, pointer, viewport);
    if (reading === undefined) return [];
    return layer.name && layers.length > 1 ? `${printable(layer.name)}, ${reading}` : reading;
  });
  const x = coordinate(pad.x, viewport.x, pointer.x);
  const y = coordinate(pad.y, viewport.y, pointer.y);
  const sky = pad.world && readWorld(pad.world, viewport, pointer);
  return [`x = ${x}, y = ${y}`, ...(sky ? [sky] : []), ...readings];
}
