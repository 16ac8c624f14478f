/** The text that `printf` makes. A value is converted to what its field asks for. */
import { fixedText, generalText, scientificText } from '../../tcl/values/float-text';
import { truncateToInteger } from '../types';
import { hasSignBit } from './special';

export type Printable = number | bigint | string;

interface Field {
  readonly flags: string;
  readonly precision?: number;
  readonly isLong: boolean;
  readonly conversion: string;
}

const FIELD = /%%|%([-+ #0]*)(\d{0,3})(?:\.(\d{0,2}))?([hlLzjt]*)([diuoxXeEfFgGcs])/g;
const DEFAULT_PRECISION = 6;
const RADIXES: Readonly<Record<string, number>> = { o: 8, x: 16 };

/** How many values a format takes, or nothing if it has a field that we cannot print. */
export function fieldCount(format: string): number | undefined {
  if (format.replace(FIELD, '').includes('%')) return undefined;
  return (format.match(FIELD) ?? []).filter((field) => field !== '%%').length;
}

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
}

/** Gives the sign or prefix, and the digits. */
function integerParts(
  value: Printable,
  { flags, precision = 1, isLong, conversion }: Field,
): string[] {
  let whole = typeof value === 'bigint' ? value : truncateToInteger(Number(value));
  if (whole < 0n && !'di'.includes(conversion)) whole = BigInt.asUintN(isLong ? 64 : 32, whole);
  const digits = (whole < 0n ? -whole : whole)
    .toString(RADIXES[conversion])
    .padStart(precision, '0');
  if ('diu'.includes(conversion)) return [signOf(whole < 0n, flags), digits];
  const prefix = conversion === 'x' ? '0x' : '0';
  return [flags.includes('#') && whole !== 0n ? prefix : '', digits];
}

function realParts(
  value: number,
  { flags, precision = DEFAULT_PRECISION, conversion }: Field,
): string[] {
  const sign = signOf(hasSignBit(value), flags);
  const size = Math.abs(value);
  if (!Number.isFinite(size)) return [sign, size === Infinity ? 'inf' : 'nan'];
  if (conversion === 'g') return [sign, generalText(size, precision || 1, flags.includes('#'))];
  return [sign, (conversion === 'e' ? scientificText : fixedText)(size, precision)];
}

function fieldText(value: Printable, field: Field, width: number): string {
  const { flags, conversion } = field;
  if (conversion === 's') return String(value).slice(0, field.precision);
  if (conversion === 'c') return String.fromCharCode(Number(value));
  const [sign, digits] = 'efg'.includes(conversion)
    ? realParts(Number(value), field)
    : integerParts(value, field);
  const padsWithZeros = flags.includes('0') && !flags.includes('-') && !/^(inf|nan)$/.test(digits);
  return sign + (padsWithZeros ? digits.padStart(width - sign.length, '0') : digits);
}

export function formatted(format: string, values: readonly Printable[]): string {
  let next = 0;
  return format.replace(
    FIELD,
    (whole, flags: string, width: string, precision?: string, size = '', letter = '') => {
      if (whole === '%%') return '%';
      const conversion = letter.toLowerCase();
      const field = {
        flags,
        conversion,
        isLong: /[lzjt]/.test(size),
        precision: precision === undefined ? undefined : Number(precision),
      };
      const text = fieldText(values[next++] ?? '', field, Number(width));
      const cased = letter === conversion ? text : text.toUpperCase();
      return flags.includes('-') ? cased.padEnd(Number(width)) : cased.padStart(Number(width));
    },
  );
}
