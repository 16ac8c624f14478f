/** The trees that the parsers give. Offsets count UTF-16 units from the start of the source. */

/** `end` is one past the last character. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface SyntaxProblem extends Span {
  readonly message: string;
  /** More text could mend it, as with an open brace. */
  readonly incomplete?: boolean;
}

/** Plain text, with its backslash sequences already replaced. */
interface TextPart extends Span {
  readonly kind: 'text';
  readonly text: string;
}

/** `$name`, `${name}` or `$name(index)`. */
export interface VariablePart extends Span {
  readonly kind: 'variable';
  readonly name: string;
  readonly nameStart: number;
  readonly index?: readonly WordPart[];
}

/** `[commands]`, brackets included. */
export interface ScriptPart extends Span {
  readonly kind: 'script';
  readonly commands: readonly CommandSyntax[];
}

export type WordPart = TextPart | VariablePart | ScriptPart;

/** Its span includes any braces, quotes and `{*}`. A braced word has one text part: its inside. */
export interface WordSyntax extends Span {
  readonly quoting: 'bare' | 'quoted' | 'braced';
  readonly expanded: boolean;
  readonly parts: readonly WordPart[];
}

export interface CommandSyntax extends Span {
  /** At least one. */
  readonly words: readonly WordSyntax[];
}

export interface ScriptSyntax {
  readonly commands: readonly CommandSyntax[];
  readonly comments: readonly Span[];
  /** In the order in which they were met. */
  readonly errors: readonly SyntaxProblem[];
}

/** An `expr` tree whose operands are of type `Leaf`. */
export type ExpressionTree<Leaf> =
  | { readonly kind: 'operand'; readonly operand: Leaf }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: ExpressionTree<Leaf> }
  | {
      /** Binary operators that apply from left to right. A long sum is thus no deep tree. */
      readonly kind: 'chain';
      readonly first: ExpressionTree<Leaf>;
      readonly links: readonly {
        readonly operator: string;
        readonly right: ExpressionTree<Leaf>;
      }[];
    }
  | {
      readonly kind: 'choice';
      readonly condition: ExpressionTree<Leaf>;
      readonly ifTrue: ExpressionTree<Leaf>;
      readonly ifFalse: ExpressionTree<Leaf>;
    }
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly nameStart: number;
      readonly arguments: readonly ExpressionTree<Leaf>[];
    };

export interface ExpressionSyntax {
  /** Where there are errors, missing operands are empty words. */
  readonly tree: ExpressionTree<WordSyntax>;
  /** Every operand, from left to right. */
  readonly operands: readonly WordSyntax[];
  readonly errors: readonly SyntaxProblem[];
}

/** The word's value if it has no substitutions. */
export function constantText(word: WordSyntax): string | undefined {
  if (word.parts.length === 0) return '';
  const [first] = word.parts;
  return word.parts.length === 1 && first.kind === 'text' ? first.text : undefined;
}
