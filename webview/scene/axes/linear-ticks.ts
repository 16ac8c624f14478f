import { decimal, magnitudeOf, numberPhrase, powerOfTen, signed } from '../text/numbers';
import type { Phrase } from '../text/typeset';
import type { Limits } from './ruler';
import type { TickSet } from './tick-set';

/** `digits` times ten to the `exponent`. */
interface Step {
  readonly digits: number;
  readonly exponent: number;
}

/** The round steps, each with the minor steps that divide it, in tenths. */
const MINOR_STEPS = new Map([
  [1, [2, 5]],
  [2, [5, 10]],
  [5, [10]],
]);
/** Labels with more digits than this have their common part taken out as an offset. */
const MOST_DIGITS = 7;
const PLAIN_MAGNITUDES = { least: -3, most: 5 };
/** Forgives a limit such as 0.1 + 0.2 its rounding error, in steps. */
const TOLERANCE = 1e-9;

/** The multiples of a step within limits, in units of the step's power of ten. */
function multiples({ min, max }: Limits, { digits, exponent }: Step): number[] {
  const size = decimal(digits, exponent);
  const slack = (max - min) * TOLERANCE;
  const found: number[] = [];
  for (let count = Math.floor(min / size); count <= Math.ceil(max / size); count++) {
    const value = decimal(count * digits, exponent);
    if (value >= min - slack && value <= max + slack) found.push(count * digits);
  }
  return found;
}

function digitCount(units: readonly number[]): number {
  return String(Math.max(0, ...units.map(Math.abs))).length;
}

/** The round number that is taken from every label, or 0 if they are short enough as they are. */
function offsetOf(units: readonly number[]): number {
  if (digitCount(units) <= MOST_DIGITS) return 0;
  const [first, last] = [units[0], units[units.length - 1]];
  const roundness = 10 ** digitCount([last - first]);
  // A number among the labels is taken only if it is much rounder, as 1 is than 0.9999999.
  const veryRound = 10 ** (digitCount(units) - 2);
  const within = units.find((unit) => unit % veryRound === 0);
  return within ?? Math.trunc((first > 0 ? first : last) / roundness) * roundness;
}

/** The power of ten that is taken out of every label, or 0 if they are short enough as they are. */
function factorOf(units: readonly number[], exponent: number): number {
  if (units.every((unit) => unit === 0)) return 0;
  const magnitude = digitCount(units) - 1 + exponent;
  const isPlain = magnitude >= PLAIN_MAGNITUDES.least && magnitude <= PLAIN_MAGNITUDES.most;
  const hasFewZeros = magnitude > 0 && magnitude < MOST_DIGITS && exponent < 4;
  return isPlain || hasFewZeros ? 0 : magnitude;
}

function noteOf(factor: number, offset: number): Phrase {
  const times = factor === 0 ? [] : ['×', ...powerOfTen(factor)];
  if (offset === 0) return times;
  const sign = offset > 0 ? '+' : '−';
  return [...times, factor === 0 ? sign : ` ${sign} `, ...numberPhrase(Math.abs(offset))];
}

function tickSet(limits: Limits, step: Step): TickSet {
  const { exponent } = step;
  const units = multiples(limits, step);
  const offset = offsetOf(units);
  const factor = factorOf(
    units.map((unit) => unit - offset),
    exponent,
  );
  const isOnlyZero = units.every((unit) => unit === offset);
  const decimals = isOnlyZero ? 0 : Math.max(0, factor - exponent);
  return {
    major: units.map((unit) => ({
      value: decimal(unit, exponent),
      label: [signed(decimal(unit - offset, exponent - factor).toFixed(decimals))],
    })),
    minorChoices: (MINOR_STEPS.get(step.digits) ?? []).map((digits) =>
      multiples(limits, { digits, exponent: exponent - 1 })
        .filter((tenths) => tenths % (step.digits * 10) !== 0)
        .map((tenths) => decimal(tenths, exponent - 1)),
    ),
    note: noteOf(factor, decimal(offset, exponent)),
  };
}

/** Ticks at round steps, from at most `mostSteps` of them to ever fewer. */
export function linearTickSets(limits: Limits, mostSteps: number): TickSet[] {
  const range = limits.max - limits.min;
  const finest = range / mostSteps;
  const sets: TickSet[] = [];
  for (let exponent = magnitudeOf(finest); exponent <= magnitudeOf(range) + 1; exponent++) {
    for (const digits of MINOR_STEPS.keys()) {
      if (decimal(digits, exponent) >= finest) sets.push(tickSet(limits, { digits, exponent }));
    }
  }
  return sets;
}
