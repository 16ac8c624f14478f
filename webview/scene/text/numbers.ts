import type { Phrase } from './typeset';

const DOUBLE_DIGITS = 17;
const SINGLE_DIGITS = 9;
const READABLE_DIGITS = 6;

/** The power of ten of a number's first digit. */
export function magnitudeOf(value: number): number {
  return Number(value.toExponential().split('e')[1]);
}

/** `digits` times a power of ten, without the rounding error of a multiplication. */
export function decimal(digits: number, exponent: number): number {
  return Number(`${digits}e${exponent}`);
}

/** With a true minus sign, which is as wide as a plus. */
export function signed(text: string | number): string {
  return String(text).replace('-', '−');
}

export function powerOfTen(exponent: number): Phrase {
  return ['10', { exponent: signed(exponent) }];
}

/** All the digits that a number has, as in 1500 or 1.5×10⁹. */
export function numberPhrase(value: number): Phrase {
  const [mantissa, exponent] = value.toExponential().split('e');
  const magnitude = Number(exponent);
  const plain = String(value);
  const isShort = magnitude >= -4 && magnitude <= 5;
  if (isShort || (!plain.includes('e') && plain.length <= mantissa.length + 4)) {
    return [signed(plain)];
  }
  const power = powerOfTen(magnitude);
  return mantissa === '1' ? power : [`${signed(mantissa)}×`, ...power];
}

export function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(Math.min(Math.max(digits, 1), DOUBLE_DIGITS)));
}

/** In the form that a script reads back. */
function plainText(value: number): string {
  const isHuge = Math.abs(value) >= 1e15;
  return isHuge && Number.isFinite(value) ? value.toExponential() : String(value);
}

/** With just the digits that a difference of `resolution` would change. */
export function formatToResolution(value: number, resolution: number): string {
  if (!Number.isFinite(value) || !(resolution > 0 && resolution < Infinity)) return String(value);
  if (Math.abs(value) < resolution / 2) return '0';
  return plainText(rounded(value, magnitudeOf(value) - magnitudeOf(resolution) + 1));
}

/** A whole number in full, and any other to a readable number of digits. */
export function formatValue(value: number): string {
  return plainText(
    Number.isInteger(value) && Math.abs(value) < 1e15 ? value : rounded(value, READABLE_DIGITS),
  );
}

/** A stored number: a 32-bit float has the fewest digits that name it, so 0.1 is not 0.100000001. */
export function formatStored(value: number): string {
  if (Number.isSafeInteger(value) && Math.abs(value) < 1e10) return String(value);
  if (Math.fround(value) !== value) return plainText(rounded(value, DOUBLE_DIGITS - 3));
  let digits = 1;
  while (digits < SINGLE_DIGITS && Math.fround(rounded(value, digits)) !== value) digits++;
  return plainText(rounded(value, digits));
}
