/** The operators of `expr` as commands, such as `tcl::mathop::+`. */
import { BINARY_OPERATORS, negate, UNARY_OPERATORS } from '../runtime/operators';
import { fromDouble } from '../values/numbers';
import { fromBoolean, type Value } from '../values/value';
import type { Builtin } from './builtin';

function operatorCommand(
  usage: string,
  apply: (args: Value[], operator: string) => Value,
): Builtin {
  const [operator, ...parameters] = usage.split(' ');
  return {
    usage: `tcl::mathop::${usage}`,
    summary: `The \`${operator}\` of \`expr\`, as a command.`,
    example: `tcl::mathop::${operator} ${parameters.length === 1 ? '6' : '6 3'}`,
    run: (_, args) => apply(args, operator),
  };
}

function fold(args: readonly Value[], operator: string): Value {
  return args.reduce((left, right) => BINARY_OPERATORS[operator](left, right));
}

function holdsAlong(args: readonly Value[], operator: string): Value {
  const holds = BINARY_OPERATORS[operator];
  return fromBoolean(args.slice(1).every((right, index) => holds(args[index], right) === 1));
}

const IDENTITIES = { '+': 0, '*': 1, '&': -1, '|': 0, '^': 0 };

export const MATH_OPERATORS: readonly Builtin[] = [
  ...Object.entries(IDENTITIES).map(([operator, identity]) =>
    operatorCommand(`${operator} ?value ...?`, (args) =>
      fold(args.length < 2 ? [...args, identity] : args, operator),
    ),
  ),
  operatorCommand('- value ?value ...?', (args) =>
    args.length === 1 ? negate(args[0]) : fold(args, '-'),
  ),
  operatorCommand('/ value ?value ...?', (args) =>
    fold(args.length === 1 ? [fromDouble(1), ...args] : args, '/'),
  ),
  operatorCommand('** ?value ...?', (args) =>
    args.reduceRight((exponent, base) => BINARY_OPERATORS['**'](base, exponent), 1),
  ),
  ...['<', '<=', '>', '>=', '==', 'eq'].map((each) =>
    operatorCommand(`${each} ?value ...?`, holdsAlong),
  ),
  ...[
    '% integer integer',
    '<< integer shift',
    '>> integer shift',
    '!= value value',
    'ne value value',
    'in value list',
    'ni value list',
  ].map((usage) => operatorCommand(usage, fold)),
  ...['! boolean', '~ integer'].map((usage) =>
    operatorCommand(usage, ([value], operator) => UNARY_OPERATORS[operator](value)),
  ),
];
