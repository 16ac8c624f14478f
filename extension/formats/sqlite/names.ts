/** The words of SQL that stand for our names and types. */
import type { ValueType } from '../../objects/value-types';

/** Any text as an identifier. SQL text ends at a null character, so that is left out. */
export function quoted(name: string): string {
  return `"${name.replaceAll('\0', '').replaceAll('"', '""')}"`;
}

/** Each gives the right affinity in SQLite, and tells Tartan the type again. */
export const DECLARED_TYPES = {
  boolean: 'BOOLEAN',
  int8: 'TINYINT',
  uint8: 'UINT8',
  int16: 'INT16',
  uint16: 'UINT16',
  int32: 'INT32',
  uint32: 'UINT32',
  int64: 'INTEGER',
  uint64: 'UINT64',
  float32: 'FLOAT32',
  float64: 'REAL',
  string: 'TEXT',
} as const satisfies Partial<Record<ValueType, string>>;

export type SqlType = keyof typeof DECLARED_TYPES;
