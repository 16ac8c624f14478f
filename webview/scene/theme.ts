import type { Color, TextStyle } from '../figure/styles';
import {
  BLACK,
  brightness,
  channelsOf,
  contrast,
  hexColor,
  isDark,
  mix,
  opposite,
  WHITE,
} from './colors';
import type { Typesetter } from './text/typeset';

export interface Theme {
  readonly background: string;
  /** Text and axes. */
  readonly ink: string;
}

/** Every export looks like this, whatever the editor's theme. */
export const PAPER: Theme = { background: WHITE, ink: BLACK };

/** The colour-blind-safe hues of Okabe and Ito, without the yellow that fades on white. */
const SERIES_ON_LIGHT = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#666666',
];
const SERIES_ON_DARK = [
  '#56b4e9',
  '#f0803c',
  '#1fbf92',
  '#dd93bc',
  '#f0e442',
  '#3d86d6',
  '#aaaaaa',
];

/** The least brightness of a line that is still easy to see on a dark background. */
const DIMMEST_ON_DARK = 0.4;

const LEAST_INK_CONTRAST = 0.4;

export function seriesColor(index: number, theme: Theme): string {
  const series = isDark(theme.background) ? SERIES_ON_DARK : SERIES_ON_LIGHT;
  return series[index % series.length];
}

/** Scripts choose colours for paper, so on a dark background black becomes ink and navy is lightened. */
export function themedColor(color: Color, theme: Theme): string {
  if (color === 'ink') return theme.ink;
  const channels = channelsOf(color);
  const level = brightness(channels);
  if (!isDark(theme.background) || level >= DIMMEST_ON_DARK) return hexColor(channels);
  return level === 0 ? theme.ink : mix(color, WHITE, (DIMMEST_ON_DARK - level) / (1 - level));
}

/** Between the background, at 0, and the ink, at 1. */
export function faintInk(theme: Theme, strength: number): string {
  return mix(theme.background, theme.ink, strength);
}

/** What every part of a figure is drawn with. */
export interface Style {
  readonly theme: Theme;
  /** Of tick labels. Other text, and the gaps around it, are in proportion. */
  readonly fontSize: number;
  /** Device pixels to a CSS pixel, which decides how fine a resampled raster is. */
  readonly pixelRatio: number;
  readonly typesetter: Typesetter;
}

/** A background is shown as it is given, and the ink changes if it would be hard to read there. */
export function onBackground(theme: Theme, color: Color | undefined): Theme {
  if (color === undefined) return theme;
  const background = color === 'ink' ? theme.ink : color;
  const isLegible = contrast(theme.ink, background) >= LEAST_INK_CONTRAST;
  return { background, ink: isLegible ? theme.ink : opposite(background) };
}

/** With another ink, font or size, as far as they are given. `factor` scales a size that is not. */
export function restyled(style: Style, { color, font = {} }: TextStyle = {}, factor = 1): Style {
  const { theme, typesetter } = style;
  return {
    ...style,
    theme: { ...theme, ink: themedColor(color ?? 'ink', theme) },
    fontSize: font.size ?? style.fontSize * factor,
    typesetter: typesetter.withFont(font),
  };
}
