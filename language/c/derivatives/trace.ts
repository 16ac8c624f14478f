/**
 * Turns a program into a graph by running it on symbols: calls are inlined, loops of a known length
 * unrolled, and both sides of a branch kept.
 */
import * as build from '../check/build';
import { combined, converted } from '../javascript/numbers';
import { findLibraryFunction } from '../library/functions';
import type { Definition, Expression, ExpressionOf, Program, Statement, Variable } from '../tree';
import { DOUBLE, INT, isArithmetic, isFloat, isLong, valueCount } from '../types';
import type { ArithmeticType, Type } from '../types';
import { someNode } from '../walk';
import { constantIn, type Graph, type GraphNode } from './graph';
import { partialsOf, type RealFunction } from './partials';

/** The single values of each variable. */
type Memory = Map<Variable, readonly GraphNode[]>;

/** Beyond this, the generated loop would be too long for the engine to optimise. */
const MAX_STEPS = 5000;
const MAX_CALL_DEPTH = 16;
const MAX_ARRAY_LENGTH = 1000;

class Untraceable extends Error {}

function giveUp(): never {
  throw new Untraceable();
}

function plainType(type: Type): ArithmeticType {
  return isArithmetic(type) && !isLong(type) ? type : giveUp();
}

class Tracer {
  private readonly globals: Memory = new Map();
  private steps = 0;
  private depth = 0;

  constructor(
    private readonly graph: Graph,
    private readonly inputs: ReadonlyMap<string, GraphNode>,
  ) {}

  program({ globals, statements, outputs }: Program): GraphNode {
    globals.forEach((definition) => this.define(definition, this.globals));
    return this.run([...statements, { kind: 'return', value: outputs[0] }], new Map());
  }

  private define({ variable, values }: Definition, memory: Memory): void {
    const length = valueCount(variable.type);
    if (length > MAX_ARRAY_LENGTH) giveUp();
    const contents = Array.from({ length }, (_, position) => {
      const value = values.get(position);
      return value ? this.value(value, memory) : this.graph.zero;
    });
    memory.set(variable, contents);
  }

  /** What the statements return. Each side of a branch runs on to the end by itself. */
  private run(statements: readonly Statement[], memory: Memory): GraphNode {
    const pending = [...statements];
    for (let node = pending.shift(); node; node = pending.shift()) {
      if (node.kind === 'return') return this.value(node.value ?? giveUp(), memory);
      if (node.kind === 'define') this.define(node, memory);
      else if (node.kind === 'expression') this.value(node.expression, memory);
      else if (node.kind === 'loop') pending.unshift(...this.nextTurn(node, memory));
      else if (node.kind !== 'if') giveUp();
      else {
        const { condition, whenTrue, whenFalse } = node;
        return this.branch(
          this.value(condition, memory),
          () => this.run([...whenTrue, ...pending], new Map(memory)),
          () => this.run([...whenFalse, ...pending], new Map(memory)),
        );
      }
    }
    return this.graph.zero;
  }

  private nextTurn(loop: Statement & { kind: 'loop' }, memory: Memory): Statement[] {
    if (!loop.testsLast && this.known(loop.condition, memory) === 0) return [];
    const step: Statement[] = loop.step ? [{ kind: 'expression', expression: loop.step }] : [];
    return [...loop.body, ...step, { ...loop, testsLast: false }];
  }

  private branch(
    test: GraphNode,
    whenTrue: () => GraphNode,
    whenFalse: () => GraphNode,
  ): GraphNode {
    if (test.kind !== 'constant') return this.graph.select(test, whenTrue(), whenFalse());
    return test.value === 0 ? whenFalse() : whenTrue();
  }

  private known(node: Expression, memory: Memory): number {
    return constantIn(this.value(node, memory)) ?? giveUp();
  }

  private value(node: Expression, memory: Memory): GraphNode {
    if (++this.steps > MAX_STEPS) giveUp();
    const type = plainType(node.type);
    const [no, yes] = [build.constant(0, INT), build.constant(1, INT)];
    switch (node.kind) {
      case 'constant':
        return this.graph.constant(Number(node.value));
      case 'cell':
        return this.inputs.get(node.input.name) ?? giveUp();
      case 'variable':
      case 'dereference': {
        const { variable, position } = this.place(node, memory);
        return (memory.get(variable) ?? this.globals.get(variable))?.[position] ?? giveUp();
      }
      case 'assign':
        return this.assign(node, memory);
      case 'sequence':
        this.value(node.left, memory);
        return this.value(node.right, memory);
      case 'conditional':
        return this.choose(node.condition, node.whenTrue, node.whenFalse, memory);
      case 'and':
        return this.choose(node.left, node.right, no, memory);
      case 'or':
        return this.choose(node.left, yes, node.right, memory);
      case 'not':
        return this.choose(node.operand, no, yes, memory);
      case 'negate':
        return this.negate(this.value(node.operand, memory), type);
      case 'convert':
        return this.convert(this.value(node.operand, memory), type);
      case 'arithmetic':
        return this.arithmetic(node, type, memory);
      case 'compare':
        return this.compare(node, memory);
      case 'library-call':
        return this.libraryCall(node, memory);
      case 'call':
        return this.call(node, memory);
      default:
        return giveUp();
    }
  }

  private place(node: Expression, memory: Memory): { variable: Variable; position: number } {
    if (node.kind === 'variable') return { variable: node.variable, position: 0 };
    let base = node.kind === 'dereference' ? node.operand : giveUp();
    let position = 0;
    for (; base.kind === 'offset'; base = base.operand) position += this.known(base.index, memory);
    if (base.kind !== 'address' || position < 0) giveUp();
    return position < valueCount(base.variable.type) ? { ...base, position } : giveUp();
  }

  private assign({ target, operand }: ExpressionOf<'assign'>, memory: Memory): GraphNode {
    const { variable, position } = this.place(target, memory);
    // A global variable would carry its value from one point to the next.
    if (this.globals.has(variable)) giveUp();
    const value = this.value(operand, memory);
    memory.set(variable, memory.get(variable)?.with(position, value) ?? [value]);
    return value;
  }

  private choose(
    test: Expression,
    first: Expression,
    second: Expression,
    memory: Memory,
  ): GraphNode {
    if ([first, second].some((side) => someNode(side, ({ kind }) => kind === 'assign'))) giveUp();
    return this.branch(
      this.value(test, memory),
      () => this.value(first, memory),
      () => this.value(second, memory),
    );
  }

  private folded(node: Expression): GraphNode {
    return this.graph.constant(Number(build.numberIn(node) ?? giveUp()));
  }

  private negate(operand: GraphNode, type: ArithmeticType): GraphNode {
    if (operand.kind === 'constant') return this.folded(build.constant(-operand.value, type));
    return this.convert(this.graph.node({ kind: 'negate' }, operand), type);
  }

  private convert(operand: GraphNode, type: ArithmeticType): GraphNode {
    if (operand.kind === 'constant') return this.folded(build.constant(operand.value, type));
    if (isFloat(type)) return this.graph.call(Math.fround, [() => 1], [operand]);
    if (type.kind === 'floating') return operand;
    return this.graph.node({ kind: 'step', template: converted('$0', DOUBLE, type) }, operand);
  }

  private arithmetic(
    { operator, left, right, span }: ExpressionOf<'arithmetic'>,
    type: ArithmeticType,
    memory: Memory,
  ): GraphNode {
    const [first, second] = [this.value(left, memory), this.value(right, memory)];
    if (first.kind === 'constant' && second.kind === 'constant') {
      const sides = [
        build.constant(first.value, type),
        build.constant(second.value, type),
      ] as const;
      return this.folded(build.arithmetic(operator, type, sides, span));
    }
    if (type.kind === 'floating') {
      const kind = operator as '+' | '-' | '*' | '/';
      return this.convert(this.graph.node({ kind }, first, second), type);
    }
    const mayDivideByZero = (operator === '/' || operator === '%') && !constantIn(second);
    if (mayDivideByZero) giveUp();
    const template = combined(operator, '$0', '$1', type);
    return this.graph.node({ kind: 'step', template }, first, second);
  }

  private compare({ operator, left, right }: ExpressionOf<'compare'>, memory: Memory): GraphNode {
    const [first, second] = [this.value(left, memory), this.value(right, memory)];
    if (first.kind !== 'constant' || second.kind !== 'constant') {
      return this.graph.node(
        { kind: 'step', template: `$0 ${operator} $1 ? 1 : 0` },
        first,
        second,
      );
    }
    const [a, b] = [first.value, second.value].map((value) => build.constant(value, DOUBLE));
    return this.folded(build.compare(operator, a, b));
  }

  private libraryCall({ name, operands }: ExpressionOf<'library-call'>, memory: Memory): GraphNode {
    const entry = findLibraryFunction(name);
    if (!entry || entry.needs) giveUp();
    const values = operands.map((operand) => this.value(operand, memory));
    const isSquare = name === 'pow' && constantIn(values[1]) === 2;
    if (isSquare) return this.graph.node({ kind: '*' }, values[0], values[0]);
    return this.graph.call(entry.implementation as RealFunction, partialsOf(name), values);
  }

  private call({ callee, operands }: ExpressionOf<'call'>, memory: Memory): GraphNode {
    const frame: Memory = new Map(
      callee.parameters.map((variable, index) => [variable, [this.value(operands[index], memory)]]),
    );
    if (++this.depth > MAX_CALL_DEPTH) giveUp();
    const result = this.run(callee.body ?? [], frame);
    this.depth--;
    return result;
  }
}

/** The node of the program's first output, or undefined if its course depends on the inputs. */
export function trace(
  graph: Graph,
  program: Program,
  inputs: ReadonlyMap<string, GraphNode>,
): GraphNode | undefined {
  try {
    return new Tracer(graph, inputs).program(program);
  } catch (error) {
    // A RangeError is the end of the stack, after very many branches in a row.
    if (error instanceof Untraceable || error instanceof RangeError) return undefined;
    throw error;
  }
}
