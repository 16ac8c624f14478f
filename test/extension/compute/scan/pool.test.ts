import { afterEach, beforeAll, expect, it, vi } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import {
  countRows,
  forEachBatch,
  project,
  summarize,
  type Projection,
} from '../../../../extension/compute/scan';
import { poolWorkers, PoolWorker } from '../../../../extension/compute/scan/pool/pool';
import { Axis } from '../../../../extension/objects/axis';
import { Histogram } from '../../../../extension/objects/histogram';
import { Table } from '../../../../extension/objects/table';
import { Stopped } from '../../../../language/errors';
import { generatedColumn, seededRandom } from './tables';

const ROWS = 700_001;
const random = seededRandom(7);
const table = new Table([
  generatedColumn('x', 'float32', ROWS, random),
  generatedColumn('w', 'float64', ROWS, random),
]);

function filled(projection: Projection, monitor = UNMONITORED) {
  const target = new Histogram(projection.expressions.map(() => Axis.regular(30, 0.1, 0.9)));
  project(table, target, projection, monitor);
  return target;
}

beforeAll(
  () => vi.waitUntil(() => poolWorkers(2).every(({ isReady }) => isReady), { timeout: 50_000 }),
  60_000,
);
afterEach(() => vi.restoreAllMocks());

it.each<Projection>([
  { expressions: ['sqrt(x * x + w * w)'], cut: 'w > 0.5' },
  { expressions: ['x', 'w'], weight: 'w - 0.3', rows: { first: 70_001, count: ROWS } },
  { expressions: ['sin(x)'], weight: '1 / w', cut: '_nl % 3' },
])('gives the same bits with any threads and either back end: %j', (projection) => {
  const expected = filled({ ...projection, threads: 1 });
  const { send } = PoolWorker.prototype;
  const replies: boolean[] = [];
  vi.spyOn(PoolWorker.prototype, 'send').mockImplementation(function (
    this: PoolWorker,
    order,
    receiver,
  ) {
    send.call(
      this,
      order,
      receiver && ((reply) => (replies.push(reply.part !== undefined), receiver(reply))),
    );
  });
  for (const options of [{ threads: 2 }, { threads: 3 }, { threads: 3, vectorizes: false }]) {
    expect(filled({ ...projection, ...options })).toEqual(expected);
  }
  // The workers did take part.
  return vi.waitFor(() => {
    poolWorkers(2).forEach((worker) => worker.collect());
    expect(poolWorkers(2).map(({ backlog }) => backlog)).toEqual([0, 0]);
    expect(new Set(replies)).toEqual(new Set([true]));
  }, 50_000);
});

it('hands over batches in row order, and summarises alike', () => {
  let next = 0;
  forEachBatch(
    table,
    { expressions: ['_nl'], threads: 3 },
    UNMONITORED,
    ({ length, rows, values }) => {
      expect([rows[0], values[0][length - 1]]).toEqual([next, next + length - 1]);
      next += length;
    },
  );
  expect(next).toBe(ROWS);
  const [alone, shared] = [1, 3].map((threads) =>
    summarize(table, { expression: 'x / w', threads }, UNMONITORED),
  );
  expect(shared).toEqual(alone);
});

it('lets a scan begin at a safe point of another', () => {
  const projection = { expressions: ['x'], weight: 'w', threads: 3 };
  const expected = filled(projection);
  const progress = () => expect(filled(projection).contents).toEqual(expected.contents);
  expect(filled(projection, { ...UNMONITORED, progress })).toEqual(expected);
});

it('goes on after a fault in a worker, and after a stop', () => {
  expect(() =>
    countRows(table, { cut: '1 / (int)(_nl - 70000)', threads: 3 }, UNMONITORED),
  ).toThrow('divided by zero');
  const progress = (_label: string, fraction: number) => {
    if (fraction > 0) throw new Stopped();
  };
  expect(() =>
    countRows(table, { cut: 'x > 2', threads: 3 }, { ...UNMONITORED, progress }),
  ).toThrow(Stopped);
  expect(countRows(table, { cut: 'x < 2', threads: 3 }, UNMONITORED)).toBe(ROWS);
});

it('keeps code that has a memory on one thread', () => {
  const selection = {
    declarations: 'int next() { static int n; return n++; }',
    cut: 'next() == _nl',
    threads: 3,
  };
  expect(countRows(table, selection, UNMONITORED)).toBe(ROWS);
});
