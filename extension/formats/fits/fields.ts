/** What the two kinds of table share: the names of fields, and text cells. */
import { isUtf8 } from 'node:buffer';
import { uniqueNames } from '../unique-names';
import { ESCAPES_KEY, unescapeText } from './escapes';
import type { Hdu } from './hdu';

export const MAX_FIELDS = 999;

/** Holds a column's name where TTYPE, with its letters, digits and underscores, cannot. */
export const FULL_NAME_KEY = 'TNAME';

const SPACE = 0x20;

/** In the order of the fields, which FITS counts from 1. */
export function fieldNames(hdu: Hdu): string[] {
  const length = hdu.count('TFIELDS', undefined, MAX_FIELDS);
  const nameOf = (field: number): string =>
    hdu.text(`${FULL_NAME_KEY}${field}`) || hdu.text(`TTYPE${field}`).trim() || `col${field}`;
  return uniqueNames(Array.from({ length }, (_, index) => nameOf(index + 1)));
}

/** Gives a reader of the strings in `bytes`, which end at a NUL and lose their trailing blanks. */
export function textReader(hdu: Hdu, bytes: Buffer): (start: number, end: number) => string {
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  const hasEscapes = hdu.value(ESCAPES_KEY) === true;
  return (start, end) => {
    let stop = start;
    while (stop < end && bytes[stop] !== 0) stop++;
    while (stop > start && bytes[stop - 1] === SPACE) stop--;
    const text = bytes.toString(encoding, start, stop);
    return hasEscapes ? unescapeText(text) : text;
  };
}
