/** What the stored values of a column mean. */
import type { DecodedArray, SchemaElement } from 'hyparquet';
import { DEFAULT_PARSERS, parseDecimal, parseFloat16 } from 'hyparquet/src/convert.js';
import { dateValue } from '../text/dates';
import { decimalScale, isTimeOfDay, millisecondsOf } from './fields';

const JULIAN_DAY_OF_1970 = 2_440_588n;
const NANOSECONDS_A_DAY = 86_400_000_000_000n;

export type Value = number | bigint | boolean | string;

/** The old timestamp of 96 bits holds a Julian day and the nanoseconds within it. */
function nanosecondsOfInt96(stored: bigint): bigint {
  return ((stored >> 64n) - JULIAN_DAY_OF_1970) * NANOSECONDS_A_DAY + BigInt.asUintN(64, stored);
}

function converterFor(element: SchemaElement): ((stored: never) => Value) | undefined {
  const [milliseconds, scale] = [millisecondsOf(element), decimalScale(element)];
  if (milliseconds) {
    if (isTimeOfDay(element)) return (stored: bigint) => milliseconds(Number(stored)) / 1000;
    return (stored: bigint) =>
      dateValue(
        milliseconds(Number(element.type === 'INT96' ? nanosecondsOfInt96(stored) : stored)),
        'mjd',
      );
  }
  if (scale !== undefined) {
    return (stored: Uint8Array | bigint) =>
      (typeof stored === 'object' ? parseDecimal(stored) : Number(stored)) / 10 ** scale;
  }
  if (element.logical_type?.type === 'FLOAT16') {
    return (stored: Uint8Array) => parseFloat16(stored) ?? NaN;
  }
  if (element.logical_type?.type === 'UUID') {
    return (stored: Uint8Array) => String(DEFAULT_PARSERS.uuidFromBytes(stored));
  }
  if (!element.type?.endsWith('BYTE_ARRAY')) return undefined;
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return (stored: Uint8Array) => decoder.decode(stored);
}

export function converted(stored: DecodedArray, element: SchemaElement): ArrayLike<Value> {
  const convert = converterFor(element);
  return convert
    ? Array.from(stored as unknown as ArrayLike<never>, convert)
    : (stored as ArrayLike<Value>);
}
