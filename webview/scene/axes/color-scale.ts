import type { ColorAxis, Stretch } from '../../figure/figure';
import { shadesOf } from '../color-maps';
import { channelsOf, hexColor, type Channels } from '../colors';
import { clamp } from '../geometry';
import { stretched } from '../stretches';
import { Ruler, type Limits } from './ruler';

/** Turns values into colours. */
export class ColorScale {
  readonly under?: Channels;
  readonly over?: Channels;
  private readonly shades: readonly Channels[];
  private readonly stretch?: Stretch;
  private readonly ruler: Ruler;
  private readonly names = new Map<Channels, string>();

  /** Reversed limits reverse the colours; the colour bar still counts upwards. */
  constructor(
    readonly limits: Limits,
    { map, colors = [], steps, stretch, under, over }: Partial<ColorAxis> = {},
  ) {
    const shades = colors.length > 0 ? colors.map(channelsOf) : shadesOf(map, steps);
    this.shades = limits.reversed ? shades.toReversed() : shades;
    this.under = under === undefined ? undefined : channelsOf(under);
    this.over = over === undefined ? undefined : channelsOf(over);
    this.stretch = stretch;
    this.ruler = new Ruler({ ...limits, reversed: false }, 0, 1);
  }

  /** From 0 at the lower limit to 1 at the upper one. */
  strengthOf(value: number): number {
    return this.bent(this.ruler.position(value));
  }

  /** At a fraction of the colour bar. */
  shadeAlong(fraction: number): Channels {
    const { shades } = this;
    return shades[Math.min(Math.floor(this.bent(fraction) * shades.length), shades.length - 1)];
  }

  shadeOf(value: number): Channels {
    if (this.under && value < this.limits.min) return this.under;
    if (this.over && value > this.limits.max) return this.over;
    return this.shadeAlong(this.ruler.position(value));
  }

  colorOf(value: number): string {
    const shade = this.shadeOf(value);
    const name = this.names.get(shade) ?? hexColor(shade);
    this.names.set(shade, name);
    return name;
  }

  private bent(fraction: number): number {
    return stretched(clamp(fraction, 0, 1), this.stretch);
  }
}
