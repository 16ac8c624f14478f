/**
 * Derivatives of any program, with all its loops, pointers and recursion: it runs as it is written,
 * on numbers that carry their gradient with them.
 */
import { ExpressionWriter } from '../javascript/expressions';
import { converted } from '../javascript/numbers';
import { guardStack, instantiate, type RunOptions } from '../javascript/runtime';
import { declareVariables, writeDeclarations, writeStatements } from '../javascript/statements';
import { Symbols } from '../javascript/symbols';
import { findLibraryFunction } from '../library/functions';
import type { Expression, ExpressionOf, Program } from '../tree';
import { isFloat, type Type } from '../types';
import { partialsOf, type Partials, type RealFunction } from './partials';
import type { PointLoop } from './point-loop';

class Dual {
  constructor(
    readonly value: number,
    readonly gradient: readonly number[],
  ) {}

  valueOf(): number {
    return this.value;
  }
}

/** What does not depend on a parameter stays a plain number. */
type Real = number | Dual;
type DualFunction = (...operands: Real[]) => Real;

function lifted(implementation: RealFunction, partials: Partials): DualFunction {
  return (...operands) => {
    const plain = operands.map((operand) => (operand instanceof Dual ? operand.value : operand));
    const value = implementation(...plain);
    let gradient: number[] | undefined;
    for (const [position, operand] of operands.entries()) {
      const partial = partials[position];
      if (!partial || !(operand instanceof Dual)) continue;
      const outer = partial(value, ...plain);
      const before = gradient;
      gradient = operand.gradient.map((inner, at) => (before?.[at] ?? 0) + (outer * inner || 0));
    }
    return gradient ? new Dual(value, gradient) : value;
  };
}

const OPERATIONS = {
  '+': lifted((a, b) => a + b, [() => 1, () => 1]),
  '-': lifted((a, b) => a - b, [() => 1, () => -1]),
  '*': lifted((a, b) => a * b, [(_, _a, b) => b, (_, a) => a]),
  '/': lifted((a, b) => a / b, [(_, _a, b) => 1 / b, (quotient, _a, b) => -quotient / b]),
  negate: lifted((a) => -a, [() => -1]),
  toFloat: lifted(Math.fround, [() => 1]),
};

function rounded(code: string, type: Type): string {
  return isFloat(type) ? `operations.toFloat(${code})` : code;
}

class DualWriter extends ExpressionWriter {
  readonly callees: DualFunction[] = [];

  override condition(node: Expression): string {
    if (node.kind !== 'compare' || node.left.type.kind !== 'floating') return super.condition(node);
    return `(+${this.value(node.left)} ${node.operator} +${this.value(node.right)})`;
  }

  override value(node: Expression): string {
    const { type } = node;
    if (node.kind === 'library-call') return this.liftedCall(node);
    if (node.kind === 'convert' && node.operand.type.kind === 'floating') {
      const operand = this.value(node.operand);
      if (type.kind === 'floating') return rounded(operand, type);
      return converted(`(+${operand})`, node.operand.type, type);
    }
    if (type.kind !== 'floating') return super.value(node);
    if (node.kind === 'negate') return `operations.negate(${this.value(node.operand)})`;
    if (node.kind !== 'arithmetic') return super.value(node);
    const operands = `${this.value(node.left)}, ${this.value(node.right)}`;
    return rounded(`operations['${node.operator}'](${operands})`, type);
  }

  private liftedCall({ name, operands }: ExpressionOf<'library-call'>): string {
    const entry = findLibraryFunction(name);
    const callee = lifted(entry?.implementation as RealFunction, partialsOf(name));
    const given = [
      ...(entry?.needs ? [entry.needs] : []),
      ...operands.map((each) => this.value(each)),
    ];
    return `callees[${this.callees.push(callee) - 1}](${given.join()})`;
  }
}

function compileOnDuals(
  program: Program,
  names: readonly string[],
  options: RunOptions,
): (inputs: readonly Real[]) => Real {
  const symbols = new Symbols();
  const writer = new DualWriter(symbols, {
    read: ({ input }) => `inputs[${names.indexOf(input.name)}]`,
  });
  const declarations = writeDeclarations(writer, program);
  const body = `${writeStatements(writer, program.statements)}
    return ${writer.value(program.outputs[0])};`;
  const code = `${declarations}
    return function (inputs) {
      const firstRow = 0, row = 0, element = 0, rowCount = 1;
      let skip = false;
      ${declareVariables(program.locals)} ${symbols.declareTemporaries()} ${body}
    };`;
  const additions = { operations: OPERATIONS, callees: writer.callees };
  return instantiate(symbols.unit(code), options, additions) as (inputs: readonly Real[]) => Real;
}

/** `names` has the parameters, then the coordinates. */
export function dualLoop(
  program: Program,
  names: readonly string[],
  options: RunOptions,
): PointLoop {
  const valueAt = compileOnDuals(program, names, options);
  return (coordinates, parameters, values, derivatives = []) => {
    const seeded = (value: number, position: number): Real => {
      if (!derivatives[position]) return value;
      return new Dual(
        value,
        Array.from(derivatives, (_, other) => Number(other === position)),
      );
    };
    const inputs = Array.from(parameters, seeded);
    guardStack(() => {
      for (let point = 0; point < values.length; point++) {
        for (let position = parameters.length; position < names.length; position++) {
          inputs[position] = seeded(coordinates[position - parameters.length][point], position);
        }
        const result = valueAt(inputs);
        values[point] = Number(result);
        derivatives.forEach((array, position) => {
          if (array) array[point] = result instanceof Dual ? result.gradient[position] : 0;
        });
      }
    });
  };
}
