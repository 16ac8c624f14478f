/** What the two kinds of table share: the names of fields, and text cells. */
import { isUtf8 } from 'node:buffer';
import { textSlicer } from '../text-slicer';
import { uniqueNames } from '../unique-names';
import { ESCAPES_KEY, unescapeText } from './escapes';
import type { Hdu } from './hdu';
import { FULL_NAME_KEY, LONG_UNIT_KEY } from './own-keywords';

export const MAX_FIELDS = 999;

const SPACE = 0x20;

/** In the order of the fields, which FITS counts from 1. */
export function fieldNames(hdu: Hdu): string[] {
  const length = hdu.count('TFIELDS', undefined, MAX_FIELDS);
  const nameOf = (field: number): string =>
    hdu.text(`${FULL_NAME_KEY}${field}`) || hdu.text(`TTYPE${field}`).trim() || `col${field}`;
  return uniqueNames(Array.from({ length }, (_, index) => nameOf(index + 1)));
}

export function fieldUnit(hdu: Hdu, field: number): string | undefined {
  return hdu.text(`TUNIT${field}`) || hdu.text(`${LONG_UNIT_KEY}${field}`) || undefined;
}

/** Gives a reader of the strings in `bytes`, which end at a NUL and lose their trailing blanks. */
export function textReader(hdu: Hdu, bytes: Buffer): (start: number, end: number) => string {
  const slice = textSlicer(bytes, isUtf8(bytes) ? 'utf8' : 'latin1');
  const hasEscapes = hdu.value(ESCAPES_KEY) === true;
  return (start, end) => {
    let stop = start;
    while (stop < end && bytes[stop] !== 0) stop++;
    while (stop > start && bytes[stop - 1] === SPACE) stop--;
    const text = slice(start, stop);
    return hasEscapes ? unescapeText(text) : text;
  };
}
