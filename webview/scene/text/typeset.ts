import { splitAtFormulas, type Formula } from '../../figure/formulas';
import type { FontStyle } from '../../figure/styles';
import type { TextRun } from '../marks';
import { faceName, type FaceName } from './faces';
import { characterWidth, isInFont, textWidth } from './measure';

/** Text before it has a size. An exponent is raised and smaller. */
export type Phrase = readonly (string | { readonly exponent: string })[];

const EXPONENT_SIZE = 0.75;
const EXPONENT_RISE = 0.38;
const ELLIPSIS = '…';
/** Text that is too long shrinks this far before it is cut. */
const TIGHTEST_FIT = 0.8;
/** The small letters of TeX are lower than those of a font without serifs. */
const FORMULA_SIZE_BESIDE_SANS = 1.1;
const ROUNDING = 1e-6;

/** The keys of PostScript's Symbol font. */
const LATIN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const GREEK = 'ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖαβχδεφγηιϕκλμνοπθρστυϖωξψζ';

/** One line, with a visible stand-in for whatever no file format can hold. */
export function printable(text: string): string {
  return text
    .replace(/[^\S\u00a0]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, '□');
}

export function isCut(runs: readonly TextRun[]): boolean {
  return runs.at(-1)?.text.endsWith(ELLIPSIS) ?? true;
}

/** Turns text into runs, in one font and with the formulas of one figure. */
export class Typesetter {
  private readonly face: FaceName;

  constructor(
    private readonly formulas: ReadonlyMap<string, Formula> = new Map(),
    private readonly font: FontStyle = {},
  ) {
    const { family = 'sans', bold, italic } = font;
    this.face = faceName(family === 'symbol' ? 'serif' : family, bold, italic);
  }

  /** What `font` leaves open stays as it is. */
  withFont({ family, bold, italic }: FontStyle): Typesetter {
    return new Typesetter(this.formulas, {
      family: family ?? this.font.family,
      bold: bold ?? this.font.bold,
      italic: italic ?? this.font.italic,
    });
  }

  runs(phrase: Phrase | string, size: number): TextRun[] {
    const parts = typeof phrase === 'string' ? [phrase.trim()] : phrase;
    return parts.flatMap((part) => {
      if (typeof part !== 'string') {
        return this.plain(part.exponent, size * EXPONENT_SIZE, size * EXPONENT_RISE);
      }
      return splitAtFormulas(part).flatMap(
        ({ text, isFormula }) =>
          (isFormula ? this.formula(text, size) : undefined) ?? this.plain(text, size, 0),
      );
    });
  }

  /** The run of a formula that the figure has brought along. */
  formula(source: string, size: number): TextRun | undefined {
    const formula = this.formulas.get(source);
    const factor = this.face.startsWith('serif') ? 1 : FORMULA_SIZE_BESIDE_SANS;
    return formula && { text: source, size: size * factor, rise: 0, formula };
  }

  /** Cuts text that is wider than `room`, and ends it with an ellipsis. */
  truncated(text: string, size: number, room: number): TextRun[] {
    const whole = this.runs(text, size);
    if (textWidth(whole) <= room + ROUNDING) return whole;
    const kept = leadingRuns(whole, room - characterWidth(ELLIPSIS, size, this.face));
    const last = kept.pop();
    if (!last) return [];
    if (last.formula) return [...kept, last, ...this.plain(ELLIPSIS, size, 0)];
    return [...kept, { ...last, text: last.text.trimEnd() + ELLIPSIS }];
  }

  /** Makes text fit into `room`: smaller at first, then shorter. */
  fitted(text: string, size: number, room: number): TextRun[] {
    return this.truncated(text, size * this.shrinkage([text], size, room), room);
  }

  /** As `fitted`, but on two lines if it is too long for one, and on as many as it has itself. */
  wrapped(text: string, size: number, room: number, mostLines: number): TextRun[][] {
    const given = linesOf(text).filter((line) => line.trim() !== '');
    const mustWrap = given.length === 1 && textWidth(this.runs(text, size)) > room + ROUNDING;
    const all = mustWrap ? this.halves(text, size, room) : given;
    const lines = [...all.slice(0, mostLines - 1), all.slice(mostLines - 1).join(' ')];
    const fit = size * this.shrinkage(lines, size, room);
    return lines.map((line) => this.truncated(line, fit, room)).filter((runs) => runs.length > 0);
  }

  /** Breaks at the space that evens the lines best, or else fills the first. */
  private halves(text: string, size: number, room: number): string[] {
    const words = wordsOf(text);
    const widths = words.map((word) => textWidth(this.runs([word], size)));
    const half = widths.reduce((sum, width) => sum + width, 0) / 2;
    let [count, used] = [1, widths[0]];
    while (count < words.length - 1 && used + widths[count] / 2 < half) {
      if (used + widths[count] > room / TIGHTEST_FIT) break;
      used += widths[count++];
    }
    return [words.slice(0, count).join(''), words.slice(count).join('')];
  }

  private shrinkage(lines: readonly string[], size: number, room: number): number {
    const width = Math.max(...lines.map((line) => textWidth(this.runs(line, size))));
    return width <= room ? 1 : Math.max(TIGHTEST_FIT, room / width);
  }

  /** Characters that the face lacks go into runs of the plain one, which has many more. */
  private plain(source: string, size: number, rise: number): TextRun[] {
    const written = printable(source).replaceAll('\\$', '$');
    const text =
      this.font.family === 'symbol'
        ? written.replace(/[a-z]/gi, (letter) => GREEK[LATIN.indexOf(letter)])
        : written;
    if (this.face === 'sans') return text === '' ? [] : [{ text, size, rise }];
    const runs: { text: string; size: number; rise: number; face?: FaceName }[] = [];
    for (const character of text) {
      const face = isInFont(character, this.face) ? this.face : undefined;
      const last = runs.at(-1);
      if (last && last.face === face) last.text += character;
      else runs.push({ text: character, size, rise, face });
    }
    return runs;
  }
}

/** Cuts text at a pattern, but never inside a formula. */
function splitOutsideFormulas(text: string, pattern: RegExp): string[] {
  const pieces = [''];
  for (const part of splitAtFormulas(text)) {
    const [first, ...rest] = part.isFormula ? [part.text] : part.text.split(pattern);
    pieces[pieces.length - 1] += first;
    for (const piece of rest) pieces.push(piece);
  }
  return pieces;
}

export function linesOf(text: string): string[] {
  return splitOutsideFormulas(text, /\r?\n/);
}

/** Each with the space before it. */
function wordsOf(text: string): string[] {
  return splitOutsideFormulas(text.trim(), /\s+/).map((word, at) => (at > 0 ? ` ${word}` : word));
}

/** As much as fits. A formula is kept whole or not at all. */
function leadingRuns(runs: readonly TextRun[], room: number): TextRun[] {
  const kept: TextRun[] = [];
  let left = room;
  for (const run of runs) {
    if (textWidth([run]) <= left) {
      kept.push(run);
      left -= textWidth([run]);
      continue;
    }
    let text = '';
    for (const character of run.formula ? '' : run.text) {
      left -= characterWidth(character, run.size, run.face);
      if (left < 0) break;
      text += character;
    }
    return text === '' ? kept : [...kept, { ...run, text }];
  }
  return kept;
}
