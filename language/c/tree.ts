/**
 * Checked code, as the back ends see it: plain data in which every name is resolved, every
 * conversion is a node, and shorthands such as `+=` and `a[i]` are spelt out.
 */
import type { Span } from './problems';
import type { Type } from './types';

/** How the values of a column are stored. All numbers read as doubles. */
export type StoredType =
  | 'boolean'
  | `${'int' | 'uint'}${8 | 16 | 32 | 64}`
  | `float${32 | 64}`
  | `complex${64 | 128}`
  | 'string';

export interface ColumnDescription {
  readonly name: string;
  /** Absent when it is not known. The column then passes as whatever the code needs. */
  readonly type?: StoredType;
  /** Present when cells are vectors. */
  readonly vectorLength?: number | 'variable';
  /** Beside a `float` operand it is a `float`, as a `float32` column is without being told. */
  readonly standsForFloat?: boolean;
}

/** A column that the code reads. */
export interface Input {
  /** Its place among the inputs of the program. */
  readonly slot: number;
  readonly name: string;
  readonly storedType?: StoredType;
  readonly isVector: boolean;
  readonly standsForFloat: boolean;
}

export interface Variable {
  /** Unique in the program. */
  readonly id: number;
  readonly type: Type;
  isAddressTaken: boolean;
}

/** The elements that bare vectors go through in step: as many as the shortest has. */
export interface Iteration {
  readonly vectors: Input[];
  /** The shortest length that is known beforehand, or Infinity. */
  limit: number;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>';
export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';
export type Reduction = 'length' | 'sum' | 'mean' | 'min' | 'max' | 'any' | 'all' | 'array';

export interface Constant {
  readonly kind: 'constant';
  readonly type: Type;
  /** A bigint for every integer type, and 0n for the null pointer. */
  readonly value: number | bigint | string;
}

export type Expression = { readonly type: Type } & (
  | Constant
  | { readonly kind: 'variable'; readonly variable: Variable }
  /** A cell of the current row, or with `index` an element of one. */
  | {
      readonly kind: 'cell';
      readonly input: Input;
      readonly index?: Expression;
      readonly isImaginaryPart: boolean;
    }
  /** One of the columns `a[0]`, `a[1]`... An index beyond them is a missing element. */
  | { readonly kind: 'pick'; readonly index: Expression; readonly options: readonly Expression[] }
  /** The number of the current row, that of the current element, and the count of all rows. */
  | { readonly kind: 'row' | 'element' | 'row-count' }
  | {
      readonly kind: 'reduce';
      readonly reduction: Reduction;
      readonly over: Iteration;
      readonly operand: Expression;
      readonly filter?: Expression;
    }
  /** `operand`, unless it needs a missing element. */
  | { readonly kind: 'fallback'; readonly operand: Expression; readonly otherwise: Expression }
  | { readonly kind: 'convert' | 'negate' | 'not'; readonly operand: Expression }
  /** Both operands have the type of the result, except that the count of a shift is an `int`. */
  | {
      readonly kind: 'arithmetic';
      readonly operator: ArithmeticOperator;
      readonly left: Expression;
      readonly right: Expression;
      readonly span: Span;
    }
  /** Compares the exact values, even of a 64-bit column, whatever their types. */
  | {
      readonly kind: 'compare';
      readonly operator: Comparison;
      readonly left: Expression;
      readonly right: Expression;
    }
  /** The operands of `not`, `and` and `or`, like all conditions, are 0 or 1. */
  | {
      readonly kind: 'and' | 'or' | 'sequence';
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: 'conditional';
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | {
      readonly kind: 'library-call';
      readonly name: string;
      readonly operands: readonly Expression[];
    }
  | {
      readonly kind: 'call';
      readonly callee: UserFunction;
      readonly operands: readonly Expression[];
      readonly span: Span;
    }
  /** The target is a `variable` or a `dereference`. */
  | { readonly kind: 'assign'; readonly target: Expression; readonly operand: Expression }
  | { readonly kind: 'address'; readonly variable: Variable }
  /** A pointer moved by `index` single values. */
  | { readonly kind: 'offset'; readonly operand: Expression; readonly index: Expression }
  /** How many single values lie from the second pointer to the first; NaN across two arrays. */
  | { readonly kind: 'distance'; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'dereference'; readonly operand: Expression; readonly span: Span }
);

/** The member of a union that can have this kind. */
export type NodeOfKind<Node, Kind> = Node extends { readonly kind: infer Kinds }
  ? Kind extends Kinds
    ? Node
    : never
  : never;

export type ExpressionOf<Kind extends Expression['kind']> = NodeOfKind<Expression, Kind>;

/** Gives a variable its first values. Those that are absent are zero. */
export interface Definition {
  readonly kind: 'define';
  readonly variable: Variable;
  readonly values: ReadonlyMap<number, Expression>;
}

export type Statement =
  | Definition
  | { readonly kind: 'expression'; readonly expression: Expression }
  | {
      readonly kind: 'if';
      readonly condition: Expression;
      readonly whenTrue: readonly Statement[];
      readonly whenFalse: readonly Statement[];
    }
  | {
      readonly kind: 'loop';
      readonly condition: Expression;
      readonly step?: Expression;
      readonly body: readonly Statement[];
      readonly testsLast: boolean;
    }
  | { readonly kind: 'switch'; readonly subject: Expression; readonly body: readonly Statement[] }
  | { readonly kind: 'label'; readonly value?: Expression }
  | { readonly kind: 'break' | 'continue' }
  | { readonly kind: 'return'; readonly value?: Expression };

export interface UserFunction {
  readonly id: number;
  readonly result: Type;
  parameters: readonly Variable[];
  /** Every variable of the body but the static ones. */
  locals: readonly Variable[];
  /** Absent while only a prototype has been seen. */
  body?: readonly Statement[];
}

/** What is computed for each entry: the cut, then the statements, then the outputs. */
export interface Program {
  readonly inputs: readonly Input[];
  /** Global and static variables, which keep their values from row to row. */
  readonly globals: readonly Definition[];
  readonly functions: readonly UserFunction[];
  readonly locals: readonly Variable[];
  readonly cut?: Expression;
  readonly statements: readonly Statement[];
  /** The cut needs a variable of the statements, so they run before it. */
  readonly statementsComeFirst: boolean;
  /** Doubles. */
  readonly outputs: readonly Expression[];
  /** Present when a row gives one entry for each element of its vectors. */
  readonly iteration?: Iteration;
  /** Whether each row takes a short time, and gives the same whatever came before it. */
  readonly rowsAreIndependent: boolean;
}
