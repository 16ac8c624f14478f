import type { Cell } from './column';
import { formatValue, type ValueType } from './value-types';

/** A cell as people read it. A missing value is empty, and a vector stands in brackets. */
export function formatCell(cell: Cell, type: ValueType): string {
  if (cell === undefined) return '';
  if (typeof cell !== 'object') return formatValue(cell, type);
  if ('real' in cell) {
    return `(${formatValue(cell.real, type)},${formatValue(cell.imaginary, type)})`;
  }
  return `[${cell.map((value) => formatCell(value, type)).join(', ')}]`;
}
