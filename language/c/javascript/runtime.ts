/** All that generated JavaScript can reach. */
import { UserError } from '../../errors';
import { LIBRARY_FUNCTIONS } from '../library/functions';
import type { Pointer } from '../library/pointer';
import { fail, type Span } from '../problems';
import { truncateToInteger } from '../types';

export interface RunOptions {
  /** Numbers in [0, 1) for `drand01()` and its kin. */
  readonly random?: () => number;
  /** Takes what `printf` writes. */
  readonly print?: (text: string) => void;
  /** Called now and then while loops of the code run. It may throw to end them. */
  readonly safePoint?: () => void;
}

/** Generated code, and what it refers to by number. No text of the user's is in `code`. */
export interface Unit {
  readonly code: string;
  readonly texts: readonly string[];
  readonly spans: readonly Span[];
}

const MAX_CALL_DEPTH = 2000;
/** Turns of loops, and calls, between two safe points. */
const FUEL = 20_000;
const CACHED_UNITS = 64;

const NULL_POINTER: Pointer = { values: [], position: 0 };

function refuseToPrint(): never {
  throw new UserError('C code cannot print here');
}

function createRuntime({ texts, spans }: Unit, options: RunOptions): Record<string, unknown> {
  function outside(position: number, values: unknown[], site: number): never {
    if (values === NULL_POINTER.values) fail(spans[site], 'this pointer is null');
    return fail(spans[site], `index ${position} is outside an array of ${values.length}`);
  }
  function within(position: number, values: unknown[], site: number): number {
    return position >= 0 && position < values.length ? position : outside(position, values, site);
  }
  return {
    texts,
    library: LIBRARY_FUNCTIONS.map(({ implementation }) => implementation),
    random: options.random ?? Math.random,
    print: options.print ?? refuseToPrint,
    nullPointer: NULL_POINTER,
    truncate: truncateToInteger,
    within,
    filled: (length: number, value: unknown) => new Array<unknown>(length).fill(value),
    pointer: (values: unknown[], position: number): Pointer => ({ values, position }),
    move: ({ values, position }: Pointer, by: number): Pointer => ({
      values,
      position: position + by,
    }),
    distance: (to: Pointer, from: Pointer) =>
      to.values === from.values ? to.position - from.position : NaN,
    load: ({ values, position }: Pointer, site: number) => values[within(position, values, site)],
    store: ({ values, position }: Pointer, value: unknown, site: number) =>
      (values[within(position, values, site)] = value),
    divisor: (value: number | bigint, site: number) =>
      value || fail(spans[site], 'an integer is divided by zero'),
    deeper: (depth: number, site: number) =>
      depth < MAX_CALL_DEPTH
        ? depth + 1
        : fail(spans[site], `calls are nested too deeply (${MAX_CALL_DEPTH} levels at most)`),
    isFault: (error: unknown) => error instanceof UserError,
    refuel: () => {
      options.safePoint?.();
      return FUEL;
    },
  };
}

type Factory = (runtime: Record<string, unknown>) => unknown;

/** A scan that is repeated, as when a plot is zoomed, finds its code optimised already. */
const factories = new Map<string, Factory>();

function factoryFor(code: string, runtimeNames: readonly string[]): Factory {
  const factory =
    factories.get(code) ??
    (new Function(
      'runtime',
      `'use strict'; const {${runtimeNames.join()}} = runtime; ${code}`,
    ) as Factory);
  if (factories.size >= CACHED_UNITS) factories.clear();
  factories.set(code, factory);
  return factory;
}

/** Turns the engine's own complaint about its stack into one that the user can act on. */
export function guardStack<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    throw new UserError('the C code is nested too deeply');
  }
}

/**
 * Runs the code of a unit, which sets up its global variables and returns a function. The code can
 * reach `additions` by their names.
 */
export function instantiate(unit: Unit, options: RunOptions, additions: object = {}): unknown {
  const runtime = { ...createRuntime(unit, options), ...additions };
  return guardStack(() => factoryFor(unit.code, Object.keys(runtime))(runtime));
}
