/** Chooses how the values of a column are stored, from a look at all of them. */
import { UserError } from '../../../../language/errors';
import type { Chunk, ColumnInfo } from '../../../objects/column';
import {
  bytesPerValue,
  elementsPerValue,
  isFloating,
  type NumericArray,
  type NumericType,
} from '../../../objects/value-types';
import { TYPE_OF_CODE } from '../binary-fields';
import { escapeText } from '../escapes';
import type { WrittenField } from './kept-keywords';
import { copyOf, intoStoredBytes, storageOf } from './stored-bytes';

/** How many values at each end of an integer type are tried as the mark of a missing one. */
const NULL_CANDIDATES = 128;

export interface ValueCoder {
  /** The letter in TFORM. */
  readonly code: string;
  readonly holds: WrittenField['holds'];
  readonly valueBytes: number;
  readonly zero?: bigint;
  /** The stored integer for TNULL. */
  readonly blank?: bigint;
  /** The bytes of a chunk's values from `start` up to `end`. */
  encode(chunk: Chunk, start: number, end: number): Uint8Array;
}

type Chunks = () => Iterable<Chunk>;

function textCoder(chunks: Chunks): ValueCoder {
  let valueBytes = 1;
  for (const { values } of chunks()) {
    for (const value of values) valueBytes = Math.max(valueBytes, escapeText(String(value)).length);
  }
  return {
    code: 'A',
    holds: 'string',
    valueBytes,
    encode({ values }, start, end) {
      const bytes = Buffer.alloc((end - start) * valueBytes);
      for (let index = start; index < end; index++) {
        bytes.write(escapeText(String(values[index])), (index - start) * valueBytes, 'latin1');
      }
      return bytes;
    },
  };
}

const LOGICAL_CODER: ValueCoder = {
  code: 'L',
  holds: 'boolean',
  valueBytes: 1,
  encode({ values, missing }, start, end) {
    const bytes = new Uint8Array(end - start);
    for (let index = start; index < end; index++) {
      if (!missing?.[index]) bytes[index - start] = (values[index] ? 'T' : 'F').charCodeAt(0);
    }
    return bytes;
  },
};

function hasMissing(chunks: Chunks): boolean {
  for (const { missing } of chunks()) if (missing?.includes(1)) return true;
  return false;
}

function asElement(value: bigint, type: NumericType): number | bigint {
  return bytesPerValue(type) === 8 ? value : Number(value);
}

/** A value near an end of the type's range that no cell has. */
function unusedValue(chunks: Chunks, type: NumericType): bigint | undefined {
  const range = 2n ** BigInt(8 * bytesPerValue(type));
  const lowest = type.startsWith('u') ? 0n : -range / 2n;
  const steps = Array.from({ length: NULL_CANDIDATES }, (_, step) => BigInt(step));
  const candidates = [
    ...steps.map((step) => lowest + step),
    ...steps.map((step) => lowest + range - 1n - step),
  ];
  const unused = new Set<unknown>(candidates.map((value) => asElement(value, type)));
  for (const { values, missing } of chunks()) {
    for (let index = 0; index < values.length; index++) {
      if (!missing?.[index]) unused.delete(values[index]);
    }
  }
  const preferred =
    lowest === 0n ? candidates.toSorted((one, other) => Number(other - one)) : candidates;
  return preferred.find((value) => unused.has(asElement(value, type)));
}

function numberCoder(
  type: NumericType,
  read: (values: NumericArray) => NumericArray,
  unused?: bigint,
): ValueCoder {
  const { stored, zero } = storageOf(type);
  const step = elementsPerValue(type);
  const mark = unused === undefined ? undefined : asElement(unused, type);
  return {
    code: Object.keys(TYPE_OF_CODE).find((code) => TYPE_OF_CODE[code] === stored) ?? '',
    holds: isFloating(type) ? 'real' : 'integer',
    valueBytes: bytesPerValue(type),
    zero: zero || undefined,
    blank: unused === undefined ? undefined : unused - zero,
    encode({ values, missing }, start, end) {
      const copy = read((values as NumericArray).subarray(start * step, end * step));
      if (missing && mark !== undefined) {
        for (let index = start; index < end; index++) {
          if (missing[index]) copy[index - start] = mark;
        }
      }
      return intoStoredBytes(copy, type);
    },
  };
}

export function coderFor({ name, type }: ColumnInfo, chunks: Chunks): ValueCoder {
  if (type === 'string') return textCoder(chunks);
  if (type === 'boolean') return LOGICAL_CODER;
  const copy = (values: NumericArray): NumericArray => copyOf(values, type);
  if (isFloating(type) || !hasMissing(chunks)) return numberCoder(type, copy);
  const unused = unusedValue(chunks, type);
  if (unused !== undefined) return numberCoder(type, copy, unused);
  if (bytesPerValue(type) === 8) {
    throw new UserError(`column "${name}" leaves no value free to mark its missing cells`);
  }
  const widen = (values: NumericArray): NumericArray =>
    BigInt64Array.from(values as Iterable<number>, BigInt);
  return numberCoder('int64', widen, -(2n ** 63n));
}
