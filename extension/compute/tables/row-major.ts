/** Between columns and one flat array that holds row after row. */
import type { Column } from '../../objects/column';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../objects/limits';
import { doubleColumn } from '../../objects/memory-column';
import type { Monitor } from '../monitor';
import { doublesOf } from './conversion';

export function toRowMajor(columns: readonly Column[], monitor: Monitor): Float64Array {
  const width = columns.length;
  const size = width * (columns[0]?.rowCount ?? 0);
  requireAtMost(size, MAX_ARRAY_ELEMENTS, 'values');
  const flat = new Float64Array(size);
  columns.forEach((column, at) => {
    const values = doublesOf(column, monitor);
    for (let row = 0; row < values.length; row++) flat[row * width + at] = values[row];
  });
  return flat;
}

/** `flat` must hold whole rows. */
export function fromRowMajor(names: readonly string[], flat: Float64Array): Column[] {
  const width = names.length;
  const values = new Float64Array(flat.length / width);
  return names.map((name, at) => {
    for (let row = 0; row < values.length; row++) values[row] = flat[row * width + at];
    return doubleColumn(name, values);
  });
}
