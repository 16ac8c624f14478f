/** Text is measured from a table, never by a browser, so that screen and files lay out alike. */
import { boundsOf, greatest, turned, type Rectangle } from '../geometry';
import type { TextMark, TextRun } from '../marks';
import { faceOf, type FaceName } from './faces';
import fontWidths from './font-widths.json';

export const { family: FONT_FAMILY, stack: FONT_STACK } = faceOf('sans');

/** These are fractions of the font size. */
export const DIGIT_HEIGHT = 0.7;
export const ASCENT = 0.9;
export const DESCENT = 0.22;
export const LINE_HEIGHT = 1.3;

/** How much of a text's width lies before its place. */
export const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };

/** What another font draws in place of a missing character is seldom wider than this. */
const WIDTH_OF_MISSING = 1;

/** The table lists widths, in thousandths of the size, each with hexadecimal ranges of code points. */
function readWidths(face: FaceName): Map<string, number> {
  const widths = new Map<string, number>();
  for (const entry of fontWidths[face].split(';')) {
    const [width, ...ranges] = entry.split(' ');
    for (const range of ranges) {
      const [first, last = first] = range.split('-').map((digits) => parseInt(digits, 16));
      for (let code = first; code <= last; code++) {
        widths.set(String.fromCodePoint(code), Number(width) / 1000);
      }
    }
  }
  return widths;
}

const cachedWidths: Partial<Record<FaceName, Map<string, number>>> = {};

function widthsOf(face: FaceName = 'sans'): Map<string, number> {
  return (cachedWidths[face] ??= readWidths(face));
}

export function isInFont(character: string, face?: FaceName): boolean {
  return widthsOf(face).has(character);
}

export function characterWidth(character: string, size: number, face?: FaceName): number {
  return (widthsOf(face).get(character) ?? WIDTH_OF_MISSING) * size;
}

export function textWidth(runs: readonly TextRun[]): number {
  let width = 0;
  for (const { text, size, face, formula } of runs) {
    if (formula) width += formula.width * size;
    else for (const character of text) width += characterWidth(character, size, face);
  }
  return width;
}

/** Above the baseline, and never less than a plain line of that size has. */
export function ascentOf(runs: readonly TextRun[], size: number): number {
  return greatest([size * ASCENT, ...runs.map((run) => (run.formula?.ascent ?? 0) * run.size)]);
}

export function descentOf(runs: readonly TextRun[], size: number): number {
  return greatest([size * DESCENT, ...runs.map((run) => (run.formula?.descent ?? 0) * run.size)]);
}

export function textArea({ runs, x, y, anchor, angle = 0 }: TextMark): Rectangle {
  const size = runs.at(0)?.size ?? 0;
  const width = textWidth(runs);
  const left = x - width * ANCHOR_SHARES[anchor];
  const corners = [left, left + width].flatMap((side) => [
    { x: side, y: y - ascentOf(runs, size) },
    { x: side, y: y + descentOf(runs, size) },
  ]);
  return boundsOf(corners.map((corner) => turned(corner, { x, y }, angle)));
}
