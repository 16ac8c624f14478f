/** What a graphic attribute is, and what a word of them adds up to. */
import type { Region } from '../../../../../webview/figure/figure';
import type { PadSettings, Style } from '../../../../displays/description';

export type Place = 'next' | 'same' | 'win' | 'stack' | 'inset' | 'nowhere';

/** What a plot of expressions over a table makes of its rows, if not points or a plain histogram. */
export type TableForm =
  | { readonly kind: 'histogram' | 'profile' | 'equal-entries' }
  | { readonly kind: 'adaptive'; readonly binLimit?: number }
  | { readonly kind: 'mesh'; readonly halfWidths: readonly string[] };

export interface Attributes {
  readonly place: Place;
  readonly style: Style;
  readonly pad: PadSettings;
  /** The name of the pad that `same` draws over; the last one by default. */
  readonly target?: string;
  readonly inset?: Region;
  readonly padName?: string;
  /** For the legend. */
  readonly seriesName?: string;
  readonly form?: TableForm;
  /** For each automatic axis. */
  readonly bins?: readonly number[];
  readonly sortedByX?: boolean;
}

export type Effect = Partial<Attributes>;

export interface Attribute {
  /** All its spellings. Those that take values end in `=`. */
  readonly names: readonly string[];
  readonly description: string;
  /** The values are what follows `=`, split at commas. `before` is what earlier words have set. */
  readonly effect: (values: readonly string[], before: Attributes) => Effect;
}

export function attribute(
  names: string,
  description: string,
  effect: Effect | Attribute['effect'],
): Attribute {
  return {
    names: names.split(' '),
    description,
    effect: typeof effect === 'function' ? effect : () => effect,
  };
}

/** An attribute that only changes the style. */
export function styling(
  names: string,
  description: string,
  style: Style | ((values: readonly string[]) => Style),
): Attribute {
  return attribute(names, description, (values) => ({
    style: typeof style === 'function' ? style(values) : style,
  }));
}

/** An attribute that only changes the pad. */
export function setting(
  names: string,
  description: string,
  pad: PadSettings | ((values: readonly string[]) => PadSettings),
): Attribute {
  return attribute(names, description, (values) => ({
    pad: typeof pad === 'function' ? pad(values) : pad,
  }));
}
