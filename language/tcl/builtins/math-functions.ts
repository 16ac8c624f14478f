import { compareNumbers, domainError, doubleResult, negate } from '../runtime/operators';
import type { Runtime } from '../runtime/runtime';
import {
  asNumeric,
  notA,
  notANumber,
  toBoolean,
  toDouble,
  toInteger,
  tooLarge,
} from '../values/convert';
import {
  doubleOf,
  fromBigInt,
  fromWhole,
  isInteger,
  type Integer,
  type Numeric,
} from '../values/numbers';
import { hypotenuse, powerOfDoubles } from '../values/rounded-math';
import { TclError } from '../values/tcl-error';
import { fromBoolean, type Value } from '../values/value';
import type { Builtin } from './builtin';

const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 16807;
const SEED_MASK = 123459876;

/** The Park-Miller generator that Tcl uses, so that a seeded script gives the same numbers. */
class RandomSequence {
  private seed = 1 + Math.floor(Math.random() * (MODULUS - 1));

  restart(seed: Integer): void {
    this.seed = Number(BigInt.asUintN(31, BigInt(seed)));
    if (this.seed === 0 || this.seed === MODULUS) this.seed ^= SEED_MASK;
  }

  next(): number {
    this.seed = (this.seed * MULTIPLIER) % MODULUS;
    return this.seed * (1 / MODULUS);
  }
}

function toNumber(value: Value, expected = 'number'): Numeric {
  const number = asNumeric(value);
  if (number === undefined) throw notA(expected, value);
  if (Number.isNaN(number)) throw notANumber();
  return number;
}

function toWhole(value: Value, round = Math.trunc): Integer {
  const number = toNumber(value);
  if (isInteger(number)) return number;
  if (!Number.isFinite(doubleOf(number))) throw tooLarge();
  return fromWhole(round(doubleOf(number)));
}

function toWide(value: Value): Integer {
  const whole = toWhole(value);
  return typeof whole === 'number' ? whole : fromBigInt(BigInt.asIntN(64, whole));
}

function absolute(value: Value): Numeric {
  const number = toNumber(value);
  return doubleOf(number) < 0 || Object.is(doubleOf(number), -0) ? negate(number) : number;
}

function integerRoot(value: Value): Integer {
  if (doubleOf(toNumber(value)) < 0) {
    throw new TclError('square root of negative argument', domainError().errorCode);
  }
  const square = BigInt(toWhole(value));
  if (square < 2n) return Number(square);
  let root = 1n << BigInt(2 * square.toString(16).length);
  for (let next = (root + square / root) / 2n; next < root; next = (root + square / root) / 2n) {
    root = next;
  }
  return fromBigInt(root);
}

function extreme(sign: number, values: readonly Value[]): Numeric {
  return values
    .map((value) => toNumber(value, 'floating-point number'))
    .reduce((best, next) => (sign * compareNumbers(next, best) > 0 ? next : best));
}

function roundHalfAway(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value));
}

function mathFunction(
  usage: string,
  summary: string,
  apply: (tcl: Runtime, args: Value[]) => Value,
): Builtin {
  const [name, ...parameters] = usage.split(' ');
  const samples = parameters.slice(0, 2).map(() => '1');
  return {
    usage: `tcl::mathfunc::${usage}`,
    summary,
    example: `expr {${name}(${samples.join(', ')})}`,
    run: apply,
    miscounted: (isTooFew) =>
      `${isTooFew ? 'not enough' : 'too many'} arguments for math function "${name}"`,
  };
}

/** A function that needs only its arguments, which compiled code may call directly. */
function pureFunction(usage: string, summary: string, pure: (...args: Value[]) => Value): Builtin {
  const declaration = mathFunction(usage, summary, (_, args) => pure(...args));
  return { ...declaration, pure };
}

function doubleFunction(
  usage: string,
  summary: string,
  onDoubles: (...args: number[]) => number,
): Builtin {
  const declaration = mathFunction(usage, summary, (_, args) =>
    doubleResult(onDoubles(...args.map(toDouble))),
  );
  return { ...declaration, onDoubles };
}

export const MATH_FUNCTIONS: readonly Builtin[] = [
  pureFunction('abs x', 'The size of a number, without its sign.', absolute),
  doubleFunction('acos x', 'The angle in radians whose cosine is x.', Math.acos),
  doubleFunction('asin x', 'The angle in radians whose sine is x.', Math.asin),
  doubleFunction('atan x', 'The angle in radians whose tangent is x.', Math.atan),
  doubleFunction('atan2 y x', 'The direction of the point (x, y) in radians.', Math.atan2),
  pureFunction('bool x', 'A truth value as 0 or 1.', (x) => fromBoolean(toBoolean(x))),
  doubleFunction('ceil x', 'x rounded up, as a double.', Math.ceil),
  doubleFunction('cos x', 'The cosine of x radians.', Math.cos),
  doubleFunction('cosh x', 'The hyperbolic cosine.', Math.cosh),
  doubleFunction('double x', 'A number as a double.', Number),
  pureFunction('entier x', 'The whole part of x, of any size.', (x) => toWhole(x)),
  doubleFunction('exp x', 'e to the power x.', Math.exp),
  doubleFunction('floor x', 'x rounded down, as a double.', Math.floor),
  doubleFunction('fmod x y', 'What remains of x / y, with the sign of x.', (x, y) => x % y),
  doubleFunction('hypot x y', 'The length of the vector (x, y).', hypotenuse),
  pureFunction('int x', 'The whole part of x, cut to 64 bits.', toWide),
  pureFunction('isqrt x', 'The exact whole part of the square root.', integerRoot),
  doubleFunction('log x', 'The natural logarithm.', Math.log),
  doubleFunction('log10 x', 'The logarithm to base 10.', Math.log10),
  doubleFunction('pow x y', 'x to the power y, as a double.', powerOfDoubles),
  pureFunction('round x', 'The nearest integer; a half goes away from 0.', (x) =>
    toWhole(x, roundHalfAway),
  ),
  doubleFunction('sin x', 'The sine of x radians.', Math.sin),
  doubleFunction('sinh x', 'The hyperbolic sine.', Math.sinh),
  doubleFunction('sqrt x', 'The square root.', Math.sqrt),
  doubleFunction('tan x', 'The tangent of x radians.', Math.tan),
  doubleFunction('tanh x', 'The hyperbolic tangent.', Math.tanh),
  pureFunction('wide x', 'The whole part of x, cut to 64 bits.', toWide),
  mathFunction('max x ?y ...?', 'The largest of some numbers.', (_, args) => extreme(1, args)),
  mathFunction('min x ?y ...?', 'The smallest of some numbers.', (_, args) => extreme(-1, args)),
  mathFunction('rand', 'A random number between 0 and 1.', (tcl) =>
    tcl.state(RandomSequence).next(),
  ),
  mathFunction(
    'srand seed',
    'Restarts `rand` from a seed, and gives its first number.',
    (tcl, [seed]) => {
      const sequence = tcl.state(RandomSequence);
      sequence.restart(toInteger(seed));
      return sequence.next();
    },
  ),
];
