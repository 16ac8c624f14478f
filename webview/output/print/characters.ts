/** In print, a character's code is its Unicode value, so a page needs no font until it is bound. */
import type { TextRun } from '../../scene/marks';
import type { FaceName } from '../../scene/text/faces';
import { textWidth } from '../../scene/text/measure';
import { printable } from '../../scene/text/typeset';

/** Glyphs are measured in thousandths of the font size. */
export const GLYPH_UNITS = 1000;

const LAST_CODE = 0xffff;
const REPLACEMENT_CODE = 0xfffd;
const TAG_LENGTH = 6;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export function faceNameOf({ face = 'sans' }: TextRun): FaceName {
  return face;
}

export function codesOf(text: string): number[] {
  return Array.from(printable(text), (character) => {
    const code = character.codePointAt(0) ?? REPLACEMENT_CODE;
    return code > LAST_CODE ? REPLACEMENT_CODE : code;
  });
}

/** The width that the layout counted on, which a character that the font lacks has too. */
export function advanceOf(code: number, face: FaceName): number {
  const text = String.fromCharCode(code);
  return Math.round(textWidth([{ text, size: GLYPH_UNITS, rise: 0, face }]));
}

/** The codes that the runs use in each face, ascending. */
export function codesByFace(runs: readonly TextRun[]): [FaceName, number[]][] {
  const used = new Map<FaceName, Set<number>>();
  for (const run of runs) {
    const codes = used.get(faceNameOf(run)) ?? new Set();
    for (const code of codesOf(run.text)) codes.add(code);
    used.set(faceNameOf(run), codes);
  }
  return [...used].map(([face, codes]) => [face, [...codes].sort((a, b) => a - b)]);
}

export function hexadecimal(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** Parts of one font need different names, or a paper that includes two plots loses letters. */
export function subsetName(fontName: string, codes: readonly number[]): string {
  const hash = codes.reduce((sum, code) => (Math.imul(sum, 31) + code) >>> 0, 0);
  const tag = Array.from(
    { length: TAG_LENGTH },
    (_, place) => LETTERS[Math.floor(hash / LETTERS.length ** place) % LETTERS.length],
  );
  return `${tag.join('')}+${fontName}`;
}
