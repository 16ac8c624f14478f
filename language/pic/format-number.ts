/** How piapp writes a number, and how it reads one. */

const PLAIN_DIGITS = 6;
const DECIMALS_TO_TRY = [7, 9, 11, 13, 15];
const MOST_DECIMALS = 17;
/** As many as `toExponential` gives; enough to tell an exact tie from a near one. */
const EXACT_DECIMALS = 100;

function withTwoDigitExponent(text: string): string {
  return text.replace(/e([-+])(\d)$/, 'e$10$2');
}

/** C's `%.*e`, which rounds an exact tie to the even digit where JavaScript rounds it up. */
function exponential(value: number, decimals: number): string {
  const tie = /^(.*[02468])5(e.*)$/.exec(value.toExponential(decimals + 1));
  const isExactTie = tie && value.toExponential(EXACT_DECIMALS).replace(/0*e/, 'e') === tie[0];
  return withTwoDigitExponent(isExactTie ? tie[1] + tie[2] : value.toExponential(decimals));
}

/** C's `%g`, for a value that its six digits hold exactly. */
function plain(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 10 ** PLAIN_DIGITS) return String(value);
  return withTwoDigitExponent(value.toExponential());
}

/** The first of `%g`, `%.7e`, `%.9e` ... `%.15e` that reads back exactly, or else `%.17e`. */
export function formatNumber(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  if (Number(value.toPrecision(PLAIN_DIGITS)) === value) return plain(value);
  for (const decimals of DECIMALS_TO_TRY) {
    const text = exponential(value, decimals);
    if (Number(text) === value) return text;
  }
  return exponential(value, MOST_DECIMALS);
}

/** C's `atof`: the number that the text starts with, or 0. */
export function leadingNumber(text: string): number {
  const value = parseFloat(text);
  if (!Number.isNaN(value)) return value;
  if (/^\s*[-+]?nan$/i.test(text)) return NaN;
  if (/^\s*[-+]?inf(inity)?$/i.test(text)) return text.includes('-') ? -Infinity : Infinity;
  return 0;
}
