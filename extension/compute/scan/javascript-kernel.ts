/** The kernel that can run any program. */
import { compileRowLoop, type RowSlice } from '../../../language/c/javascript/row-loop';
import type { RunOptions } from '../../../language/c/javascript/runtime';
import type { Program } from '../../../language/c/tree';
import { Axis } from '../../objects/axis';
import { cellCount, cellsAlong, spareCell, type Kernel, type Part, type Plan } from './kernel';

function mostEntries({ iteration }: Program, { chunks, start, end }: RowSlice): number {
  if (!iteration) return end - start;
  const lengths = iteration.vectors.map(({ slot }) => chunks[slot].values.length);
  return Math.min(iteration.limit * Math.max(1, end - start), ...lengths);
}

function addAxis(axis: Axis, coordinates: Float64Array, cells: Int32Array): void {
  const width = cellsAlong(axis);
  for (let entry = 0; entry < cells.length; entry++) {
    const value = coordinates[entry];
    if (!Number.isNaN(value)) cells[entry] = cells[entry] * width + axis.indexOf(value) + 1;
  }
}

function areFinite(values: Float64Array): boolean {
  for (let entry = 0; entry < values.length; entry++) {
    if (!Number.isFinite(values[entry])) return false;
  }
  return true;
}

/** Overwrites `cells` with the cell of each entry. */
function locate(axes: readonly Axis[], outputs: readonly Float64Array[], cells: Int32Array): Part {
  cells.fill(0);
  for (let along = axes.length - 1; along >= 0; along--) {
    addAxis(axes[along], outputs[along], cells);
  }
  const part = {
    selected: cells.length,
    invalid: 0,
    infinite: 0,
    keys: cells,
    values: outputs.slice(axes.length),
  };
  if (outputs.every(areFinite)) return part;

  const spare = spareCell(axes);
  for (let entry = 0; entry < cells.length; entry++) {
    let isInvalid = false;
    let isInfinite = false;
    for (let index = 0; index < outputs.length; index++) {
      const value = outputs[index][entry];
      if (Number.isFinite(value)) continue;
      if (index < axes.length && !Number.isNaN(value)) isInfinite = true;
      else isInvalid = true;
    }
    if (isInvalid) cells[entry] = spare;
    part.invalid += Number(isInvalid);
    part.infinite += Number(isInfinite && !isInvalid);
  }
  return part;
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
