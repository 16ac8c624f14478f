/** C's `%f`, `%e` and `%g` for finite, non-negative doubles: exact, with ties going to even. */

/** The most digits that JavaScript's own conversions give. */
const NATIVE_DIGITS = 100;

/** `size` times 10^`power`, rounded to a whole number. */
function scaledDigits(size: number, power: number): string {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, size);
  const biased = view.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(52, view.getBigUint64(0));
  const exponent = Math.max(biased, 1) - 1075;
  const mantissa = biased === 0 ? fraction : fraction | (1n << 52n);
  const numerator = (mantissa << BigInt(Math.max(0, exponent))) * 10n ** BigInt(Math.max(0, power));
  const denominator = (1n << BigInt(Math.max(0, -exponent))) * 10n ** BigInt(Math.max(0, -power));
  const quotient = numerator / denominator;
  const twiceRest = 2n * (numerator % denominator);
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return `${roundsUp ? quotient + 1n : quotient}`;
}

/** JavaScript rounds an exact half upwards. Only a short binary fraction can be such a half. */
function mayBeTie(size: number, decimals: number): boolean {
  return Number.isInteger(size * 2 ** (decimals + 1)) && !Number.isInteger(size * 2 ** decimals);
}

export function fixedText(size: number, decimals: number): string {
  if (size < 1e21 && decimals <= NATIVE_DIGITS && !mayBeTie(size, decimals)) {
    return size.toFixed(decimals);
  }
  const digits = scaledDigits(size, decimals).padStart(decimals + 1, '0');
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** The first `count` significant digits, and the power of ten of the first. */
function significantDigits(size: number, count: number): [digits: string, exponent: number] {
  const [mantissa, power] = size.toExponential(Math.min(count - 1, NATIVE_DIGITS)).split('e');
  const exponent = Number(power);
  const decimals = count - 1 - exponent;
  if (count <= NATIVE_DIGITS && !mayBeTie(size, decimals)) {
    return [mantissa.replace('.', ''), exponent];
  }
  return [scaledDigits(size, decimals).padEnd(count, '0'), exponent];
}

export function scientificText(size: number, decimals: number): string {
  const [digits, exponent] = significantDigits(size, decimals + 1);
  const power = `${Math.abs(exponent)}`.padStart(2, '0');
  return `${digits[0]}${decimals > 0 ? '.' : ''}${digits.slice(1)}e${exponent < 0 ? '-' : '+'}${power}`;
}

export function generalText(size: number, precision: number, keepsZeros: boolean): string {
  const count = Math.max(1, precision);
  const [, exponent] = significantDigits(size, count);
  const isScientific = exponent < -4 || exponent >= count;
  const text = isScientific
    ? scientificText(size, count - 1)
    : fixedText(size, count - 1 - exponent);
  return keepsZeros || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '');
}
