/** A pad in words: for screen readers, and for the values under the pointer. */
import type { Pad } from '../figure/figure';
import type { Ruler } from './axes/ruler';
import type { Point } from './geometry';
import { kindOf } from './layers';
import type { Viewport } from './layers/kind';
import { formatToResolution } from './text/numbers';
import { printable } from './text/typeset';

export function describePad({ title, x, y }: Pad): string {
  const axes = `${y.label || 'y'} against ${x.label || 'x'}`;
  return printable(title ? `${title}: ${axes}` : axes);
}

function coordinate(ruler: Ruler, position: number): string {
  return formatToResolution(ruler.value(position), ruler.resolutionAt(position));
}

/** The pointer's coordinates, then what each layer has there. */
export function readOut({ layers }: Pad, viewport: Viewport, pointer: Point): string[] {
  const readings = layers.flatMap((layer) => {
    const reading = kindOf(layer).read(layer, pointer, viewport);
    if (reading === undefined) return [];
    return layer.name && layers.length > 1 ? `${printable(layer.name)}, ${reading}` : reading;
  });
  return [
    `x = ${coordinate(viewport.x, pointer.x)}, y = ${coordinate(viewport.y, pointer.y)}`,
    ...readings,
  ];
}
