/** Turns values into the bytes that a file holds. */
import { bytesOf, viewAs, type NumericArray, type NumericType } from '../../../objects/value-types';
import { flipSignBits, SHIFTED_TYPES, swapBytes } from '../coding';

interface Storage {
  readonly stored: NumericType;
  /** For BZERO or TZERO. */
  readonly zero: bigint;
}

export function storageOf(type: NumericType): Storage {
  const shifted = SHIFTED_TYPES.find((each) => each.type === type);
  return { stored: shifted?.stored ?? type, zero: BigInt(shifted?.zero ?? 0) };
}

export function copyOf(values: NumericArray, type: NumericType): NumericArray {
  return viewAs(type, new Uint8Array(bytesOf(values)).buffer);
}

/** Takes over `values`, which must be a copy. */
export function intoStoredBytes(values: NumericArray, type: NumericType): Uint8Array {
  if (storageOf(type).zero !== 0n) flipSignBits(values);
  swapBytes(values);
  return bytesOf(values);
}
