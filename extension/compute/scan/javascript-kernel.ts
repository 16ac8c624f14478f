/** The kernel that can run any program. */
import { compileRowLoop, type RowSlice } from '../../../language/c/javascript/row-loop';
import type { RunOptions } from '../../../language/c/javascript/runtime';
import type { Program } from '../../../language/c/tree';
import { Axis } from '../../objects/axis';
import { cellCount, cellsAlong, type Kernel, type Part, type Plan } from './kernel';

/** Flags that `locate` keeps for each entry. */
const INVALID = 1;
const INFINITE = 2;

function mostEntries({ iteration }: Program, { chunks, start, end }: RowSlice): number {
  if (!iteration) return end - start;
  const lengths = iteration.vectors.map(({ slot }) => chunks[slot].values.length);
  return Math.min(iteration.limit * Math.max(1, end - start), ...lengths);
}

function addAxis(
  axis: Axis,
  coordinates: Float64Array,
  cells: Int32Array,
  flags: Uint8Array,
): void {
  const width = cellsAlong(axis);
  for (let entry = 0; entry < cells.length; entry++) {
    const value = coordinates[entry];
    if (Number.isNaN(value)) flags[entry] |= INVALID;
    else cells[entry] = cells[entry] * width + axis.indexOf(value) + 1;
    if (Math.abs(value) === Infinity) flags[entry] |= INFINITE;
  }
}

function dropInvalid(entries: Int32Array | Float64Array, flags: Uint8Array): void {
  for (let entry = 0, kept = 0; entry < flags.length; entry++) {
    if ((flags[entry] & INVALID) === 0) entries[kept++] = entries[entry];
  }
}

/** Overwrites `cells` with the cell of each entry, and drops the entries that have none. */
function locate(axes: readonly Axis[], outputs: readonly Float64Array[], cells: Int32Array): Part {
  const selected = cells.length;
  const flags = new Uint8Array(selected);
  const carried = outputs.slice(axes.length);
  cells.fill(0);
  for (let along = axes.length - 1; along >= 0; along--) {
    addAxis(axes[along], outputs[along], cells, flags);
  }
  for (const values of carried) {
    for (let entry = 0; entry < selected; entry++) {
      if (!Number.isFinite(values[entry])) flags[entry] |= INVALID;
    }
  }
  let invalid = 0;
  let infinite = 0;
  for (let entry = 0; entry < selected; entry++) {
    invalid += flags[entry] & INVALID;
    if (flags[entry] === INFINITE) infinite++;
  }
  if (invalid > 0) for (const entries of [cells, ...carried]) dropInvalid(entries, flags);
  const length = selected - invalid;
  const values = carried.map((entries) => entries.subarray(0, length));
  return { selected, invalid, infinite, keys: cells.subarray(0, length), values };
}

function countCells(cells: Int32Array, counts: Int32Array): Int32Array {
  counts.fill(0);
  for (let entry = 0; entry < cells.length; entry++) counts[cells[entry]]++;
  return counts;
}

export function javaScriptKernel(plan: Plan, options: RunOptions): Kernel {
  const { program } = plan;
  const loop = compileRowLoop(program, options);
  const axes = plan.axes.map(({ spacing, edges }) => Axis.restore(spacing, edges, ''));
  const counts = plan.keys === 'counts' ? new Int32Array(cellCount(axes)) : undefined;
  let keys = new Int32Array(0);
  let outputs = program.outputs.map(() => new Float64Array(0));
  return (slice) => {
    const capacity = mostEntries(program, slice);
    if (capacity > keys.length) {
      keys = new Int32Array(capacity);
      outputs = outputs.map(() => new Float64Array(capacity));
    }
    const selected = loop(slice, keys, outputs);
    const rows = keys.subarray(0, selected);
    const values = outputs.map((output) => output.subarray(0, selected));
    if (plan.keys === 'rows') return { selected, invalid: 0, infinite: 0, keys: rows, values };
    const part = locate(axes, values, rows);
    return counts ? { ...part, keys: countCells(part.keys, counts) } : part;
  };
}
