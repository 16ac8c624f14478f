/** Feeds chunks to the WebAssembly function, block by block. */
import type { RowSlice } from '../../../../language/c/javascript/row-loop';
import { LANES } from '../../../../language/c/webassembly/assembler';
import { bytesOf, type NumericArray } from '../../../objects/value-types';
import { copyBytes } from '../copy-bytes';
import { cellCount, type Kernel, type Part, type Plan } from '../kernel';
import { instantiate, type Instance } from './instance';
import { assembleLoop, BLOCK_ROWS, type SimdLoop } from './loop';

class SimdKernel {
  private readonly bytes: Buffer;
  private readonly live: BigInt64Array;
  private readonly counts?: Int32Array;
  /** The entries of the current chunk. */
  private selected = 0;

  constructor(
    private readonly plan: Plan,
    private readonly loop: SimdLoop,
    private readonly instance: Instance,
  ) {
    this.bytes = Buffer.from(instance.memory);
    this.live = new BigInt64Array(instance.memory, loop.live, LANES);
    if (plan.keys === 'counts') this.counts = new Int32Array(cellCount(plan.axes));
  }

  run(slice: RowSlice): Part {
    this.runBlocks(slice);
    const { loop, counts, selected } = this;
    const { memory } = this.instance;
    const carried = loop.outputs.slice(this.plan.axes.length);
    return {
      selected,
      invalid: this.takeCount(loop.invalid),
      infinite: this.takeCount(loop.infinite),
      keys: counts ? this.takeCounts(counts) : new Int32Array(memory, loop.keys, selected),
      values: carried.map((address) => new Float64Array(memory, address, selected)),
    };
  }

  private runBlocks({ chunks, start, end, firstRow }: RowSlice): void {
    const { loop } = this;
    const { memory } = this.instance;
    const sources = chunks.map(({ values }) => bytesOf(values as NumericArray));
    new Float64Array(memory, loop.firstRow, LANES).fill(firstRow);
    new Float64Array(memory, loop.rows, LANES).set([start, start + 1]);
    this.live.fill(-1n);
    this.selected = 0;
    for (let from = start; from < end; from += BLOCK_ROWS) {
      const rows = Math.min(BLOCK_ROWS, end - from);
      loop.inputs.forEach(({ address, valueBytes }, slot) => {
        copyBytes(
          sources[slot].subarray(from * valueBytes, (from + rows) * valueBytes),
          this.bytes,
          address,
        );
      });
      const paired = rows - (rows % LANES);
      if (paired > 0) this.runRows(0, paired);
      if (paired < rows) {
        this.live[1] = 0n;
        this.runRows(paired, rows);
      }
    }
  }

  private runRows(position: number, end: number): void {
    // Entries that have been counted need not stay in the lists.
    if (this.counts) this.selected += this.instance.run(position, end, 0);
    else this.selected = this.instance.run(position, end, this.selected);
  }

  /** Adds up the two lanes of a counter, and clears it for the next chunk. */
  private takeCount(address: number): number {
    const halves = new Int32Array(this.instance.memory, address, 2 * LANES);
    const count = halves[0] + halves[2];
    halves.fill(0);
    return count;
  }

  /** Likewise for the cells. */
  private takeCounts(counts: Int32Array): Int32Array {
    const pairs = new Int32Array(this.instance.memory, this.loop.counts, LANES * counts.length);
    for (let cell = 0; cell < counts.length; cell++) {
      counts[cell] = pairs[2 * cell] + pairs[2 * cell + 1];
    }
    pairs.fill(0);
    return counts;
  }
}

/** Gives nothing if the plan does not vectorise. The kernel takes no chunk with `missing` flags. */
export function simdKernel(plan: Plan): Kernel | undefined {
  const loop = assembleLoop(plan);
  const instance = loop && instantiate(loop.assembly);
  if (!loop || !instance) return undefined;
  const kernel = new SimdKernel(plan, loop, instance);
  return (slice) => kernel.run(slice);
}
