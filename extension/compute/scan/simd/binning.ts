/** Finds the cells of two values without a branch. Results are integers in the low half of each lane. */
import type { LoopAssembler } from '../../../../language/c/webassembly/assembler';
import {
  f64x2,
  i32,
  i32x4,
  v128,
  type Code,
} from '../../../../language/c/webassembly/instructions';
import { toBits } from '../../../../language/c/webassembly/integers';
import { cellsAlong, type AxisEdges } from '../kernel';

/** How far, in bins, an edge may lie from where even steps would put it. */
const EDGE_TOLERANCE = 0.25;

/** The 32-bit lanes that hold the low halves of the two 64-bit lanes. */
export const LOW_HALVES = [0, 2] as const;

function lookUp(loop: LoopAssembler, table: number, indices: Code): Code {
  const offsets = loop.keep(
    i32x4.shiftLeft(indices, i32.constant(Math.log2(Float64Array.BYTES_PER_ELEMENT))),
  );
  const [first, second] = LOW_HALVES.map((lane) => i32x4.extract(lane, offsets));
  return v128.load64Lane(1, table, second, v128.loadLowHalf(table, first));
}

/**
 * Arithmetic finds the nearest edge, which no rounding can get wrong by enough to matter.
 * A comparison with that very edge then decides between the two bins beside it.
 */
function cellByNearestEdge(
  loop: LoopAssembler,
  edges: Float64Array,
  scale: number,
  value: Code,
): Code {
  const place = f64x2.multiply(
    f64x2.subtract(value, loop.constant(edges[0])),
    loop.constant(scale),
  );
  const clamped = f64x2.min(loop.constant(edges.length - 1), f64x2.max(loop.constant(0), place));
  const nearest = loop.keep(toBits(loop, clamped));
  // A mask that is set is -1.
  return i32x4.subtract(nearest, f64x2.atLeast(value, lookUp(loop, loop.place(edges), nearest)));
}

/** Counts the edges at or below the value, by a binary search of fixed length. */
function cellBySearch(loop: LoopAssembler, edges: Float64Array, value: Code): Code {
  const padded = new Float64Array(2 ** Math.ceil(Math.log2(edges.length + 1))).fill(NaN);
  padded.set(edges, 1);
  const table = loop.place(padded);
  let count = loop.constant(0n);
  for (let step = padded.length / 2; step >= 1; step /= 2) {
    const probe = lookUp(loop, table + step * Float64Array.BYTES_PER_ELEMENT, count);
    const gain = v128.and(f64x2.atLeast(value, probe), loop.constant(BigInt(step)));
    count = loop.keep(i32x4.add(count, gain));
  }
  return count;
}

function cellAlong(loop: LoopAssembler, { edges }: AxisEdges, value: Code): Code {
  const bins = edges.length - 1;
  const scale = bins / (edges[bins] - edges[0]);
  const isEven = edges.every(
    (edge, index) => Math.abs((edge - edges[0]) * scale - index) < EDGE_TOLERANCE,
  );
  return isEven ? cellByNearestEdge(loop, edges, scale, value) : cellBySearch(loop, edges, value);
}

export function cellOf(
  loop: LoopAssembler,
  axes: readonly AxisEdges[],
  coordinates: readonly Code[],
): Code {
  return axes
    .map((axis, along) => cellAlong(loop, axis, coordinates[along]))
    .reduceRight((outer, cell, along) =>
      i32x4.add(i32x4.multiply(outer, loop.constant(BigInt(cellsAlong(axes[along])))), cell),
    );
}
