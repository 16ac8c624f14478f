const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

const HEX_DIGITS_AFTER: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };
const LAST_CODE_POINT = 0x10ffff;

function readCode(
  source: string,
  from: number,
  end: number,
  radix: number,
  largest: number,
): [text: string, next: number] {
  let code = 0;
  let position = from;
  for (; position < end; position++) {
    const longer = code * radix + parseInt(source[position], radix);
    if (!(longer <= largest)) break;
    code = longer;
  }
  return [String.fromCodePoint(code), position];
}

/** Reads the sequence that starts with the backslash at `at`. */
export function readBackslash(
  source: string,
  at: number,
  end: number,
): [text: string, next: number] {
  if (at + 1 >= end) return ['\\', end];
  const letter = source[at + 1];
  let next = at + 2;
  if (letter === '\n') {
    while (next < end && (source[next] === ' ' || source[next] === '\t')) next++;
    return [' ', next];
  }
  if (letter >= '0' && letter <= '7') {
    return readCode(source, at + 1, Math.min(end, at + 4), 8, 255);
  }
  if (letter in HEX_DIGITS_AFTER && next < end && /[\da-f]/i.test(source[next])) {
    const last = Math.min(end, next + HEX_DIGITS_AFTER[letter]);
    return readCode(source, next, last, 16, LAST_CODE_POINT);
  }
  return [SIMPLE_ESCAPES[letter] ?? letter, next];
}

/** The one substitution made between braces: a backslash and line end become a space. */
export function joinContinuedLines(text: string): string {
  if (!text.includes('\\\n')) return text;
  return text.replace(/\\(?:\n[ \t]*|[^])/g, (found) => (found[1] === '\n' ? ' ' : found));
}

/** The offset of the brace that closes the one at `open`, or `end` if there is none. */
export function closingBrace(source: string, open: number, end: number): number {
  let depth = 0;
  for (let position = open; position < end; position++) {
    const character = source[position];
    if (character === '\\') position++;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return position;
  }
  return end;
}
