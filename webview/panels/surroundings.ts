/** What a panel takes from the page around it: the theme, the pixel ratio and the font. */
import { channelsOf, hexColor } from '../scene/colors';
import { FONT_FAMILY } from '../scene/text/measure';
import type { Theme } from '../scene/theme';

/** The style sheet gives the body the editor's colours. */
export function currentTheme(): Theme {
  const { backgroundColor, color } = getComputedStyle(document.body);
  return { background: hexColor(channelsOf(backgroundColor)), ink: hexColor(channelsOf(color)) };
}

/** VS Code changes the body's class for a new kind of theme, and the root's variables for any. */
export function watchTheme(onChange: () => void): void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.body, { attributeFilter: ['class'] });
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
}

/** The ratio changes when the window is zoomed or moves to another screen. */
export function watchPixelRatio(onChange: () => void): void {
  function changed(): void {
    watchPixelRatio(onChange);
    onChange();
  }
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, {
    once: true,
  });
}

/** Call this while the panel's script first runs: the font lies beside it. Until it loads, Arial stands in. */
export function loadPlotFont(onLoad: () => void): void {
  const script = document.currentScript;
  if (!(script instanceof HTMLScriptElement)) return;
  const font = new FontFace(FONT_FAMILY, `url("${new URL('plot-font.ttf', script.src).href}")`);
  document.fonts.add(font);
  font.load().then(onLoad, (error: unknown) => console.warn('The plot font did not load:', error));
}
