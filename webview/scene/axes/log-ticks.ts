import { decimal, magnitudeOf, powerOfTen } from '../text/numbers';
import type { Phrase } from '../text/typeset';
import { linearTickSets } from './linear-ticks';
import type { Limits } from './ruler';
import type { TickSet } from './tick-set';

const EVERY_DIGIT = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const ROUND_DIGITS = [1, 2, 5];
const DECADE_STRIDES = [1, 2, 3, 5, 10, 20, 50, 100, 200, 500];
/** With fewer of them in view, the ticks between them are labelled too. */
const ENOUGH_DECADES = 3;
const ENOUGH_ROUND_TICKS = 3;
const PLAIN_MAGNITUDES = { least: -3, most: 4 };
const TOLERANCE = 1e-12;

/** The values within limits that start with one of `digits`, in every `stride`th decade. */
function valuesOf({ min, max }: Limits, digits: readonly number[], stride = 1): number[] {
  const values: number[] = [];
  for (let exponent = magnitudeOf(min); exponent <= magnitudeOf(max) + 1; exponent++) {
    if (exponent % stride === 0) values.push(...digits.map((digit) => decimal(digit, exponent)));
  }
  return values.filter((value) => value >= min * (1 - TOLERANCE) && value <= max * (1 + TOLERANCE));
}

function scientificLabel(value: number): Phrase {
  const digit = value.toExponential()[0];
  const power = powerOfTen(magnitudeOf(value));
  return digit === '1' ? power : [`${digit}×`, ...power];
}

function tickSet(values: number[], minorChoices: number[][]): TickSet {
  const magnitudes = values.map(magnitudeOf);
  const isPlain =
    new Set(magnitudes).size <= ENOUGH_DECADES &&
    magnitudes.every((power) => power >= PLAIN_MAGNITUDES.least && power <= PLAIN_MAGNITUDES.most);
  return {
    major: values.map((value) => ({
      value,
      label: isPlain ? [String(value)] : scientificLabel(value),
    })),
    minorChoices: minorChoices.map((choice) => choice.filter((value) => !values.includes(value))),
    note: [],
  };
}

/** Ticks for a log scale, from many to ever fewer. */
export function logTickSets(limits: Limits, mostSteps: number): TickSet[] {
  const round = valuesOf(limits, ROUND_DIGITS);
  // Over so short a range the scale is almost even, and it has too few round values of its own.
  if (round.length < ENOUGH_ROUND_TICKS) return linearTickSets(limits, mostSteps);
  const decades = valuesOf(limits, [1]);
  const withinDecades = [valuesOf(limits, EVERY_DIGIT), round];
  const byDecade = DECADE_STRIDES.map((stride) =>
    tickSet(valuesOf(limits, [1], stride), stride === 1 ? withinDecades : [decades]),
  );
  if (decades.length >= ENOUGH_DECADES) return byDecade;
  const ends = [round[0], round[round.length - 1]];
  const fewer = decades.length > 1 ? byDecade : [tickSet(ends, withinDecades), ...byDecade];
  return [tickSet(round, withinDecades), ...fewer];
}
