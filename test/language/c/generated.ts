/** Random C expressions over the doubles x, y and z, each with a plain reference for its value. */
import fc from 'fast-check';

type Value = number | bigint;
type Row = Readonly<Record<string, number>>;

export interface Generated {
  text: string;
  type: string;
  at: (row: Row) => Value;
}

export interface Dialect {
  /** Leaves out conversions that C leaves undefined, so that gcc can be asked. */
  isPortable?: boolean;
  /** Leaves out what has no SIMD form. */
  isVectorizable?: boolean;
}

const INTEGERS: Record<string, [bits: number, isSigned: boolean]> = {
  'signed char': [8, true],
  'unsigned char': [8, false],
  short: [16, true],
  'unsigned short': [16, false],
  int: [32, true],
  unsigned: [32, false],
  long: [64, true],
  'unsigned long': [64, false],
};
const RANKS = ['int', 'unsigned', 'long', 'unsigned long', 'float', 'double'];

function toType(value: Value, type: string): Value {
  if (type === 'double') return Number(value);
  if (type === 'float') return Math.fround(Number(value));
  const [bits, isSigned] = INTEGERS[type];
  const finite = typeof value === 'bigint' || Number.isFinite(value) ? value : 0;
  const whole = typeof finite === 'bigint' ? finite : BigInt(Math.trunc(finite));
  return isSigned ? BigInt.asIntN(bits, whole) : BigInt.asUintN(bits, whole);
}

const common = (...sides: Generated[]) =>
  RANKS[Math.max(0, ...sides.map(({ type }) => RANKS.indexOf(type)))];
const isTrue = (value: Value) => Number(value) !== 0;
const node = (text: string, type: string, at: (row: Row) => Value): Generated => ({
  text: `(${text})`,
  type,
  at: (row) => toType(at(row), type),
});
const literal = (text: string, type: string, value: Value) => node(text, type, () => value);
const cast = (type: string, operand: Generated) =>
  node(`(${type})${operand.text}`, type, operand.at);

/** Written once for numbers; bigints take the same operators. */
const OPERATORS: Record<string, (a: number, b: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '&&': (a, b) => isTrue(a) && isTrue(b),
  '||': (a, b) => isTrue(a) || isTrue(b),
};
const TESTS = ['<', '<=', '>', '>=', '==', '!=', '&&', '||'];

function binary(operator: string, left: Generated, right: Generated) {
  const type = operator === '<<' || operator === '>>' ? common(left) : common(left, right);
  return node(
    `${left.text} ${operator} ${right.text}`,
    TESTS.includes(operator) ? 'int' : type,
    (row) => {
      const [a, b] = [left, right].map((side) => toType(side.at(row), type) as number);
      const result = OPERATORS[operator](a, b);
      return typeof result === 'boolean' ? Number(result) : result;
    },
  );
}

function conditional(test: Generated, first: Generated, second: Generated) {
  const text = `${test.text} ? ${first.text} : ${second.text}`;
  return node(text, common(first, second), (row) =>
    (isTrue(test.at(row)) ? first : second).at(row),
  );
}

const FUNCTIONS: Record<string, (x: number) => number> = {
  sqrt: Math.sqrt,
  fabs: Math.abs,
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  round: (x) => (Math.abs(x % 1) >= 0.5 ? Math.trunc(x) + Math.sign(x) : Math.trunc(x)),
};

function call(name: string, operand: Generated) {
  return node(`${name}(${operand.text})`, 'double', (row) =>
    FUNCTIONS[name](Number(operand.at(row))),
  );
}

function toInteger(type: string, operand: Generated, { isPortable }: Dialect) {
  if (!isPortable || operand.type in INTEGERS) return cast(type, operand);
  const isSmall = binary('<', call('fabs', operand), literal('2e9', 'double', 2e9));
  return cast(type, cast('int', conditional(isSmall, operand, literal('7', 'int', 7))));
}

export function expressions(dialect: Dialect = {}) {
  const allowed = (type: string) => !(dialect.isVectorizable && type.includes('long'));
  const integerTypes = fc.constantFrom(...Object.keys(INTEGERS).filter(allowed));
  const column = fc
    .constantFrom('x', 'y', 'z')
    .map((name) => node(name, 'double', (row) => row[name]));
  const small = fc.integer({ min: 1, max: 31 }).map((n) => literal(`${n}`, 'int', n));
  const constant = fc.constantFrom(
    ...[
      literal('0', 'int', 0),
      literal('-3', 'int', -3),
      literal('2147483647', 'int', 2147483647),
      literal('0xfffffff1', 'unsigned', 0xfffffff1),
      literal('2654435761u', 'unsigned', 2654435761),
      literal('9007199254740993', 'long', 9007199254740993n),
      literal('18446744073709551557ull', 'unsigned long', 18446744073709551557n),
      literal('0.1', 'double', 0.1),
      literal('-2.5', 'double', -2.5),
      literal('1e10', 'double', 1e10),
      literal('0.3f', 'float', 0.3),
    ].filter(({ type }) => allowed(type)),
  );
  const any: fc.Memo<Generated> = fc.memo((depth) => {
    if (depth <= 1) return fc.oneof(column, column, small, constant);
    const part = any(depth - 1);
    const integer = fc
      .tuple(integerTypes, part)
      .map(([type, operand]) => toInteger(type, operand, dialect));
    const positive = integer.map((n) =>
      binary('+', binary('&', n, literal('15', 'int', 15)), literal('1', 'int', 1)),
    );
    const count = dialect.isVectorizable ? small : fc.oneof(small, positive);
    const combine = (
      operators: string[],
      left: fc.Arbitrary<Generated>,
      right: fc.Arbitrary<Generated>,
    ) => fc.tuple(fc.constantFrom(...operators), left, right).map((parts) => binary(...parts));
    return fc.oneof(
      column,
      integer,
      combine(['+', '-', '*'], part, part),
      combine(['/'], part, column),
      combine(TESTS, part, part),
      combine(['+', '-', '*', '&', '|', '^'], integer, integer),
      combine(['/', '%', '<<', '>>'], integer, count),
      part.map((operand) => cast('float', operand)),
      part.map((a) => node(`-${a.text}`, common(a), (row) => -a.at(row))),
      part.map((a) => node(`!${a.text}`, 'int', (row) => Number(!isTrue(a.at(row))))),
      integer.map((a) => node(`~${a.text}`, common(a), (row) => ~a.at(row))),
      fc.tuple(part, part, part).map((parts) => conditional(...parts)),
      fc.tuple(fc.constantFrom(...Object.keys(FUNCTIONS)), part).map((parts) => call(...parts)),
    );
  });
  return any(5);
}

const AWKWARD = [
  0,
  -0,
  1,
  -1,
  0.5,
  -0.5,
  2.5,
  -7.75,
  200,
  -129,
  65537.25,
  2147483647,
  -2147483649,
  3e9,
  1e19,
  1e-310,
  0.1,
  NaN,
  Infinity,
  -Infinity,
];

/** Every awkward value stands in every column, beside several others. */
export const ROWS = Array.from({ length: 3 * AWKWARD.length + 1 }, (_, row) => {
  const at = (shift: number) =>
    AWKWARD[(row + shift * (1 + Math.floor(row / AWKWARD.length))) % AWKWARD.length];
  return { x: at(0), y: at(3), z: at(7) };
});
