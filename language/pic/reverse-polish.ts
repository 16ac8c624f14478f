/** The stack machine of `rpneval`. */
import { didYouMean } from '../suggest';
import { TextWord } from '../word';
import { PicError, Status } from './faults';
import { formatNumber } from './format-number';
import { MATH_FUNCTIONS, type Random } from './math-functions';

interface Surroundings {
  readonly random: Random;
  print(text: string): void;
}

/** Takes values off the stack, the top one last, and gives those that replace them. */
interface Operation {
  readonly takes: number | 'all';
  apply(values: readonly number[], surroundings: Surroundings): readonly number[];
}

function operation(takes: number, compute: (...values: number[]) => number[]): Operation {
  return { takes, apply: (values) => compute(...values) };
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

function variance(values: readonly number[]): number {
  const centre = mean(values);
  return mean(values.map((value) => (value - centre) ** 2));
}

function printStack(values: readonly number[], { print }: Surroundings): readonly number[] {
  print(`${values.map(formatNumber).join(' ')}\n`);
  return values;
}

const SHARED_WITH_ASSIGNMENT = [...MATH_FUNCTIONS].map(
  ([name, { arity, apply }]): [string, Operation] => [
    name,
    { takes: arity, apply: (values, { random }) => [apply(values, random)] },
  ],
);

const OPERATIONS = new Map<string, Operation>([
  ...SHARED_WITH_ASSIGNMENT,
  ['+', operation(2, (y, x) => [y + x])],
  ['-', operation(2, (y, x) => [y - x])],
  ['*', operation(2, (y, x) => [y * x])],
  ['/', operation(2, (y, x) => [y / x])],
  // Adding zero turns -0 into the 0 of integer arithmetic.
  ['%', operation(2, (y, x) => [(Math.trunc(y) % Math.trunc(x)) + 0])],
  // The top of the stack comes first here, unlike everywhere else.
  ['atan2', operation(2, (y, x) => [Math.atan2(x, y)])],
  ['chs', operation(1, (x) => [-x])],
  ['sq', operation(1, (x) => [x * x])],
  ['deg2rad', operation(1, (x) => [(x * Math.PI) / 180])],
  ['rad2deg', operation(1, (x) => [(x * 180) / Math.PI])],
  ['pi', operation(0, () => [Math.PI])],
  ['e', operation(0, () => [Math.E])],
  ['x<>y', operation(2, (y, x) => [x, y])],
  ['pop', operation(1, () => [])],
  ['push', operation(1, (x) => [x, x])],
  ['sum', { takes: 'all', apply: (values) => [sum(values)] }],
  ['product', { takes: 'all', apply: (values) => [values.reduce((y, x) => y * x)] }],
  ['mean', { takes: 'all', apply: (values) => [mean(values)] }],
  ['sigma', { takes: 'all', apply: (values) => [Math.sqrt(variance(values))] }],
  ['sigma2', { takes: 'all', apply: (values) => [variance(values)] }],
  ['sigmean', { takes: 'all', apply: (values) => [Math.sqrt(variance(values)), mean(values)] }],
  ['print', { takes: 'all', apply: printStack }],
]);

export const REVERSE_POLISH_WORDS: readonly string[] = [...OPERATIONS.keys()];

function arithmeticError(message: string): PicError {
  return new PicError(message, Status.badArithmetic);
}

function numberFrom(word: string): number {
  const value = new TextWord(word).number();
  if (value !== undefined) return value;
  const hint = didYouMean(word, REVERSE_POLISH_WORDS);
  throw arithmeticError(`"${word}" is neither a number nor an operation${hint}`);
}

/** Gives the top of the stack. */
export function evaluateReversePolish(
  words: readonly string[],
  surroundings: Surroundings,
): number {
  const stack: number[] = [];
  for (const word of words) {
    const found = OPERATIONS.get(word);
    if (!found) {
      stack.push(numberFrom(word));
      continue;
    }
    const count = found.takes === 'all' ? Math.max(1, stack.length) : found.takes;
    if (stack.length < count) {
      throw arithmeticError(`"${word}" needs ${count} on the stack, which holds ${stack.length}`);
    }
    const taken = stack.splice(stack.length - count);
    for (const value of found.apply(taken, surroundings)) stack.push(value);
  }
  const top = stack.at(-1);
  if (top === undefined) throw arithmeticError('the stack is empty at the end');
  return top;
}
