/** What a panel takes from the page around it: the theme, the pixel ratio and the font. */
import { channelsOf, hexColor } from '../scene/colors';
import { FACES } from '../scene/text/faces';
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

/**
 * Call this while the panel's script first runs: the fonts lie beside it. Each is fetched when it
 * is first drawn with, and until it has loaded a font of the same widths stands in.
 */
export function loadPlotFonts(onLoad: () => void): void {
  const script = document.currentScript;
  if (!(script instanceof HTMLScriptElement)) return;
  for (const { name, family, bold, italic, file } of FACES) {
    const font = new FontFace(family, `url("${new URL(file, script.src).href}")`, {
      weight: bold ? 'bold' : 'normal',
      style: italic ? 'italic' : 'normal',
    });
    document.fonts.add(font);
    font.loaded.then(onLoad, (error: unknown) => console.warn(`${file} did not load:`, error));
    if (name === 'sans') font.load().catch(() => undefined); // Reported just above.
  }
}
