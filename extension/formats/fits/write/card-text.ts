/** Spells header entries as 80-character cards. */
import type { HeaderEntry } from '../../../objects/data-object';
import { CARD_BYTES, COMMENTARY_KEYS, KEY_LENGTH } from '../cards';
import { ESCAPES_KEY, escapeText } from '../escapes';
import { paddedToBlocks } from '../hdu';

const STANDARD_KEY = /^[A-Z0-9_-]{1,8}$/;
const VALUE_WIDTH = 20;
const SHORTEST_STRING = 8;
/** Leaves room on the card for any number. */
const LONGEST_HIERARCH_KEY = 42;
const CONTINUE_LEAD = 'CONTINUE  ';
/** Neither a doubled quote nor an escape is split between cards. */
const CHARACTER = /''|\\u[0-9a-f]{4}|./g;

function piecesOf(text: string, firstRoom: number, room: number): string[] {
  const pieces = [''];
  for (const character of text.match(CHARACTER) ?? []) {
    const isFull =
      pieces[pieces.length - 1].length + character.length >
      (pieces.length === 1 ? firstRoom : room);
    if (isFull) pieces.push(character);
    else pieces[pieces.length - 1] += character;
  }
  return pieces;
}

function commentaryCards(key: string, text: string): string[] {
  const room = CARD_BYTES - KEY_LENGTH;
  return piecesOf(escapeText(text), room, room).map((piece) => key.padEnd(KEY_LENGTH) + piece);
}

function spellNumber(value: number | bigint): string {
  const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
  const text = isInteger || Math.abs(value) < 1e15 ? String(value) : value.toExponential();
  return text.replace(/^(-?\d)e/, '$1.0e').toUpperCase();
}

function stringCards(lead: string, value: string): string[] {
  // A last ampersand would announce a further card.
  const text = escapeText(value).replace(/&$/, '\\u0026').replaceAll("'", "''");
  const roomAfter = (start: string): number => CARD_BYTES - start.length - "''".length;
  if (text.length <= roomAfter(lead)) return [`${lead}'${text && text.padEnd(SHORTEST_STRING)}'`];
  const pieces = piecesOf(text, roomAfter(lead) - 1, roomAfter(CONTINUE_LEAD) - 1);
  return pieces.map((piece, index) => {
    const mark = index < pieces.length - 1 ? '&' : '';
    return `${index === 0 ? lead : CONTINUE_LEAD}'${piece}${mark}'`;
  });
}

function valueCards(lead: string, value: NonNullable<HeaderEntry['value']>): string[] {
  if (typeof value === 'string') return stringCards(lead, value);
  if (typeof value === 'number' && !Number.isFinite(value)) return stringCards(lead, String(value));
  const text = typeof value === 'boolean' ? 'FT'[Number(value)] : spellNumber(value);
  if (lead.length + text.length > CARD_BYTES) return stringCards(lead, text);
  return [lead + text.padStart(VALUE_WIDTH)];
}

/** An entry that cannot stand as a keyword is still there for people to read. */
export function asComment({ key, value, comment }: HeaderEntry): HeaderEntry {
  const parts = [key, value === undefined ? '' : `= ${value}`, comment && `/ ${comment}`];
  return { key: 'COMMENT', comment: parts.filter(Boolean).join(' ') };
}

function cardsOf(entry: HeaderEntry): string[] {
  const { key, value, comment = '' } = entry;
  const isCommentary = COMMENTARY_KEYS.includes(key);
  if (isCommentary && value === undefined) return commentaryCards(key, comment);
  const longKey = escapeText(key).replace(
    /=|'|\/|^ /g,
    (unfit) => `\\u00${unfit.charCodeAt(0).toString(16)}`,
  );
  if (isCommentary || value === undefined || longKey.length > LONGEST_HIERARCH_KEY) {
    return cardsOf(asComment(entry));
  }
  const lead = STANDARD_KEY.test(key) ? `${key.padEnd(KEY_LENGTH)}= ` : `HIERARCH ${longKey} = `;
  const cards = valueCards(lead, value);
  const last = cards[cards.length - 1];
  if (comment === '' || last.length + ' / '.length >= CARD_BYTES) return cards;
  const room = CARD_BYTES - last.length - ' / '.length;
  return cards.with(-1, `${last} / ${piecesOf(escapeText(comment), room, room)[0]}`);
}

/** The whole header, padded to full blocks. */
export function headerText(entries: readonly HeaderEntry[]): string {
  const cards = entries.flatMap(cardsOf);
  if (cards.some((card) => card.startsWith(CONTINUE_LEAD))) {
    cards.push(
      ...cardsOf({
        key: 'LONGSTRN',
        value: 'OGIP 1.0',
        comment: 'Long strings go on in CONTINUE cards',
      }),
    );
  }
  cards.push(
    ...cardsOf({
      key: ESCAPES_KEY,
      value: true,
      comment: 'Text outside ASCII is written as \\uXXXX',
    }),
    'END',
  );
  const text = cards.map((card) => card.padEnd(CARD_BYTES)).join('');
  return text.padEnd(paddedToBlocks(text.length));
}
