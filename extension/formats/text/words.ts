/** What the text of a cell can mean. */
import { parseDate } from './dates';
import { parseNumber } from './numbers';

const NO_VALUE = /^(?:|n\/?a|#n\/a|<na>|[+-]?nan|nat|null|none|indef|\\n|-{1,3}|[?.–—])$/i;
const TRUTH = /^(?:true|false)$/i;
/** Spreadsheets run text that begins so. An apostrophe in front stops them. */
const FORMULA = /^'*\s*[=+\-@]|^'*[\t\r]/;

export function meansNoValue(text: string): boolean {
  return NO_VALUE.test(text.trim());
}

/** 1 for true, 0 for false, NaN for other text. */
export function parseTruth(text: string): number {
  return TRUTH.test(text) ? Number(text.toLowerCase() === 'true') : NaN;
}

/** Whether the text is a number, a date or a truth value, by any convention. */
export function looksLikeValue(text: string): boolean {
  return (
    !Number.isNaN(parseNumber(text, '.')) ||
    !Number.isNaN(parseNumber(text, ',')) ||
    !Number.isNaN(parseDate(text, 'dmy')) ||
    !Number.isNaN(parseDate(text, 'mdy')) ||
    TRUTH.test(text)
  );
}

export function looksLikeWord(text: string): boolean {
  return !meansNoValue(text) && !looksLikeValue(text);
}

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
