/** The operators that act on each bin, by the names that scripts use. */
import erf from '@stdlib/math-base-special-erf';
import erfc from '@stdlib/math-base-special-erfc';
import { product, quotient, weightedSum, type BinOperation } from './arithmetic';

interface UnaryOperator {
  /** What the result holds in each bin. */
  readonly meaning: string;
  readonly value: (content: number) => number;
}

interface BinaryOperator extends BinOperation {
  readonly meaning: string;
}

const LOG_OF_NOTHING = -1000;

export const UNARY_OPERATORS: Readonly<Record<string, UnaryOperator>> = {
  '~': { meaning: '1 for 0, and 0 for all else', value: (content) => Number(content === 0) },
  abs: { meaning: 'the absolute value', value: Math.abs },
  sign: { meaning: '-1, 0 or 1, as the sign is', value: Math.sign },
  sqrt: { meaning: 'the square root', value: Math.sqrt },
  ssqrt: {
    meaning: 'the square root, or 0 for a negative content',
    value: (content) => Math.sqrt(Math.max(0, content)),
  },
  exp: { meaning: 'the exponential', value: Math.exp },
  log: { meaning: 'the natural logarithm', value: Math.log },
  slog: {
    meaning: `the natural logarithm, or ${LOG_OF_NOTHING} unless the content is positive`,
    value: (content) => (content <= 0 ? LOG_OF_NOTHING : Math.log(content)),
  },
  erf: { meaning: 'the error function', value: erf },
  gerf: {
    meaning: 'the cumulative distribution of the unit Gaussian',
    value: (content) => erfc(-content / Math.SQRT2) / 2,
  },
};

function test(
  condition: string,
  holds: (first: number, second: number) => boolean,
): BinaryOperator {
  return {
    meaning: `1 where ${condition}, else 0`,
    value: (first, second) => Number(holds(first, second)),
  };
}

const POWER: BinaryOperator = { meaning: 'the first to the power of the second', value: Math.pow };

export const BINARY_OPERATORS: Readonly<Record<string, BinaryOperator>> = {
  '+': { meaning: 'the sum', ...weightedSum(1, 1) },
  '-': { meaning: 'the difference', ...weightedSum(1, -1) },
  '*': { meaning: 'the product', ...product() },
  '/': {
    meaning: 'the quotient, or the numerator where the denominator is 0',
    ...quotient(1, (numerator) => numerator),
  },
  '<': test('the first is smaller', (first, second) => first < second),
  '>': test('the first is larger', (first, second) => first > second),
  '<=': test('the first is not larger', (first, second) => first <= second),
  '>=': test('the first is not smaller', (first, second) => first >= second),
  '!=': test('the two differ', (first, second) => first !== second),
  '==': test('the two are equal', (first, second) => first === second),
  '||': test('either is not 0', (first, second) => first !== 0 || second !== 0),
  '&&': test('neither is 0', (first, second) => first !== 0 && second !== 0),
  '**': POWER,
  '^': POWER,
  '|': { meaning: 'the bitwise OR of the whole parts', value: (first, second) => first | second },
  '&': { meaning: 'the bitwise AND of the whole parts', value: (first, second) => first & second },
  min: { meaning: 'the smaller of the two', value: Math.min },
  max: { meaning: 'the larger of the two', value: Math.max },
  hypot: { meaning: 'the two added in quadrature', value: Math.hypot },
};
