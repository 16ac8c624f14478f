/** Puts the pages of one column of one row group together, straight into typed arrays. */
import type { ColumnMetaData } from 'hyparquet';
import type { Chunk } from '../../objects/column';
import { requireAtMost } from '../../objects/limits';
import { allocateShared, isFloating } from '../../objects/value-types';
import { levelsOf, type Field } from './fields';
import { pagesOf, type Page } from './pages';
import type { Value } from './values';

const MAX_GROUP_VALUES = 250_000_000;

export type GroupColumn = Pick<ColumnMetaData, 'codec' | 'num_values'>;

function assemble(pages: Iterable<Page>, field: Field, rows: number, total: number): Chunk {
  const { type, vectorLength } = field.info;
  const levels = levelsOf(field);
  const values =
    type === 'string' ? new Array<string>(total).fill('') : allocateShared(type, total);
  const target = values as Record<number, Value>;
  const offsets = vectorLength === undefined ? undefined : new Uint32Array(rows + 1);
  let missing: Uint8Array | undefined;
  let [row, size] = [0, 0];
  for (const page of pages) {
    let next = 0;
    for (let index = 0; index < page.count; index++) {
      if (!offsets || page.repetitions[index] === 0) row++;
      const level = page.definitions[index];
      if (level === levels.value) target[size++] = page.values[next++];
      else if (level >= levels.element) {
        if (isFloating(type)) target[size++] = NaN;
        else (missing ??= new Uint8Array(total))[size++] = 1;
      }
      if (offsets) offsets[row] = size;
    }
    if (next > page.values.length) throw new Error('a page has too few values');
  }
  if (row !== rows) throw new Error(`it holds ${row} rows, not ${rows}`);
  return {
    rows,
    values: Array.isArray(values) ? values.slice(0, size) : values.subarray(0, size),
    offsets,
    missing,
  };
}

export function decodeColumn(
  bytes: Uint8Array,
  field: Field,
  { codec, num_values }: GroupColumn,
  rows: number,
): Chunk {
  const total = Number(num_values);
  if (total < rows || (total > rows && field.info.vectorLength === undefined)) {
    throw new Error(`it holds ${total} values for ${rows} rows`);
  }
  requireAtMost(total, MAX_GROUP_VALUES, 'values in a row group');
  return assemble(pagesOf(bytes, total, field, codec), field, rows, total);
}
