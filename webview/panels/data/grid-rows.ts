/** The elements of the rows that are in view. */
import type { CellRange, ColumnHeading } from '../../data/messages';
import type { CellCache } from './cell-cache';
import type { ColumnLayout } from './column-layout';
import { element } from './elements';
import type { Place } from './grid-keys';
import { ROW_HEIGHT } from './row-scroll';

export const HEADING_HEIGHT = 42;
export const ACTIVE_CELL = 'active-cell';

export interface Sheet {
  readonly headings: readonly ColumnHeading[];
  readonly layout: ColumnLayout;
  readonly cache: CellCache;
  readonly range: CellRange;
  readonly active: Place;
  readonly topRow: number;
  readonly scrollLeft: number;
  /** The width of the row numbers. */
  readonly gutter: number;
}

function sequence(first: number, length: number): number[] {
  return Array.from({ length }, (_, index) => first + index);
}

/** ARIA counts from 1, and counts the headings and the row numbers too. */
function ariaIndex(position: number): string {
  return String(position + 2);
}

function placed(cell: HTMLElement, column: number, sheet: Sheet): HTMLElement {
  const { layout, gutter, scrollLeft, headings } = sheet;
  cell.classList.add(headings[column].alignment);
  cell.dataset.column = String(column);
  cell.ariaColIndex = ariaIndex(column);
  cell.style.left = `${gutter + layout.leftOf(column) - scrollLeft}px`;
  cell.style.width = `${layout.widthOf(column)}px`;
  return cell;
}

function rowOf(row: number, number: HTMLElement, cells: HTMLElement[], sheet: Sheet): HTMLElement {
  number.style.width = `${sheet.gutter}px`;
  const made = element('div', { role: 'row' }, number, ...cells);
  made.ariaRowIndex = ariaIndex(row);
  return made;
}

function headingCell(column: number, sheet: Sheet): HTMLElement {
  const { name, detail } = sheet.headings[column];
  const cell = element(
    'div',
    { role: 'columnheader', title: `${name}\nClick for its statistics` },
    element('div', { className: 'name' }, name),
    element('div', { className: 'detail' }, detail),
  );
  cell.classList.toggle('current', column === sheet.active.column);
  return placed(cell, column, sheet);
}

function valueCell(row: number, column: number, sheet: Sheet): HTMLElement {
  const text = sheet.cache.cellAt(row, column);
  const cell = element('div', { role: 'gridcell' }, text === null ? '–' : (text ?? ''));
  if (text === null) cell.ariaLabel = 'missing';
  cell.classList.toggle('absent', text === null || text === 'NaN');
  if (row === sheet.active.row && column === sheet.active.column) cell.id = ACTIVE_CELL;
  cell.dataset.row = String(row);
  return placed(cell, column, sheet);
}

export function rowsOf(sheet: Sheet): HTMLElement[] {
  const { range, topRow, active } = sheet;
  const columns = sequence(range.firstColumn, range.columns);
  const corner = element('div', { role: 'columnheader', className: 'number' }, 'row');
  const headings = rowOf(
    -1,
    corner,
    columns.map((column) => headingCell(column, sheet)),
    sheet,
  );
  headings.className = 'headings';
  headings.style.height = `${HEADING_HEIGHT}px`;
  const rows = sequence(range.firstRow, range.rows).map((row) => {
    const number = element('div', { role: 'rowheader', className: 'number' }, String(row));
    const made = rowOf(
      row,
      number,
      columns.map((column) => valueCell(row, column, sheet)),
      sheet,
    );
    made.classList.toggle('odd', row % 2 === 1);
    made.classList.toggle('current', row === active.row);
    made.style.top = `${Math.round(HEADING_HEIGHT + (row - topRow) * ROW_HEIGHT)}px`;
    made.style.height = made.style.lineHeight = `${ROW_HEIGHT}px`;
    return made;
  });
  return [headings, ...rows];
}
