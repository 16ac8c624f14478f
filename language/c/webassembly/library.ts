/** The library functions that have a vector form. Each gives the same bits as its JavaScript form. */
import type { LoopAssembler } from './assembler';
import { f64x2, v128, type Code } from './instructions';

/** The operands may be used any number of times. */
type VectorFunction = (loop: LoopAssembler, x: Code, y: Code) => Code;

export function maskToNumber(loop: LoopAssembler, mask: Code): Code {
  return v128.and(mask, loop.constant(1));
}

export function finiteMask(loop: LoopAssembler, x: Code): Code {
  return f64x2.less(f64x2.abs(x), loop.constant(Infinity));
}

export function infiniteMask(loop: LoopAssembler, x: Code): Code {
  return f64x2.equal(f64x2.abs(x), loop.constant(Infinity));
}

function roundHalfAway(loop: LoopAssembler, x: Code): Code {
  const whole = loop.keep(f64x2.trunc(x));
  const step = v128.or(v128.and(x, loop.constant(-0)), loop.constant(1));
  const goesAway = f64x2.atLeast(f64x2.abs(f64x2.subtract(x, whole)), loop.constant(0.5));
  return v128.select(f64x2.add(whole, step), whole, goesAway);
}

function rescaled(factor: number, divisor: number): VectorFunction {
  return (loop, x) =>
    f64x2.divide(f64x2.multiply(x, loop.constant(factor)), loop.constant(divisor));
}

export const VECTOR_FUNCTIONS: ReadonlyMap<string, VectorFunction> = new Map(
  Object.entries<VectorFunction>({
    sqrt: (_, x) => f64x2.sqrt(x),
    fabs: (_, x) => f64x2.abs(x),
    floor: (_, x) => f64x2.floor(x),
    ceil: (_, x) => f64x2.ceil(x),
    trunc: (_, x) => f64x2.trunc(x),
    rint: (_, x) => f64x2.nearest(x),
    nearbyint: (_, x) => f64x2.nearest(x),
    round: roundHalfAway,
    fmin: (_, x, y) => v128.select(y, f64x2.min(x, y), f64x2.notEqual(x, x)),
    fmax: (_, x, y) => v128.select(y, f64x2.max(x, y), f64x2.notEqual(x, x)),
    isnan: (loop, x) => maskToNumber(loop, f64x2.notEqual(x, x)),
    isinf: (loop, x) => maskToNumber(loop, infiniteMask(loop, x)),
    isfinite: (loop, x) => maskToNumber(loop, finiteMask(loop, x)),
    deg2rad: rescaled(Math.PI, 180),
    rad2deg: rescaled(180, Math.PI),
  }),
);
