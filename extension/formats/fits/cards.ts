/** Turns the 80-character cards of a header into entries. */
import type { HeaderEntry } from '../../objects/data-object';
import { ESCAPES_KEY, unescapeText } from './escapes';

export const CARD_BYTES = 80;
export const BLOCK_BYTES = 2880;
export const KEY_LENGTH = 8;
export const COMMENTARY_KEYS: readonly string[] = ['COMMENT', 'HISTORY', ''];

const QUOTED = /^\s*'((?:[^']|'')*)'\s*(?:\/(.*))?$/s;
/** What careless writers leave: a quote that is not doubled, or text after the closing one. */
const LOOSELY_QUOTED = /^\s*'(.*?)'\s*(?:\/(.*))?$|^\s*'([^']*)/s;
const INTEGER = /^[+-]?\d+$/;
const REAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[ED][+-]?\d+)?$/i;

type ValueAndComment = Omit<HeaderEntry, 'key'>;

function parseBareValue(text: string): HeaderEntry['value'] {
  if (text === '') return undefined;
  if (text === 'T' || text === 'F') return text === 'T';
  if (INTEGER.test(text)) return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
  return REAL.test(text) ? Number(text.replace(/d/i, 'e')) : text;
}

function parseField(field: string): ValueAndComment {
  const quoted = QUOTED.exec(field) ?? LOOSELY_QUOTED.exec(field);
  if (quoted) {
    const value = (quoted[1] ?? quoted[3]).replaceAll("''", "'").trimEnd();
    return { value, comment: quoted[2]?.trim() || undefined };
  }
  const [bare, ...comment] = field.split('/');
  return { value: parseBareValue(bare.trim()), comment: comment.join('/').trim() || undefined };
}

function parseCard(card: string): HeaderEntry {
  const key = card.slice(0, KEY_LENGTH).trim();
  const rest = card.slice(KEY_LENGTH);
  const equals = rest.indexOf('=');
  if (key === 'HIERARCH' && equals > 0) {
    return { key: rest.slice(0, equals).trim(), ...parseField(rest.slice(equals + 1)) };
  }
  if (equals === 0 && !COMMENTARY_KEYS.includes(key)) return { key, ...parseField(rest.slice(1)) };
  return { key, comment: rest.trimEnd() };
}

/** The entry with the card's text added, if the card continues it. */
function continued(entry: HeaderEntry | undefined, card: string): HeaderEntry | undefined {
  if (!card.startsWith('CONTINUE') || typeof entry?.value !== 'string') return undefined;
  const { value, comment } = parseField(card.slice(KEY_LENGTH));
  if (!entry.value.endsWith('&') || typeof value !== 'string') return undefined;
  return {
    key: entry.key,
    value: (entry.value.slice(0, -1) + value).trimEnd(),
    comment: [entry.comment, comment].filter(Boolean).join(' ') || undefined,
  };
}

function unescaped({ key, value, comment }: HeaderEntry): HeaderEntry {
  return {
    key: unescapeText(key),
    value: typeof value === 'string' ? unescapeText(value) : value,
    comment: comment && unescapeText(comment),
  };
}

export function parseCards(cards: readonly string[]): HeaderEntry[] {
  const entries: HeaderEntry[] = [];
  for (const card of cards) {
    const longer = continued(entries.at(-1), card);
    if (longer) entries[entries.length - 1] = longer;
    else if (card.trim() !== '') entries.push(parseCard(card));
  }
  const hasEscapes = entries.some(({ key, value }) => key === ESCAPES_KEY && value === true);
  return hasEscapes ? entries.map(unescaped) : entries;
}
