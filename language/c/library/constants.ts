import type { Expression } from '../tree';
import * as types from '../types';
import { RAND_MAX } from './functions';

export interface NamedValue {
  readonly summary: string;
  readonly value: Expression;
}

function named(summary: string, value: number | bigint, type: types.Type): NamedValue {
  return { summary, value: { kind: 'constant', type, value } };
}

function real(summary: string, value: number): NamedValue {
  return named(summary, value, types.DOUBLE);
}

export const CONSTANTS: ReadonlyMap<string, NamedValue> = new Map(
  Object.entries({
    M_PI: real('Pi.', Math.PI),
    M_PI_2: real('Pi / 2.', Math.PI / 2),
    M_PI_4: real('Pi / 4.', Math.PI / 4),
    M_1_PI: real('1 / pi.', 1 / Math.PI),
    M_2_PI: real('2 / pi.', 2 / Math.PI),
    M_2_SQRTPI: real('2 / sqrt(pi).', 2 / Math.sqrt(Math.PI)),
    M_E: real('The base of natural logarithms.', Math.E),
    M_LOG2E: real('log2(e).', Math.LOG2E),
    M_LOG10E: real('log10(e).', Math.LOG10E),
    M_LN2: real('log(2).', Math.LN2),
    M_LN10: real('log(10).', Math.LN10),
    M_SQRT2: real('sqrt(2).', Math.SQRT2),
    M_SQRT1_2: real('sqrt(1/2).', Math.SQRT1_2),
    NAN: real('Not a number.', NaN),
    INFINITY: real('Infinity.', Infinity),
    HUGE_VAL: real('Infinity.', Infinity),
    DBL_MAX: real('The largest double.', Number.MAX_VALUE),
    DBL_MIN: real('The smallest normal double.', 2 ** -1022),
    DBL_EPSILON: real('The step from 1 to the next double.', Number.EPSILON),
    FLT_MAX: named('The largest float.', (2 - 2 ** -23) * 2 ** 127, types.FLOAT),
    FLT_MIN: named('The smallest normal float.', 2 ** -126, types.FLOAT),
    FLT_EPSILON: named('The step from 1 to the next float.', 2 ** -23, types.FLOAT),
    INT_MAX: named('The largest int.', 2n ** 31n - 1n, types.INT),
    INT_MIN: named('The most negative int.', -(2n ** 31n), types.INT),
    UINT_MAX: named('The largest unsigned int.', 2n ** 32n - 1n, types.UNSIGNED),
    LONG_MAX: named('The largest long.', 2n ** 63n - 1n, types.LONG),
    LONG_MIN: named('The most negative long.', -(2n ** 63n), types.LONG),
    ULONG_MAX: named('The largest unsigned long.', 2n ** 64n - 1n, types.UNSIGNED_LONG),
    RAND_MAX: named('The largest result of rand().', BigInt(RAND_MAX), types.INT),
    NULL: named('The pointer to nothing.', 0n, types.INT),
    true: named('1.', 1n, types.INT),
    false: named('0.', 0n, types.INT),
  }),
);

function counter(summary: string, kind: 'row' | 'element' | 'row-count'): NamedValue {
  const operand: Expression = { kind, type: types.DOUBLE };
  return { summary, value: { kind: 'convert', type: types.LONG, operand } };
}

/** What only the code that runs on each row can name. */
export const ROW_VALUES: ReadonlyMap<string, NamedValue> = new Map(
  Object.entries({
    _nl: counter('The number of the row, from 0.', 'row'),
    Entry$: counter('The same as _nl.', 'row'),
    Entries$: counter('The number of rows in the table.', 'row-count'),
    Iteration$: counter('The index of the current element of a vector, from 0.', 'element'),
  }),
);
