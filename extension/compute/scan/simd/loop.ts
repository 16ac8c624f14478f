/**
 * Joins the cut, the expressions and the binning of a plan into one function that never branches
 * on the data. It takes a block in three short passes: select, locate, count. In a single pass
 * each row would be one long chain of steps, and the processor could overlap few of them.
 */
import { LoopAssembler, type Assembly } from '../../../../language/c/webassembly/assembler';
import {
  f64x2,
  i32,
  i32x4,
  v128,
  type Code,
} from '../../../../language/c/webassembly/instructions';
import { toBits } from '../../../../language/c/webassembly/integers';
import { finiteMask, infiniteMask } from '../../../../language/c/webassembly/library';
import { byteOffset, LOAD_OVERRUN_BYTES, LOADS } from '../../../../language/c/webassembly/loads';
import { vectorize } from '../../../../language/c/webassembly/vectorize';
import { CHUNK_ROWS } from '../../../objects/column';
import { cellCount, type Plan } from '../kernel';
import { cellOf, LOW_HALVES } from './binning';

/** The rows that are copied in for one call: few enough to stay in the nearest caches. */
export const BLOCK_ROWS = 4096;

/** Every thread holds a copy of the edges. */
const MAX_EDGES = 2 ** 20;
/** Each takes a chunk's worth of memory. */
const MAX_OUTPUTS = 64;
/** Passes touch up to two entries beyond the end of a list. */
const LIST_ROOM = CHUNK_ROWS + 2;
const KEY_BYTES = Int32Array.BYTES_PER_ELEMENT;
const VALUE_BYTES = Float64Array.BYTES_PER_ELEMENT;

/** The loop, and the addresses through which it is fed and read. */
export interface SimdLoop {
  readonly assembly: Assembly;
  readonly inputs: readonly { readonly address: number; readonly valueBytes: number }[];
  /** A mask of the lanes that hold rows. */
  readonly live: number;
  /** Two doubles: the rows in the lanes, counted within the chunk. */
  readonly rows: number;
  /** Twice the number of the chunk's first row. */
  readonly firstRow: number;
  /** A count in each lane. */
  readonly selected: number;
  readonly infinite: number;
  /** Lists. */
  readonly keys: number;
  readonly values: readonly number[];
  /** Two counts for every cell, and two spare ones. */
  readonly counts?: number;
}

/** Gives the address of the count. */
function countLanes(loop: LoopAssembler, masks: readonly Code[]): number {
  const count = loop.state();
  for (const mask of masks) count.update(i32x4.subtract(count.value, mask));
  return count.address;
}

/** Every entry is written, but the end of the list moves on only for those that are kept. */
function emitList(loop: LoopAssembler, kept: Code, store: (lane: number) => Code): void {
  LOW_HALVES.forEach((half, lane) => {
    loop.emit(store(lane));
    loop.setLength(i32.subtract(loop.length, i32x4.extract(half, kept)));
  });
}

/** Of the entries that passed the cut, those that have a cell; and the count of infinite ones. */
function admit(
  loop: LoopAssembler,
  plan: Plan,
  outputs: readonly Code[],
  passed: Code,
): { kept: Code; infinite: number } {
  if (plan.keys === 'rows') return { kept: passed, infinite: countLanes(loop, []) };
  const conditions = outputs.map((value, index) =>
    index < plan.axes.length ? f64x2.equal(value, value) : finiteMask(loop, value),
  );
  const kept = loop.keep(conditions.reduce((all, mask) => v128.and(all, mask), passed));
  const isInfinite = outputs
    .slice(0, plan.axes.length)
    .map((value) => infiniteMask(loop, value))
    .reduce((any, mask) => v128.or(any, mask));
  return { kept, infinite: countLanes(loop, [v128.and(isInfinite, kept)]) };
}

function emitLocatingPass(
  loop: LoopAssembler,
  { axes }: Plan,
  lists: readonly number[],
  keys: number,
): void {
  const coordinates = axes.map((_, along) =>
    loop.keep(v128.load(lists[along], byteOffset(loop.position, VALUE_BYTES))),
  );
  const cells = loop.keep(cellOf(loop, axes, coordinates));
  loop.emit(
    v128.store64Lane(
      0,
      keys,
      byteOffset(loop.position, KEY_BYTES),
      i32x4.packLowHalves(cells, cells),
    ),
  );
  loop.endPass();
}

/** Neighbours count apart, so that neither waits for the other when they share a cell. */
function emitCountingPass(loop: LoopAssembler, cells: number, keys: number): number {
  const counts = loop.reserve(2 * KEY_BYTES * (cells + 1));
  for (const lane of [0, 1]) {
    const [key, count] = [keys, counts].map((base) => base + lane * KEY_BYTES);
    loop.prepare(i32.store(key, byteOffset(loop.length, KEY_BYTES), i32.constant(cells)));
    const offset = byteOffset(i32.load(key, byteOffset(loop.position, KEY_BYTES)), 2 * KEY_BYTES);
    loop.emit(i32.store(count, offset, i32.add(i32.load(count, offset), i32.constant(1))));
  }
  loop.endPass();
  return counts;
}

/** Gives nothing for a plan that must run as JavaScript. */
export function assembleLoop(plan: Plan): SimdLoop | undefined {
  const { program, axes } = plan;
  if (program.outputs.length > MAX_OUTPUTS || axes.some(({ edges }) => edges.length > MAX_EDGES)) {
    return undefined;
  }
  const loop = new LoopAssembler();
  const [live, rows, firstRow] = [loop.state(), loop.state(), loop.state()];
  const inputs = [];
  const cells = [];
  for (const { storedType, isVector } of program.inputs) {
    const load = storedType && !isVector && LOADS[storedType];
    if (!load) return undefined;
    const address = loop.reserve(BLOCK_ROWS * load.bytes + LOAD_OVERRUN_BYTES);
    inputs.push({ address, valueBytes: load.bytes });
    cells.push(loop.keep(load.read(address, byteOffset(loop.position, load.bytes))));
  }

  let needsRows = plan.keys === 'rows';
  const rowNumbers = (): Code => {
    needsRows = true;
    return f64x2.add(firstRow.value, rows.value);
  };
  const code = vectorize(program, loop, { cells, rowNumbers });
  if (!code) return undefined;
  const passed = code.cut ? loop.keep(v128.and(code.cut, live.value)) : live.value;
  const selected = countLanes(loop, [passed]);
  const { kept, infinite } = admit(loop, plan, code.outputs, passed);
  const keys = loop.reserve(LIST_ROOM * KEY_BYTES);
  const lists = code.outputs.map(() => loop.reserve(LIST_ROOM * VALUE_BYTES));
  emitList(loop, kept, (lane) => [
    code.outputs.map((value, index) =>
      v128.store64Lane(lane, lists[index], byteOffset(loop.length, VALUE_BYTES), value),
    ),
    plan.keys === 'rows'
      ? v128.store32Lane(
          LOW_HALVES[lane],
          keys,
          byteOffset(loop.length, KEY_BYTES),
          toBits(loop, rows.value),
        )
      : [],
  ]);
  if (needsRows) rows.update(f64x2.add(rows.value, loop.constant(LOW_HALVES.length)));
  loop.endPass();

  if (plan.keys !== 'rows') emitLocatingPass(loop, plan, lists, keys);
  const counts = plan.keys === 'counts' ? emitCountingPass(loop, cellCount(axes), keys) : undefined;
  const states = {
    live: live.address,
    rows: rows.address,
    firstRow: firstRow.address,
    selected,
    infinite,
  };
  return {
    assembly: loop.finish(),
    inputs,
    ...states,
    keys,
    values: lists.slice(axes.length),
    counts,
  };
}
