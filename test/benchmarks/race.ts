/** Runs rivals in turn, so that a change in the machine's load meets them all alike. */

export interface Lap {
  milliseconds: number;
  result: readonly number[];
}

/** The first rival is the peer, with which the others are compared. */
export type Rivals = Record<string, () => Lap | Promise<Lap>>;

const WARM_UP_ROUNDS = 3;
const ROUNDS = 15;

export function timed(work: () => ArrayLike<number>): Lap {
  const start = performance.now();
  const result = work();
  return { milliseconds: performance.now() - start, result: Array.from(result) };
}

function median(values: readonly number[]) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function printTimes(times: Map<string, number[]>, rows: number) {
  const [peer] = times.values();
  const line = (name: string, cells: string[]) =>
    console.log(`  ${name.padEnd(32)}${cells.map((cell) => cell.padStart(12)).join('')}`);
  line('', ['median ms', 'best ms', 'ns a row', 'speed']);
  for (const [name, laps] of times) {
    const figures = [median(laps), Math.min(...laps), (median(laps) * 1e6) / rows];
    line(
      name,
      [...figures, median(peer) / median(laps)].map((figure) => figure.toFixed(2)),
    );
  }
}

/** Prints the times. Throws if any lap gives another result than the peer's. */
export async function race(title: string, rows: number, rivals: Rivals) {
  const times = new Map(Object.keys(rivals).map((name): [string, number[]] => [name, []]));
  let expected: string | undefined;
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(rivals)) {
      const { milliseconds, result } = await run();
      expected ??= result.join();
      if (result.join() !== expected) throw new Error(`${name} disagrees with the peer: ${title}`);
      if (round >= 0) times.get(name)?.push(milliseconds);
    }
  }
  console.log(`\n${title}; the results agree`);
  printTimes(times, rows);
}
