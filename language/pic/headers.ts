/** Reads the opening line of a block, from the words that follow its keyword. */
import { TextWord } from '../word';
import { PicError, Status } from './faults';
import { formatNumber, leadingNumber } from './format-number';

const COMPARE = new Map<string, (left: string, right: string) => boolean>([
  ['==', (left, right) => left === right],
  ['!=', (left, right) => left !== right],
  ['<', (left, right) => leadingNumber(left) < leadingNumber(right)],
  ['>', (left, right) => leadingNumber(left) > leadingNumber(right)],
  ['<=', (left, right) => leadingNumber(left) <= leadingNumber(right)],
  ['>=', (left, right) => leadingNumber(left) >= leadingNumber(right)],
]);

export const COMPARISONS: readonly string[] = [...COMPARE.keys()];

/** The most that `toFixed` accepts. */
const MOST_DECIMALS = 100;

export function testCondition(words: readonly string[]): boolean {
  const [open, left, comparison, right, close, then] = words;
  if (words.length !== 6 || open !== '(' || close !== ')' || then !== 'then') {
    const message = 'should be "if ( a == b ) then", with a space between all the words';
    throw new PicError(message, Status.malformedCondition);
  }
  const compare = COMPARE.get(comparison);
  if (compare) return compare(left, right);
  const message = `expected one of ${COMPARISONS.join(' ')} but got "${comparison}"`;
  throw new PicError(message, Status.malformedCondition);
}

export function loopError(message: string): PicError {
  return new PicError(message, Status.malformedLoop);
}

/** The words inside `( ... )`, or undefined if they are not so enclosed. */
export function enclosedWords(words: readonly string[]): readonly string[] | undefined {
  return words[0] === '(' && words.at(-1) === ')' ? words.slice(1, -1) : undefined;
}

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.').at(1)?.length ?? 0) - Number(exponent));
}

function* countUp(first: number, end: number, step: number, isReal: boolean): Generator<string> {
  const decimals = Math.max(decimalsOf(first), decimalsOf(step));
  const rounds = decimals > 0 && decimals <= MOST_DECIMALS;
  for (let turn = 0; ; turn++) {
    // Rounding to the decimals that were typed makes three steps of 0.1 come to 0.3.
    const exact = first + turn * step;
    const value = rounds ? Number(exact.toFixed(decimals)) + 0 : exact;
    if (value >= end) return;
    yield isReal ? formatNumber(value) : String(value);
  }
}

/** The values of `first:end` or `first:end:step`. They stay below the end. */
export function rangeValues(range: string): Iterable<string> {
  const numbers = range.split(':').map((part) => new TextWord(part).number() ?? NaN);
  const [first, end, step = 1] = numbers;
  const isWellFormed =
    numbers.length <= 3 && Number.isFinite(first + step) && !Number.isNaN(end ?? NaN);
  if (!isWellFormed) throw loopError(`expected first:end or first:end:step but got "${range}"`);
  if (first < end && step <= 0) throw loopError(`a step of ${step} never reaches ${end}`);
  const isReal = range.includes('.') || !Number.isInteger(first) || !Number.isInteger(step);
  return countUp(first, end, step, isReal);
}
