import type { Table } from '../../objects/table';
import type { Monitor } from '../monitor';
import { javaScriptKernel } from './javascript-kernel';
import type { Part, Plan } from './kernel';
import type { Selection } from './request';
import { slicesOf } from './slices';

/** Gives the part of each chunk, in row order, with the number of the chunk's first row. */
export function* runPlan(
  table: Table,
  plan: Plan,
  selection: Selection,
  monitor: Monitor,
): Generator<readonly [Part, number]> {
  const slices = slicesOf(table, plan.program, selection.rows);
  const kernel = javaScriptKernel(plan, {
    random: selection.random,
    safePoint: () => monitor.safePoint(),
  });
  for (let index = 0; index < slices.count; index++) {
    monitor.progress('Scanning rows', index / slices.count);
    const slice = slices.load(index);
    yield [kernel(slice), slice.firstRow];
  }
}
