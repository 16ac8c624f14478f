/** SQLite lets any cell hold any kind of value; a column of ours has one type. */
import type { SQLiteValue } from 'node-sqlite3-wasm';
import type { Scalar } from '../../objects/column';
import { DECLARED_TYPES, type SqlType } from './names';

const INTEGER_RANGES: Partial<Record<SqlType, readonly [number, number]>> = {
  boolean: [0, 1],
  int8: [-(2 ** 7), 2 ** 7 - 1],
  uint8: [0, 2 ** 8 - 1],
  int16: [-(2 ** 15), 2 ** 15 - 1],
  uint16: [0, 2 ** 16 - 1],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
  int64: [-(2 ** 63), 2 ** 63 - 1024],
  uint64: [0, 2 ** 63],
};

/** Importing a CSV file leaves empty text where a number is missing. */
function isAbsent(value: SQLiteValue): boolean {
  return value === null || value === '';
}

export function fits(value: SQLiteValue, type: SqlType): boolean {
  if (type === 'string' || isAbsent(value)) return true;
  if (typeof value === 'bigint' && type === 'int64') return true;
  if (typeof value !== 'number' && typeof value !== 'bigint') return false;
  if (type === 'float32') return Math.fround(Number(value)) === value;
  const range = INTEGER_RANGES[type];
  return !range || (Number.isInteger(Number(value)) && value >= range[0] && value <= range[1]);
}

/** The types that a column may have, the best first. The first that fits every value is chosen. */
export function candidateTypes(declared: string): SqlType[] {
  const word = declared.toUpperCase();
  if (/CHAR|CLOB|TEXT/.test(word)) return ['string'];
  const own = (Object.keys(DECLARED_TYPES) as SqlType[]).filter(
    (type) => DECLARED_TYPES[type] === word,
  );
  const isReal = /REAL|FLOA|DOUB|DEC|NUMERIC/.test(word);
  return [...own, ...(isReal ? [] : ['int64' as const]), 'float64', 'string'];
}

/** For a value that fits the type. */
export function cellOf(value: SQLiteValue, type: SqlType): Scalar {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
  if (value === null) return undefined;
  return type !== 'string' && isAbsent(value) ? undefined : value;
}
