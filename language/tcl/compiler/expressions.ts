/** Compiles `expr`. Where a result is known to be a double or a truth value, it stays unwrapped. */
import type { ExpressionTree } from '../parser/syntax';
import {
  BINARY_OPERATORS,
  doubleOperand,
  doubleResult,
  expressionResult,
  isTextOperator,
  UNARY_OPERATORS,
} from '../runtime/operators';
import type { Operand } from '../runtime/program';
import { asNumeric, toBoolean, toDouble } from '../values/convert';
import { doubleOf, isInteger } from '../values/numbers';
import { findBuiltin } from './built-ins';
import type { Emitter } from './emitter';

type Tree = ExpressionTree<Operand>;
type Link = (Tree & { kind: 'chain' })['links'][number];

interface Term {
  readonly code: string;
  /** A `double` may still be NaN, which becomes an error once it is used as a value. */
  readonly type: 'value' | 'number' | 'double' | 'boolean';
}

const ARITHMETIC = ['+', '-', '*', '/'];
const COMPARISONS: Readonly<Record<string, string>> = {
  '<': '<',
  '>': '>',
  '<=': '<=',
  '>=': '>=',
  '==': '===',
  '!=': '!==',
};

function asValue(out: Emitter, { code, type }: Term): string {
  if (type === 'boolean') return out.keep(`${code} ? 1 : 0`);
  return type === 'double'
    ? out.keep(`${code} > Math.floor(${code}) ? ${code} : ${out.constant(doubleResult)}(${code})`)
    : code;
}

function asTruth(out: Emitter, term: Term): string {
  return term.type === 'boolean' ? term.code : out.call(toBoolean, asValue(out, term));
}

/** `convert` is the call that reads anything but a plain number, or raises the error. */
function asDouble(out: Emitter, term: Term, convert: (value: string) => string): string {
  if (term.type === 'double') return term.code;
  const value = asValue(out, term);
  return out.keep(
    `typeof ${value} === 'number' && ${value} === ${value} ? ${value} : ${convert(value)}`,
  );
}

function compileOperand(out: Emitter, operand: Operand): Term {
  const isNumber = operand.kind === 'constant' && asNumeric(operand.value) === operand.value;
  const number = isNumber ? asNumeric(operand.value) : undefined;
  if (number === undefined) return { code: out.operand(operand), type: 'value' };
  if (isInteger(number)) return { code: out.constant(number), type: 'number' };
  return { code: `(${doubleOf(number)})`, type: 'double' };
}

function compileLogic(out: Emitter, left: Term, { operator, right }: Link): Term {
  const result = out.keep(asTruth(out, left));
  out.branch(`if (${result} === ${operator === '&&'})`, result, () =>
    asTruth(out, compileTerm(out, right)),
  );
  return { code: result, type: 'boolean' };
}

function callOperator(out: Emitter, operator: string, terms: readonly Term[]): string {
  return out.call(BINARY_OPERATORS[operator], ...terms.map((term) => asValue(out, term)));
}

function compileComparison(out: Emitter, operator: string, terms: readonly Term[]): Term {
  const arePlain = terms.map(({ code }) => `typeof ${code} === 'number' && ${code} === ${code}`);
  const result = out.keep('false');
  out.branch(`if (${arePlain.join(' && ')})`, result, () =>
    terms.map(({ code }) => code).join(` ${COMPARISONS[operator]} `),
  );
  out.branch('else', result, () => `${callOperator(out, operator, terms)} === 1`);
  return { code: result, type: 'boolean' };
}

function compileBinary(out: Emitter, left: Term, link: Link): Term {
  const { operator } = link;
  if (operator === '&&' || operator === '||') return compileLogic(out, left, link);
  const terms = [left, compileTerm(out, link.right)];
  if (ARITHMETIC.includes(operator) && terms.some(({ type }) => type === 'double')) {
    const convert = (value: string): string =>
      `${out.constant(doubleOperand)}(${value}, ${out.constant(operator)})`;
    return {
      code: out.keep(terms.map((term) => asDouble(out, term, convert)).join(` ${operator} `)),
      type: 'double',
    };
  }
  if (operator in COMPARISONS) return compileComparison(out, operator, terms);
  const general = callOperator(out, operator, terms);
  if (isTextOperator(operator)) return { code: `(${general} === 1)`, type: 'boolean' };
  return { code: general, type: 'number' };
}

function compileFunction(out: Emitter, tree: Tree & { kind: 'call' }): Term {
  const site = out.tcl.functionSite(tree.name);
  const declaration = findBuiltin(
    out,
    site.name,
    tree.arguments.map(() => undefined),
  )?.declaration;
  const terms = tree.arguments.map((argument) => compileTerm(out, argument));
  if (declaration?.onDoubles) {
    const convert = (value: string): string => `${out.constant(toDouble)}(${value})`;
    const args = terms.map((term) => asDouble(out, term, convert));
    const code = out.call(declaration.onDoubles, ...args);
    // Some functions would swallow a NaN that should have been an error.
    for (const each of [...args, code]) {
      out.line(`if (${each} !== ${each}) ${out.constant(doubleResult)}(NaN);`);
    }
    return { code, type: 'double' };
  }
  const args = terms.map((term) => asValue(out, term));
  if (declaration?.pure) return { code: out.call(declaration.pure, ...args), type: 'value' };
  return { code: out.invoke(site, args), type: 'value' };
}

function compileTerm(out: Emitter, tree: Tree): Term {
  switch (tree.kind) {
    case 'operand':
      return compileOperand(out, tree.operand);
    case 'unary': {
      const term = compileTerm(out, tree.operand);
      const staysPlain =
        term.type === (tree.operator === '!' ? 'boolean' : 'double') && tree.operator !== '~';
      if (staysPlain) return { code: out.keep(tree.operator + term.code), type: term.type };
      return { code: out.call(UNARY_OPERATORS[tree.operator], asValue(out, term)), type: 'number' };
    }
    case 'chain':
      return tree.links.reduce(
        (left, link) => compileBinary(out, left, link),
        compileTerm(out, tree.first),
      );
    case 'choice': {
      const condition = asTruth(out, compileTerm(out, tree.condition));
      const result = out.keep('undefined');
      out.branch(`if (${condition})`, result, () => asValue(out, compileTerm(out, tree.ifTrue)));
      out.branch('else', result, () => asValue(out, compileTerm(out, tree.ifFalse)));
      return { code: result, type: 'value' };
    }
    case 'call':
      return compileFunction(out, tree);
  }
}

export function compileValue(out: Emitter, tree: Tree): string {
  const term = compileTerm(out, tree);
  return term.type === 'value' ? out.call(expressionResult, term.code) : asValue(out, term);
}

/** Gives a JavaScript boolean. */
export function compileCondition(out: Emitter, tree: Tree): string {
  return asTruth(out, compileTerm(out, tree));
}
