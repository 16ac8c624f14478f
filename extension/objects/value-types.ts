/** The types of the values in columns and arrays, and the typed arrays that hold them. */

/** A boolean is 0 or 1. A complex number takes two neighbouring elements: real, then imaginary. */
const ARRAY_CLASSES = {
  boolean: Uint8Array,
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  float32: Float32Array,
  float64: Float64Array,
  complex64: Float32Array,
  complex128: Float64Array,
} as const;

export type NumericType = keyof typeof ARRAY_CLASSES;
export type ValueType = NumericType | 'string';

export const NUMERIC_TYPES = Object.keys(ARRAY_CLASSES) as readonly NumericType[];

export type BigIntArray = BigInt64Array | BigUint64Array;
export type NumberArray =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array;
export type NumericArray = NumberArray | BigIntArray;

export function isComplex(type: ValueType): boolean {
  return type === 'complex64' || type === 'complex128';
}

export function isFloating(type: ValueType): boolean {
  return type === 'float32' || type === 'float64' || isComplex(type);
}

export function isBigIntArray(values: unknown): values is BigIntArray {
  return values instanceof BigInt64Array || values instanceof BigUint64Array;
}

/** Typed-array elements that one value takes. */
export function elementsPerValue(type: ValueType): number {
  return isComplex(type) ? 2 : 1;
}

export function bytesPerValue(type: NumericType): number {
  return ARRAY_CLASSES[type].BYTES_PER_ELEMENT * elementsPerValue(type);
}

/** Sees a whole buffer as values of one type. */
export function viewAs(type: NumericType, buffer: ArrayBufferLike): NumericArray {
  const ArrayClass: new (buffer: ArrayBufferLike) => NumericArray = ARRAY_CLASSES[type];
  return new ArrayClass(buffer);
}

/** Zeroed room for `count` values, in memory that workers can read without a copy. */
export function allocateShared(type: NumericType, count: number): NumericArray {
  return viewAs(type, new SharedArrayBuffer(count * bytesPerValue(type)));
}

export function bytesOf(values: NumericArray): Uint8Array {
  return new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
}

/** The values as ordinary numbers; only 64-bit integers need a copy. */
export function asNumbers(values: NumericArray): NumberArray {
  return isBigIntArray(values) ? Float64Array.from(values, Number) : values;
}

/** The shortest text that reads back as the same value of its type: a float32 0.1 is `0.1`. */
export function formatValue(value: number | bigint | string, type: ValueType): string {
  if (typeof value !== 'number') return String(value);
  if (type === 'boolean') return value ? 'true' : 'false';
  if ((type === 'float32' || type === 'complex64') && Number.isFinite(value)) {
    for (let digits = 1; digits <= 9; digits++) {
      const rounded = Number(value.toPrecision(digits));
      if (Math.fround(rounded) === value) return String(rounded);
    }
  }
  return String(value);
}
