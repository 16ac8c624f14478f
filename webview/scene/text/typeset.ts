import type { TextRun } from '../marks';
import { characterWidth, textWidth } from './measure';

/** Text before it has a size. An exponent is raised and smaller. */
export type Phrase = readonly (string | { readonly exponent: string })[];

const EXPONENT_SIZE = 0.75;
const EXPONENT_RISE = 0.38;
const ELLIPSIS = '…';
/** Text that is too long shrinks this far before it is cut. */
const TIGHTEST_FIT = 0.8;

/** One line, with a visible stand-in for whatever no file format can hold. */
export function printable(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, '□');
}

export function typeset(phrase: Phrase | string, size: number): TextRun[] {
  const parts = typeof phrase === 'string' ? [phrase.trim()] : phrase;
  return parts
    .filter((part) => part !== '')
    .map((part) =>
      typeof part === 'string'
        ? { text: printable(part), size, rise: 0 }
        : { text: part.exponent, size: size * EXPONENT_SIZE, rise: size * EXPONENT_RISE },
    );
}

/** Cuts text that is wider than `room`, and ends it with an ellipsis. */
export function truncated(text: string, size: number, room: number): TextRun[] {
  const whole = typeset(text, size);
  if (textWidth(whole) <= room + 1e-6) return whole;
  let kept = '';
  let width = characterWidth(ELLIPSIS, size);
  for (const character of printable(text.trim())) {
    width += characterWidth(character, size);
    if (width > room) break;
    kept += character;
  }
  return kept === '' ? [] : typeset(kept.trimEnd() + ELLIPSIS, size);
}

/** Makes text fit into `room`: smaller at first, then shorter. */
export function fitted(text: string, size: number, room: number): TextRun[] {
  const width = textWidth(typeset(text, size));
  const factor = width <= room ? 1 : Math.max(TIGHTEST_FIT, room / width);
  return truncated(text, size * factor, room);
}
