import { fail, type Problem, type Span } from '../problems';
import type * as syntax from '../syntax/tree';
import type { Definition, Expression, Iteration, UserFunction, Variable } from '../tree';
import { valueCount, type Type } from '../types';
import type { ColumnCatalog } from './column-catalog';

/** Of the tree of one expression; a sum of 100 terms is 100 deep. */
const MAX_DEPTH = 600;
/** In all the arrays of a program. */
const MAX_STORED_VALUES = 10_000_000;

export interface Binding {
  /** A variable, or the value of a constant. */
  readonly value: Expression;
  readonly isConstant: boolean;
}

export interface FunctionEntry {
  readonly definition: UserFunction;
  /** See `Frame.cost`. */
  cost: number;
  firstCall?: Span;
}

/** The function being checked, or the code that runs on each row. */
export interface Frame {
  readonly locals: Variable[];
  /** Absent outside functions. */
  readonly result?: Type;
  /** Absent where no column can be named. */
  iteration?: Iteration;
  /** The calls that one run makes; Infinity if it loops, draws random numbers or keeps state. */
  cost: number;
}

/** What the checker knows as it goes through a program. */
export class Context {
  readonly globals: Definition[] = [];
  readonly functions = new Map<string, FunctionEntry>();
  frame: Frame = { locals: [], cost: 0 };
  /** The first holds the global names. */
  private readonly scopes = [new Map<string, Binding>()];
  private variableCount = 0;
  private storedValues = 0;
  private depth = 0;

  constructor(
    readonly columns: ColumnCatalog,
    readonly problems: Problem[],
    private readonly checkNode: (context: Context, node: syntax.Expression) => Expression,
  ) {}

  get isAtTopLevel(): boolean {
    return this.scopes.length === 1;
  }

  /** Checks an expression, but leaves an array an array. */
  place(node: syntax.Expression): Expression {
    if (this.depth >= MAX_DEPTH) {
      fail(node.span, `the expression is more than ${MAX_DEPTH} operations deep`);
    }
    this.depth++;
    try {
      return this.checkNode(this, node);
    } finally {
      this.depth--;
    }
  }

  /** Checks an expression. An array gives the pointer to its first element. */
  value(node: syntax.Expression): Expression {
    const checked = this.place(node);
    if (checked.type.kind !== 'array') return checked;
    const type: Type = { kind: 'pointer', target: checked.type.element };
    if (checked.kind === 'variable') return { kind: 'address', type, variable: checked.variable };
    return checked.kind === 'dereference' ? { ...checked.operand, type } : checked;
  }

  inScope<Result>(check: () => Result): Result {
    this.scopes.push(new Map());
    try {
      return check();
    } finally {
      this.scopes.pop();
    }
  }

  inFrame<Result>(frame: Frame, check: () => Result): Result {
    const outer = this.frame;
    this.frame = frame;
    try {
      return this.inScope(check);
    } finally {
      this.frame = outer;
    }
  }

  bind({ name, span }: Pick<syntax.Declarator, 'name' | 'span'>, binding: Binding): void {
    const scope = this.scopes[this.scopes.length - 1];
    if (scope.has(name)) fail(span, `"${name}" is declared twice`);
    if (name !== '') scope.set(name, binding);
  }

  findLocal(name: string): Binding | undefined {
    return this.scopes.findLast((scope, level) => level > 0 && scope.has(name))?.get(name);
  }

  find(name: string): Binding | undefined {
    return this.findLocal(name) ?? this.scopes[0].get(name);
  }

  visibleNames(): string[] {
    return this.scopes.flatMap((scope) => [...scope.keys()]);
  }

  newVariable(type: Type, span: Span): Variable {
    this.storedValues += valueCount(type);
    if (this.storedValues > MAX_STORED_VALUES) {
      this.storedValues -= valueCount(type);
      fail(span, `arrays may hold ${MAX_STORED_VALUES.toLocaleString('en-US')} values in all`);
    }
    return { id: this.variableCount++, type, isAddressTaken: false };
  }

  /** A variable for the value of `node`, and the assignment that fills it. */
  temporary(node: Expression, span: Span): { saving: Expression; saved: Expression } {
    const variable = this.newVariable(node.type, span);
    this.frame.locals.push(variable);
    const saved: Expression = { kind: 'variable', type: node.type, variable };
    return { saving: { kind: 'assign', type: node.type, target: saved, operand: node }, saved };
  }
}
