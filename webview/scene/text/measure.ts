/** Text is measured from a table, never by a browser, so that screen and files lay out alike. */
import type { TextRun } from '../marks';
import fontWidths from './font-widths.json';

/** The bundled font, then others with the same widths. */
export const FONT_FAMILY = 'Arimo';
export const FONT_STACK = `${FONT_FAMILY}, Arial, 'Liberation Sans', Helvetica, sans-serif`;

/** These are fractions of the font size. */
export const DIGIT_HEIGHT = 0.7;
export const ASCENT = 0.9;
export const DESCENT = 0.22;
export const LINE_HEIGHT = 1.3;

/** What another font draws in place of a missing character is seldom wider than this. */
const WIDTH_OF_MISSING = 1;

/** The table maps a width, in thousandths of the size, to hexadecimal ranges of code points. */
function readWidths(): Map<string, number> {
  const widths = new Map<string, number>();
  for (const [width, ranges] of Object.entries(fontWidths)) {
    for (const range of ranges.split(' ')) {
      const [first, last = first] = range.split('-').map((digits) => parseInt(digits, 16));
      for (let code = first; code <= last; code++) {
        widths.set(String.fromCodePoint(code), Number(width) / 1000);
      }
    }
  }
  return widths;
}

let cachedWidths: Map<string, number> | undefined;

function widths(): Map<string, number> {
  return (cachedWidths ??= readWidths());
}

export function isInFont(character: string): boolean {
  return widths().has(character);
}

export function characterWidth(character: string, size: number): number {
  return (widths().get(character) ?? WIDTH_OF_MISSING) * size;
}

export function textWidth(runs: readonly TextRun[]): number {
  let width = 0;
  for (const { text, size } of runs) {
    for (const character of text) width += characterWidth(character, size);
  }
  return width;
}
