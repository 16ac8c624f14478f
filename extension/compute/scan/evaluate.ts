import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../objects/limits';
import type { Table } from '../../objects/table';
import type { Monitor } from '../monitor';
import { compileSelection, expressionSources } from './compile';
import type { Batch, Evaluation, Selection } from './request';
import { runPlan } from './run';

function rowNumbers(keys: Int32Array, firstRow: number, room: Float64Array): Float64Array {
  for (let entry = 0; entry < keys.length; entry++) room[entry] = firstRow + keys[entry];
  return room.subarray(0, keys.length);
}

/** Hands over the entries that pass the cut, in row order, until the visitor returns `'stop'`. */
export function forEachBatch(
  table: Table,
  evaluation: Evaluation,
  monitor: Monitor,
  visit: ((batch: Batch) => void) | ((batch: Batch) => 'stop' | undefined),
): void {
  const program = compileSelection(table, evaluation, expressionSources(evaluation.expressions));
  const parts = runPlan(table, { program, axes: [], keys: 'rows' }, evaluation, monitor);
  let room = new Float64Array(0);
  for (const [{ selected: length, keys, values }, firstRow] of parts) {
    if (length === 0) continue;
    if (room.length < length) room = new Float64Array(2 * length);
    if (visit({ length, rows: rowNumbers(keys, firstRow, room), values }) === 'stop') return;
  }
}

function joined(pieces: readonly Float64Array[], length: number): Float64Array {
  const whole = new Float64Array(length);
  let start = 0;
  for (const piece of pieces) {
    whole.set(piece, start);
    start += piece.length;
  }
  return whole;
}

/** All the entries at once: the row of each, and an array for each expression. */
export function evaluate(
  table: Table,
  evaluation: Evaluation,
  monitor: Monitor,
): { rows: Float64Array; values: Float64Array[] } {
  const rows: Float64Array[] = [];
  const values = evaluation.expressions.map((): Float64Array[] => []);
  let length = 0;
  forEachBatch(table, evaluation, monitor, (batch) => {
    length += batch.length;
    requireAtMost(length * (values.length + 1), MAX_ARRAY_ELEMENTS, 'values');
    rows.push(batch.rows.slice());
    values.forEach((pieces, index) => pieces.push(batch.values[index].slice()));
  });
  return { rows: joined(rows, length), values: values.map((pieces) => joined(pieces, length)) };
}

function distinctCount(rows: Int32Array): number {
  return rows.reduce(
    (count, row, entry) => count + Number(entry === 0 || row !== rows[entry - 1]),
    0,
  );
}

/** The rows that pass the cut. Under a cut on a bare vector, those where some element does. */
export function countRows(table: Table, selection: Selection, monitor: Monitor): number {
  const program = compileSelection(table, selection, []);
  let count = 0;
  for (const [part] of runPlan(table, { program, axes: [], keys: 'rows' }, selection, monitor)) {
    count += program.iteration ? distinctCount(part.keys) : part.selected;
  }
  return count;
}
