/** Arrays whose values come from C expressions. */
import { UserError } from '../../../language/errors';
import { DataArray, elementCount } from '../../objects/data-array';
import { LazyColumn } from '../../objects/lazy-column';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../objects/limits';
import { Table } from '../../objects/table';
import type { Monitor } from '../monitor';
import { forEachBatch, type Evaluation, type Selection } from '../scan';

const INDEX_NAMES = ['x', 'y', 'z'];

function doubles(shape: readonly number[]): { array: DataArray; values: Float64Array } {
  const size = elementCount(shape);
  requireAtMost(size, MAX_ARRAY_ELEMENTS, 'array elements');
  const values = new Float64Array(size);
  return { array: new DataArray('float64', shape, values), values };
}

/** One row for each element, with its indices as x (the fastest), y and z. */
function indexTable({ shape, size }: DataArray): Table {
  let stride = 1;
  const columns = shape.toReversed().map((length, along) => {
    const step = stride;
    stride *= length;
    return new LazyColumn({ name: INDEX_NAMES[along], type: 'float64' }, size, (first, rows) => {
      const values = new Float64Array(rows);
      for (let row = 0; row < rows; row++) values[row] = Math.floor((first + row) / step) % length;
      return { rows, values };
    });
  });
  return new Table(columns);
}

/** An array of doubles, filled from an expression in its indices; with none, of zeros. */
export function arrayOfExpression(
  shape: readonly number[],
  { expression, random }: { readonly expression?: string } & Pick<Selection, 'random'>,
  monitor: Monitor,
): DataArray {
  const { array, values } = doubles(shape);
  if (expression === undefined) return array;
  forEachBatch(indexTable(array), { expressions: [expression], random }, monitor, (batch) => {
    for (let entry = 0; entry < batch.length; entry++) {
      values[batch.rows[entry]] = batch.values[0][entry];
    }
  });
  return array;
}

/** A matrix just large enough for the cells that three expressions give: row, column and value. */
export function matrixOfCells(table: Table, evaluation: Evaluation, monitor: Monitor): DataArray {
  const cells: Float64Array[][] = [];
  const shape = [0, 0];
  forEachBatch(table, evaluation, monitor, ({ length, values }) => {
    const copies = values.map((each) => each.slice(0, length));
    ['row', 'column'].forEach((name, along) => {
      for (const index of copies[along]) {
        if (!(index >= 0)) throw new UserError(`the ${name} of a matrix cannot be ${index}`);
        shape[along] = Math.max(shape[along], Math.floor(index) + 1);
      }
    });
    cells.push(copies);
  });
  if (shape[0] === 0) throw new UserError('no row passes the cut, so the matrix would be empty');
  const { array, values } = doubles(shape);
  for (const [rows, columns, contents] of cells) {
    contents.forEach(
      (value, at) => (values[Math.floor(rows[at]) * shape[1] + Math.floor(columns[at])] = value),
    );
  }
  return array;
}
