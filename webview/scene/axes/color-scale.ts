import { shadesOf } from '../color-maps';
import type { Channels } from '../colors';
import { clamp } from '../geometry';
import { Ruler, type Limits } from './ruler';

/** Turns values into colours. Values beyond the limits take the colour of the nearer end. */
export class ColorScale {
  readonly shades: readonly Channels[];
  private readonly ruler: Ruler;

  /** Reversed limits reverse the colours; the colour bar still counts upwards. */
  constructor(
    readonly limits: Limits,
    map: string | undefined,
  ) {
    this.shades = limits.reversed ? shadesOf(map).toReversed() : shadesOf(map);
    this.ruler = new Ruler({ ...limits, reversed: false }, 0, this.shades.length);
  }

  shadeOf(value: number): Channels {
    return this.shades[clamp(Math.floor(this.ruler.position(value)), 0, this.shades.length - 1)];
  }
}
