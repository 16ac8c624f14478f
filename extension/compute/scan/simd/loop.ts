/**
 * Joins the cut, the expressions and the binning of a plan into one function that never branches
 * on the data. It takes a block in three short passes: select, locate, count. In a single pass
 * each row would be one long chain of steps, and the processor could overlap few of them.
 */
import { LANES, LoopAssembler, type Assembly } from '../../../../language/c/webassembly/assembler';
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
import { vectorize, type VectorProgram } from '../../../../language/c/webassembly/vectorize';
import { CHUNK_ROWS } from '../../../objects/column';
import { cellCount, spareCell, type Plan } from '../kernel';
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

/** The addresses of the lists of entries. */
interface Lists {
  readonly keys: number;
  /** One for each output of the program. */
  readonly outputs: readonly number[];
}

/** The function, and the addresses through which it is fed and read. */
export interface SimdLoop extends Lists {
  readonly assembly: Assembly;
  readonly inputs: readonly { readonly address: number; readonly valueBytes: number }[];
  /** A mask of the lanes that hold rows. */
  readonly live: number;
  /** Two doubles: the rows in the lanes, counted within the chunk. */
  readonly rows: number;
  /** The number of the chunk's first row, in both lanes. */
  readonly firstRow: number;
  /** A count in each lane. */
  readonly invalid: number;
  readonly infinite: number;
  /** Two counts for every cell. */
  readonly counts?: number;
}

/** Every row is written, but the end of the lists moves on only for those that pass the cut. */
function emitSelection(
  loop: LoopAssembler,
  lists: Lists,
  code: VectorProgram,
  live: Code,
  rows?: Code,
): void {
  const passed = code.cut ? loop.keep(v128.and(code.cut, live)) : live;
  const [keyOffset, valueOffset] = [KEY_BYTES, VALUE_BYTES].map((size) =>
    byteOffset(loop.length, size),
  );
  if (!code.cut) {
    loop.emit(
      code.outputs.map((value, index) => v128.store(lists.outputs[index], valueOffset, value)),
    );
  }
  LOW_HALVES.forEach((half, lane) => {
    if (rows) loop.emit(v128.store32Lane(half, lists.keys, keyOffset, toBits(loop, rows)));
    if (code.cut) {
      loop.emit(
        code.outputs.map((value, index) =>
          v128.store64Lane(lane, lists.outputs[index], valueOffset, value),
        ),
      );
    }
    // A mask that is set is -1.
    loop.setLength(i32.subtract(loop.length, i32x4.extract(half, passed)));
  });
}

/** Gives the masks of the entries that are invalid, and of those that are valid but infinite. */
function emitLocation(loop: LoopAssembler, { axes }: Plan, lists: Lists): [Code, Code] {
  const values = lists.outputs.map((list) => {
    // Whatever lies behind the list must not count as invalid or infinite.
    loop.prepare(v128.store(list, byteOffset(loop.length, VALUE_BYTES), loop.constant(0)));
    return loop.keep(v128.load(list, byteOffset(loop.position, VALUE_BYTES)));
  });
  const coordinates = values.slice(0, axes.length);
  const anyOf = (masks: readonly Code[]): Code => masks.reduce((any, mask) => v128.or(any, mask));
  const isInvalid = loop.keep(
    anyOf([
      ...coordinates.map((value) => f64x2.notEqual(value, value)),
      ...values.slice(axes.length).map((value) => v128.not(finiteMask(loop, value))),
    ]),
  );
  const spare = loop.constant(BigInt(spareCell(axes)));
  const cells = loop.keep(v128.select(spare, cellOf(loop, axes, coordinates), isInvalid));
  loop.emit(
    v128.store64Lane(
      0,
      lists.keys,
      byteOffset(loop.position, KEY_BYTES),
      i32x4.packLowHalves(cells, cells),
    ),
  );
  return [
    isInvalid,
    v128.andNot(anyOf(coordinates.map((value) => infiniteMask(loop, value))), isInvalid),
  ];
}

/** Neighbours count apart, so that neither waits for the other when they share a cell. */
function emitCounting(loop: LoopAssembler, { axes }: Plan, { keys }: Lists): number {
  const counts = loop.reserve(2 * KEY_BYTES * cellCount(axes));
  for (const lane of [0, 1]) {
    const [key, count] = [keys, counts].map((base) => base + lane * KEY_BYTES);
    loop.prepare(i32.store(key, byteOffset(loop.length, KEY_BYTES), i32.constant(spareCell(axes))));
    const offset = byteOffset(i32.load(key, byteOffset(loop.position, KEY_BYTES)), 2 * KEY_BYTES);
    loop.emit(i32.store(count, offset, i32.add(i32.load(count, offset), i32.constant(1))));
  }
  return counts;
}

function emitLoads(
  loop: LoopAssembler,
  { program }: Plan,
): (SimdLoop['inputs'][number] & { cells: Code })[] | undefined {
  const inputs = [];
  for (const { storedType, isVector } of program.inputs) {
    const load = storedType && !isVector && LOADS[storedType];
    if (!load) return undefined;
    const address = loop.reserve(BLOCK_ROWS * load.bytes + LOAD_OVERRUN_BYTES);
    const cells = loop.keep(load.read(address, byteOffset(loop.position, load.bytes)));
    inputs.push({ address, valueBytes: load.bytes, cells });
  }
  return inputs;
}

function isTooLarge({ program, axes }: Plan): boolean {
  return program.outputs.length > MAX_OUTPUTS || axes.some(({ edges }) => edges.length > MAX_EDGES);
}

/** Gives nothing for a plan that must run as JavaScript. */
export function assembleLoop(plan: Plan): SimdLoop | undefined {
  const loop = new LoopAssembler();
  const [live, rows, firstRow, invalid, infinite] = Array.from({ length: 5 }, () => loop.state());
  const inputs = emitLoads(loop, plan);
  if (!inputs || isTooLarge(plan)) return undefined;
  const listsRows = plan.keys === 'rows';
  let needsRows = listsRows;
  const rowNumbers = (): Code => {
    needsRows = true;
    return f64x2.add(firstRow.value, rows.value);
  };
  const code = vectorize(plan.program, loop, {
    cells: inputs.map(({ cells }) => cells),
    rowNumbers,
  });
  if (!code) return undefined;

  const keys = loop.reserve(LIST_ROOM * KEY_BYTES);
  const lists = { keys, outputs: code.outputs.map(() => loop.reserve(LIST_ROOM * VALUE_BYTES)) };
  emitSelection(loop, lists, code, live.value, listsRows ? rows.value : undefined);
  if (needsRows) rows.update(f64x2.add(rows.value, loop.constant(LANES)));
  loop.endPass();
  if (!listsRows) {
    const [isInvalid, isInfinite] = emitLocation(loop, plan, lists);
    invalid.update(i32x4.subtract(invalid.value, isInvalid));
    infinite.update(i32x4.subtract(infinite.value, isInfinite));
    loop.endPass();
  }
  const counts = plan.keys === 'counts' ? emitCounting(loop, plan, lists) : undefined;
  if (counts !== undefined) loop.endPass();
  return {
    assembly: loop.finish(),
    inputs,
    ...lists,
    counts,
    live: live.address,
    rows: rows.address,
    firstRow: firstRow.address,
    invalid: invalid.address,
    infinite: infinite.address,
  };
}
