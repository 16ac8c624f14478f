/** Feeds chunks to the WebAssembly loop, block by block. */
import type { RowSlice } from '../../../../language/c/javascript/row-loop';
import { bytesOf, type NumericArray } from '../../../objects/value-types';
import { cellCount, type Kernel, type Part, type Plan } from '../kernel';
import { instantiate, type Instance } from './instance';
import { assembleLoop, BLOCK_ROWS, type SimdLoop } from './loop';

class SimdKernel {
  private readonly bytes: Buffer;
  private readonly integers: Int32Array;
  private readonly doubles: Float64Array;
  private readonly counts?: Int32Array;

  constructor(
    plan: Plan,
    private readonly loop: SimdLoop,
    private readonly instance: Instance,
  ) {
    this.bytes = Buffer.from(instance.memory);
    this.integers = new Int32Array(instance.memory);
    this.doubles = new Float64Array(instance.memory);
    if (plan.keys === 'counts') this.counts = new Int32Array(cellCount(plan.axes));
  }

  run(slice: RowSlice): Part {
    const { loop, instance, counts } = this;
    const length = this.runBlocks(slice);
    const selected = this.takeCount(loop.selected);
    const placed = counts ? this.takeCounts(counts) : length;
    return {
      selected,
      invalid: selected - placed,
      infinite: this.takeCount(loop.infinite),
      keys: counts ?? new Int32Array(instance.memory, loop.keys, length),
      values: loop.values.map((address) => new Float64Array(instance.memory, address, length)),
    };
  }

  private runBlocks({ chunks, start, end, firstRow }: RowSlice): number {
    const { loop } = this;
    const sources = chunks.map(({ values }) => bytesOf(values as NumericArray));
    this.setDoubles(loop.firstRow, firstRow, firstRow);
    this.setDoubles(loop.rows, start, start + 1);
    this.bytes.fill(0xff, loop.live, loop.live + 16);
    let length = 0;
    for (let from = start; from < end; from += BLOCK_ROWS) {
      const rows = Math.min(BLOCK_ROWS, end - from);
      loop.inputs.forEach(({ address, valueBytes }, slot) => {
        this.copyIn(sources[slot].subarray(from * valueBytes, (from + rows) * valueBytes), address);
      });
      const paired = rows - (rows % 2);
      if (paired > 0) length = this.runLoop(0, paired, length);
      if (paired < rows) {
        this.bytes.fill(0, loop.live + 8, loop.live + 16);
        length = this.runLoop(paired, rows, length);
      }
    }
    return length;
  }

  /** Entries that have been counted need not stay in the list. */
  private runLoop(position: number, end: number, length: number): number {
    const longer = this.instance.run(position, end, length);
    return this.counts ? 0 : longer;
  }

  /** `fill` with a pattern of the full length is a plain memcpy; `set` reads shared memory slowly. */
  private copyIn(source: Uint8Array, address: number): void {
    this.bytes.fill(source, address, address + source.length);
  }

  private setDoubles(address: number, first: number, second: number): void {
    this.doubles.set([first, second], address / Float64Array.BYTES_PER_ELEMENT);
  }

  /** Adds up the two lanes of a counter, and clears it for the next chunk. */
  private takeCount(address: number): number {
    const at = address / Int32Array.BYTES_PER_ELEMENT;
    const count = this.integers[at] + this.integers[at + 2];
    this.integers.fill(0, at, at + 4);
    return count;
  }

  /** Likewise for the cells. Gives their total. */
  private takeCounts(counts: Int32Array): number {
    const pairs = new Int32Array(this.instance.memory, this.loop.counts, 2 * (counts.length + 1));
    let total = 0;
    for (let cell = 0; cell < counts.length; cell++) {
      total += counts[cell] = pairs[2 * cell] + pairs[2 * cell + 1];
    }
    pairs.fill(0);
    return total;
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
