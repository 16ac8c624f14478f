import { availableParallelism } from 'node:os';
import type { Table } from '../../objects/table';
import type { Monitor } from '../monitor';
import { chooseKernel } from './choose-kernel';
import type { Part, Plan } from './kernel';
import { poolWorkers } from './pool/pool';
import { SharedScan } from './pool/shared-scan';
import type { Selection } from './request';
import { slicesOf } from './slices';

/** Below this, JavaScript is done before a WebAssembly instance is set up. */
const MIN_VECTORIZED_ROWS = 5000;
/** Below this, a scan is over before other threads could help. */
const MIN_SHARED_ROWS = 500_000;
/** Beyond this, memory cannot feed more threads. */
const MAX_DEFAULT_THREADS = 8;
const MAX_THREADS = 64;

function defaultThreads(): number {
  const wanted = Number.parseInt(process.env.TARTAN_THREADS ?? '', 10);
  return wanted >= 1
    ? Math.min(wanted, MAX_THREADS)
    : Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
}

function mayShare({ program }: Plan, rowCount: number): boolean {
  const readsText = program.inputs.some(({ storedType }) => storedType === 'string');
  return rowCount >= MIN_SHARED_ROWS && program.rowsAreIndependent && !readsText;
}

/** Gives the part of each chunk, in row order, with the number of the chunk's first row. */
export function* runPlan(
  table: Table,
  plan: Plan,
  selection: Selection,
  monitor: Monitor,
): Generator<readonly [Part, number]> {
  const { random, rows, threads = defaultThreads() } = selection;
  const slices = slicesOf(table, plan.program, rows, monitor);
  const { vectorizes = slices.rowCount >= MIN_VECTORIZED_ROWS } = selection;
  const workers = poolWorkers(mayShare(plan, slices.rowCount) ? threads - 1 : 0);
  const kernel = chooseKernel(plan, vectorizes, {
    random,
    print: selection.print ?? ((text) => monitor.notice(text.trimEnd())),
    safePoint: () => monitor.safePoint(),
  });
  const scan = new SharedScan({ plan, vectorizes }, slices, kernel, workers);
  try {
    for (let index = 0; index < slices.count; index++) {
      monitor.progress('Scanning rows', index / slices.count);
      const [part, { firstRow }] = scan.next();
      yield [part, firstRow];
    }
  } finally {
    scan.end();
  }
}
