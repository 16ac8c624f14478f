/** `string is`. */
import { CHARACTER_CLASSES } from '../regexp/classes';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { asNumeric, toList } from '../values/convert';
import { MalformedList } from '../values/list-syntax';
import { isInteger, parseBoolean } from '../values/numbers';
import { fromBoolean, toText, type Value } from '../values/value';
import { Misuse, type Builtin } from './builtin';

/** Gives undefined if the value belongs to the class, else the index at which it fails. */
type Check = (value: Value) => number | undefined;

const INTEGER_START = /^\s*[-+]?(0x[\da-f]+|0o[0-7]+|0b[01]+|0[0-7]*|\d+)\s*/i;
const DOUBLE_START = /^\s*[-+]?(0x[\da-f]+|(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan)\s*/i;

function characters(members: string): Check {
  let outsider: RegExp | undefined;
  return (value) => (outsider ??= new RegExp(`[^${members}]`, 'u')).exec(toText(value))?.index;
}

function integerBelow(limit: number | bigint): Check {
  return (value) => {
    const number = asNumeric(value);
    if (!isInteger(number)) return INTEGER_START.exec(toText(value))?.[0].length ?? 0;
    return number < limit && number > -limit ? undefined : -1;
  };
}

function truthAmong(...allowed: boolean[]): Check {
  return (value) => {
    const text = toText(value);
    const truth = text === '0' || text === '1' ? text === '1' : parseBoolean(text);
    return truth !== undefined && allowed.includes(truth) ? undefined : 0;
  };
}

function checkList(value: Value): number | undefined {
  try {
    toList(value);
    return undefined;
  } catch (error) {
    if (error instanceof MalformedList) return error.offset;
    throw error;
  }
}

const CHECKS: Readonly<Record<string, Check>> = {
  alnum: characters(CHARACTER_CLASSES.alnum),
  alpha: characters(CHARACTER_CLASSES.alpha),
  ascii: characters(CHARACTER_CLASSES.ascii),
  control: characters(CHARACTER_CLASSES.cntrl),
  boolean: truthAmong(true, false),
  digit: characters(CHARACTER_CLASSES.digit),
  double: (value) =>
    asNumeric(value) === undefined
      ? (DOUBLE_START.exec(toText(value))?.[0].length ?? 0)
      : undefined,
  entier: integerBelow(Infinity),
  false: truthAmong(false),
  graph: characters(CHARACTER_CLASSES.graph),
  integer: integerBelow(2 ** 32),
  list: checkList,
  lower: characters(CHARACTER_CLASSES.lower),
  print: characters(CHARACTER_CLASSES.print),
  punct: characters(CHARACTER_CLASSES.punct),
  space: characters(CHARACTER_CLASSES.space),
  true: truthAmong(true),
  upper: characters(CHARACTER_CLASSES.upper),
  wideinteger: integerBelow(2n ** 64n),
  wordchar: characters(CHARACTER_CLASSES.word),
  xdigit: characters(CHARACTER_CLASSES.xdigit),
};
const CLASS_NAMES = Object.keys(CHECKS);

function belongs(tcl: Runtime, args: Value[]): Value {
  const name = choose(args[0], CLASS_NAMES, 'class');
  const value = args[args.length - 1];
  let isStrict = false;
  let failVariable: Value | undefined;
  for (let position = 1; position < args.length - 1; position++) {
    if (choose(args[position], ['-strict', '-failindex']) === '-strict') isStrict = true;
    else if (++position < args.length - 1) failVariable = args[position];
    else throw new Misuse();
  }
  const isEmpty = name !== 'list' && typeof value !== 'number' && toText(value) === '';
  if (isEmpty && !isStrict) return 1;
  const failure = isEmpty ? 0 : CHECKS[name](value);
  if (failure !== undefined && failVariable !== undefined) {
    tcl.frame.set(toText(failVariable), failure);
  }
  return fromBoolean(failure === undefined);
}

export const STRING_IS: Builtin = {
  usage: 'is class ?-strict? ?-failindex var? str',
  summary:
    'Tells whether a string is of a class such as integer, double, boolean, alpha, space or list.',
  example: 'string is double -strict 1e-3',
  options: {
    '-strict': 'The empty string does not pass.',
    '-failindex varName': 'Where the position of the first misfit goes.',
  },
  roles: { var: 'text' },
  run: belongs,
};
