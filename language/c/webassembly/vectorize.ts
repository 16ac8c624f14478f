/**
 * Turns a program into straight SIMD code on two rows at once. Both sides of every choice are
 * computed and a mask picks one, so only code that has no effects and cannot fail qualifies.
 */
import type { Expression, ExpressionOf, Program, Statement, Variable } from '../tree';
import { isArithmetic, isFloat, isLong, type Type } from '../types';
import { isLongCell } from '../walk';
import type { LoopAssembler } from './assembler';
import { f64x2, v128, type Code } from './instructions';
import { combineIntegers, truncate, wrap } from './integers';
import { maskToNumber, VECTOR_FUNCTIONS } from './library';

/** What the code reads, as pairs of doubles. */
export interface VectorInputs {
  readonly cells: readonly Code[];
  rowNumbers(): Code;
}

export interface VectorProgram {
  /** All bits are set in the lanes that pass. */
  readonly cut?: Code;
  readonly outputs: readonly Code[];
}

/** Beyond these, the code is no inner loop any more. */
const MAX_VECTORS = 2000;
const MAX_DEPTH = 300;

const COMPARISONS = {
  '<': f64x2.less,
  '<=': f64x2.atMost,
  '>': f64x2.greater,
  '>=': f64x2.atLeast,
  '==': f64x2.equal,
  '!=': f64x2.notEqual,
};

const REAL_OPERATIONS = new Map(
  Object.entries({ '+': f64x2.add, '-': f64x2.subtract, '*': f64x2.multiply, '/': f64x2.divide }),
);

class NotVectorizable extends Error {}

function giveUp(): never {
  throw new NotVectorizable();
}

function rounded(value: Code, type: Type): Code {
  return isFloat(type) ? f64x2.fromFloats(f64x2.toFloats(value)) : value;
}

function fixedNumber(node: Expression): number | undefined {
  return node.kind === 'constant' ? Number(node.value) : undefined;
}

class Vectorizer {
  private readonly variables = new Map<Variable, Code>();
  /** What the function that is being inlined has returned so far. */
  private result?: Code;
  private depth = 0;

  constructor(
    private readonly loop: LoopAssembler,
    private readonly inputs: VectorInputs,
  ) {}

  mask(node: Expression): Code {
    return this.deeper(() => this.maskOf(node));
  }

  value(node: Expression): Code {
    if (!isArithmetic(node.type) || isLong(node.type)) giveUp();
    return this.deeper(() => this.valueOf(node));
  }

  /** Runs statements in the `active` lanes, all by default. Gives the lanes that did not return. */
  execute(statements: readonly Statement[], active?: Code): Code | undefined {
    return this.deeper(() => statements.reduce((lanes, node) => this.step(node, lanes), active));
  }

  private deeper<Result>(compile: () => Result): Result {
    if (++this.depth > MAX_DEPTH || this.loop.vectorCount > MAX_VECTORS) giveUp();
    const result = compile();
    this.depth--;
    return result;
  }

  private maskOf(node: Expression): Code {
    switch (node.kind) {
      case 'compare': {
        // Rounding a 64-bit cell changes no comparison with a small constant, but may change others.
        const sides = [node.left, node.right];
        const hasSmallConstant = sides.some((side) => Math.abs(fixedNumber(side) ?? NaN) < 2 ** 53);
        if (sides.some(isLongCell) && !hasSmallConstant) giveUp();
        return COMPARISONS[node.operator](this.value(node.left), this.value(node.right));
      }
      case 'not':
        return v128.not(this.mask(node.operand));
      case 'and':
      case 'or':
        return v128[node.kind](this.mask(node.left), this.mask(node.right));
      default:
        return f64x2.notEqual(this.value(node), this.loop.constant(0));
    }
  }

  private valueOf(node: Expression): Code {
    switch (node.kind) {
      case 'constant':
        return this.loop.constant(Number(node.value));
      case 'variable':
        return this.variables.get(node.variable) ?? giveUp();
      case 'cell':
        return this.inputs.cells[node.input.slot];
      case 'row':
        return this.inputs.rowNumbers();
      case 'convert':
        return this.conversion(node);
      case 'negate': {
        const negated = f64x2.negate(this.value(node.operand));
        return node.type.kind === 'integer' ? wrap(this.loop, negated, node.type) : negated;
      }
      case 'arithmetic':
        return this.arithmetic(node);
      case 'compare':
      case 'not':
      case 'and':
      case 'or':
        return maskToNumber(this.loop, this.mask(node));
      case 'conditional':
        return v128.select(
          this.value(node.whenTrue),
          this.value(node.whenFalse),
          this.mask(node.condition),
        );
      case 'library-call':
        return this.libraryCall(node);
      case 'call':
        return this.inline(node);
      default:
        return giveUp();
    }
  }

  private conversion({ operand, type }: ExpressionOf<'convert'>): Code {
    if (type.kind !== 'integer') return rounded(this.value(operand), type);
    if (type.bits === 1) return maskToNumber(this.loop, this.mask(operand));
    if (isLongCell(operand)) giveUp();
    const convert = operand.type.kind === 'integer' ? wrap : truncate;
    return convert(this.loop, this.value(operand), type);
  }

  private arithmetic({ operator, left, right, type }: ExpressionOf<'arithmetic'>): Code {
    const operands = [this.value(left), this.value(right)];
    if (type.kind === 'integer') {
      return combineIntegers(this.loop, operator, type, operands, fixedNumber(right)) ?? giveUp();
    }
    return rounded((REAL_OPERATIONS.get(operator) ?? giveUp())(...operands), type);
  }

  private libraryCall({ name, operands }: ExpressionOf<'library-call'>): Code {
    const [x, y] = operands.map((operand) => this.loop.keep(this.value(operand)));
    if (name === 'pow' && fixedNumber(operands[1]) === 2) return f64x2.multiply(x, x);
    return (VECTOR_FUNCTIONS.get(name) ?? giveUp())(this.loop, x, y);
  }

  private inline({ callee, operands }: ExpressionOf<'call'>): Code {
    const values = operands.map((operand) => this.loop.keep(this.value(operand)));
    callee.parameters.forEach((parameter, index) => this.variables.set(parameter, values[index]));
    const zero = this.loop.constant(0);
    for (const variable of callee.locals) this.variables.set(variable, zero);
    const outer = this.result;
    this.result = zero;
    this.execute(callee.body ?? []);
    const { result } = this;
    this.result = outer;
    return result;
  }

  /** The new value in the active lanes, and the old one in the others. */
  private blend(value: Code, old: Code | undefined, active: Code | undefined): Code {
    return this.loop.keep(active && old ? v128.select(value, old, active) : value);
  }

  private assign(variable: Variable, value: Expression | undefined, active?: Code): void {
    if (!isArithmetic(variable.type)) giveUp();
    const fresh = value ? this.value(value) : this.loop.constant(0);
    this.variables.set(variable, this.blend(fresh, this.variables.get(variable), active));
  }

  private step(node: Statement, active: Code | undefined): Code | undefined {
    switch (node.kind) {
      case 'define':
        this.assign(node.variable, node.values.get(0), active);
        return active;
      case 'expression': {
        const { expression } = node;
        if (expression.kind !== 'assign' || expression.target.kind !== 'variable') giveUp();
        this.assign(expression.target.variable, expression.operand, active);
        return active;
      }
      case 'if': {
        const lanes = active ?? this.loop.constant(-1n);
        const holds = this.loop.keep(this.mask(node.condition));
        const afterTrue = this.execute(node.whenTrue, v128.and(lanes, holds)) ?? lanes;
        const afterFalse = this.execute(node.whenFalse, v128.andNot(lanes, holds)) ?? lanes;
        return this.loop.keep(v128.or(afterTrue, afterFalse));
      }
      case 'return':
        this.result = this.blend(this.value(node.value ?? giveUp()), this.result, active);
        return this.loop.constant(0);
      default:
        return giveUp();
    }
  }
}

/** Gives nothing if some part of the program has no vector form. */
export function vectorize(
  program: Program,
  loop: LoopAssembler,
  inputs: VectorInputs,
): VectorProgram | undefined {
  if (!program.rowsAreIndependent || program.iteration) return undefined;
  const vectorizer = new Vectorizer(loop, inputs);
  try {
    vectorizer.execute(program.statements);
    return {
      cut: program.cut && loop.keep(vectorizer.mask(program.cut)),
      outputs: program.outputs.map((output) => loop.keep(vectorizer.value(output))),
    };
  } catch (error) {
    if (error instanceof NotVectorizable) return undefined;
    throw error;
  }
}
