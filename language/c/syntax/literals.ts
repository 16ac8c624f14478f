/** The values and types of the numbers, characters and texts that code spells out. */
import { fail } from '../problems';
import type { Constant } from '../tree';
import * as types from '../types';
import type { Token } from './lexer';

const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/;
const DECIMAL_FLOATING = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)([fl]?)$/;
const HEXADECIMAL_FLOATING = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)([fl]?)$/;
const ESCAPE = /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|([^]))/g;
const ESCAPED_CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v', '\n': '' }),
);

function integerLiteral(token: Token, digits: string, suffix: string): Constant {
  const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  const isDecimal = !digits.startsWith('0');
  const type = [types.INT, types.UNSIGNED, types.LONG, types.UNSIGNED_LONG].find(
    (candidate) =>
      !(suffix.includes('u') && candidate.isSigned) &&
      !(suffix.includes('l') && !types.isLong(candidate)) &&
      !(isDecimal && !suffix.includes('u') && candidate === types.UNSIGNED) &&
      types.wrapInteger(value, candidate) === value,
  );
  if (!type) fail(token.span, `the integer ${token.text} does not fit in 64 bits`);
  return { kind: 'constant', type, value };
}

function floatingLiteral(value: number, suffix: string): Constant {
  return suffix === 'f'
    ? { kind: 'constant', type: types.FLOAT, value: Math.fround(value) }
    : { kind: 'constant', type: types.DOUBLE, value };
}

export function numberLiteral(token: Token): Constant {
  const text = token.text.toLowerCase();
  const integer = INTEGER.exec(text);
  if (integer) return integerLiteral(token, integer[1], integer[2]);
  const decimal = DECIMAL_FLOATING.exec(text);
  if (decimal) return floatingLiteral(Number(decimal[1]), decimal[2]);
  const hexadecimal = HEXADECIMAL_FLOATING.exec(text);
  if (!hexadecimal) fail(token.span, `"${token.text}" is not a number`);
  const [, whole, fraction, exponent, suffix] = hexadecimal;
  const scale = 2 ** (Number(exponent) - 4 * fraction.length);
  return floatingLiteral(parseInt(`0${whole}${fraction}`, 16) * scale, suffix);
}

/** What stands between the quotes of a string or character, with its escapes resolved. */
export function quotedText({ text }: Token): string {
  return text.slice(1, -1).replace(ESCAPE, (_, hex?: string, octal?: string, other = '') => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    if (octal) return String.fromCharCode(parseInt(octal, 8));
    return ESCAPED_CHARACTERS.get(other) ?? other;
  });
}

export function characterLiteral(token: Token): Constant {
  const text = quotedText(token);
  if (text.length !== 1) fail(token.span, 'single quotes hold one character; text takes "..."');
  return { kind: 'constant', type: types.INT, value: BigInt(text.charCodeAt(0)) };
}
