/** Code as it is written, before names and types are resolved. */
import type { Span } from '../problems';
import type { Constant, NodeOfKind } from '../tree';
import type { Type } from '../types';

export type TypeSyntax =
  | { readonly kind: 'named'; readonly type: Type }
  | { readonly kind: 'pointer'; readonly target: TypeSyntax }
  | { readonly kind: 'array'; readonly element: TypeSyntax; readonly length?: Expression };

export type Expression = { readonly span: Span } & (
  | { readonly kind: 'literal'; readonly constant: Constant }
  | { readonly kind: 'name'; readonly name: string; readonly isQuoted: boolean }
  | { readonly kind: 'prefix' | 'postfix'; readonly operator: string; readonly operand: Expression }
  | {
      readonly kind: 'binary' | 'assignment';
      readonly operator: string;
      readonly operatorSpan: Span;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: 'conditional';
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | { readonly kind: 'cast'; readonly type: TypeSyntax; readonly operand: Expression }
  | { readonly kind: 'size-of-type'; readonly type: TypeSyntax }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] }
  | { readonly kind: 'index'; readonly base: Expression; readonly index: Expression }
  | { readonly kind: 'member'; readonly base: Expression; readonly member: string }
  /** Stands where the parser found a fault. */
  | { readonly kind: 'missing' }
);

export type ExpressionOf<Kind extends Expression['kind']> = NodeOfKind<Expression, Kind>;

export type Initializer =
  | Expression
  | { readonly kind: 'list'; readonly span: Span; readonly items: readonly Initializer[] };

export interface Declarator {
  /** Empty for a parameter of a prototype that has no name. */
  readonly name: string;
  readonly span: Span;
  readonly type: TypeSyntax;
}

export interface VariableSyntax extends Declarator {
  readonly kind: 'variable';
  readonly isStatic: boolean;
  readonly isConstant: boolean;
  readonly initializer?: Initializer;
}

/** Its `type` is that of the result. */
export interface FunctionSyntax extends Declarator {
  readonly kind: 'function';
  readonly parameters: readonly Declarator[];
  /** Absent in a prototype. */
  readonly body?: readonly Statement[];
}

export interface LoopSyntax {
  readonly kind: 'loop';
  readonly start: readonly Statement[];
  readonly condition?: Expression;
  readonly step?: Expression;
  readonly body: Statement;
  /** True for `do ... while`. */
  readonly testsLast: boolean;
}

export interface SwitchSyntax {
  readonly kind: 'switch';
  readonly subject: Expression;
  readonly body: readonly Statement[];
}

export type Statement =
  | VariableSyntax
  | FunctionSyntax
  | LoopSyntax
  | SwitchSyntax
  | { readonly kind: 'expression'; readonly expression: Expression }
  | { readonly kind: 'block'; readonly body: readonly Statement[] }
  | {
      readonly kind: 'if';
      readonly condition: Expression;
      readonly whenTrue: Statement;
      readonly whenFalse?: Statement;
    }
  /** A `case`, or with no value `default`. */
  | { readonly kind: 'label'; readonly span: Span; readonly value?: Expression }
  | { readonly kind: 'break' | 'continue'; readonly span: Span }
  | { readonly kind: 'return'; readonly span: Span; readonly value?: Expression };
