/** Any object as rows of text, a few at a time. */
import type { CellRange, Cells, HeaderLine, TableShape } from '../../../webview/data/messages';
import type { Monitor } from '../../compute/monitor';
import { asTable } from '../../objects/as-table';
import { formatCell } from '../../objects/cell-text';
import {
  cellInChunk,
  CHUNK_ROWS,
  describeType,
  type Chunk,
  type Column,
} from '../../objects/column';
import type { StoredObject } from '../../objects/stored-object';
import type { Table } from '../../objects/table';
import type { ValueType } from '../../objects/value-types';

const MOST_ELEMENTS = 100;
const MOST_CHARACTERS = 2000;
const MISSING_ELEMENT = '–';

const tables = new WeakMap<StoredObject, { revision: number; table: Table }>();

/** Kept while the object stays the same, so that its computed columns stay loaded. */
export function viewedTable(object: StoredObject): Table {
  const kept = tables.get(object);
  if (kept?.revision === object.revision) return kept.table;
  const table = asTable(object);
  tables.set(object, { revision: object.revision, table });
  return table;
}

export function shapeOf({ rowCount, columns }: Table): TableShape {
  return {
    rowCount,
    columns: columns.map(({ info }) => ({
      name: info.name,
      detail: info.unit ? `${describeType(info)} · ${info.unit}` : describeType(info),
      alignment: info.type === 'string' || info.vectorLength !== undefined ? 'left' : 'right',
    })),
  };
}

function scalarText(chunk: Chunk, type: ValueType, position: number): string | null {
  const cell = cellInChunk({ ...chunk, offsets: undefined }, type, position);
  if (cell === undefined) return null;
  const text = formatCell(cell, type);
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
}

function cellText(column: Column, row: number): string | null {
  const { type } = column.info;
  const chunk = column.chunk(Math.floor(row / CHUNK_ROWS));
  const place = row % CHUNK_ROWS;
  if (!chunk.offsets) return scalarText(chunk, type, place);
  const start = chunk.offsets[place];
  const length = chunk.offsets[place + 1] - start;
  const elements = Array.from(
    { length: Math.min(length, MOST_ELEMENTS) },
    (_, index) => scalarText(chunk, type, start + index) ?? MISSING_ELEMENT,
  );
  if (length > MOST_ELEMENTS) elements.push(`… ${length - MOST_ELEMENTS} more`);
  return `[${elements.join(', ')}]`;
}

export function cellsOf(table: Table, range: CellRange, monitor: Monitor): Cells {
  const { firstRow, firstColumn } = range;
  const length = Math.max(0, Math.min(range.rows, table.rowCount - firstRow));
  return table.columns.slice(firstColumn, firstColumn + range.columns).map((column) => {
    monitor.safePoint();
    return Array.from({ length }, (_, index) => cellText(column, firstRow + index));
  });
}

export function headerLinesOf({ header }: StoredObject): HeaderLine[] {
  return header.map(({ key, value = '', comment = '' }) => [key, String(value), comment]);
}
