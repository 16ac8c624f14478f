import { fail, type Span } from '../problems';
import { MAX_NESTING } from './cursor';
import { tokenize, type Token } from './lexer';

export interface Macro {
  /** Absent when the macro takes no brackets. */
  readonly parameters?: readonly string[];
  readonly body: readonly Token[];
}

/** A token, and the macros whose expansion gave it. Those never expand in it again. */
interface Piece {
  readonly token: Token;
  readonly hidden: readonly string[];
}

const MAX_EXPANDED_CHARACTERS = 500_000;

/** Takes the bracketed arguments off the top of `pending`. */
function takeArguments(pending: Piece[], use: Token): Piece[][] {
  const operands: Piece[][] = [[]];
  let depth = 0;
  pending.pop();
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const { text } = piece.token;
    if (text === ')' && depth === 0) return operands;
    if (text === '(') depth++;
    if (text === ')') depth--;
    if (text === ',' && depth === 0) operands.push([]);
    else operands[operands.length - 1].push(piece);
  }
  return fail(use.span, `the arguments of the macro ${use.text} have no closing bracket`);
}

function pieceFromText(text: string, span: Span): Piece {
  const [token, following] = tokenize({ role: span.source.role, text });
  if (following?.kind !== 'end') fail(span, `the macro makes "${text}", which is not one token`);
  return { token: { ...token, span }, hidden: [] };
}

/** Replaces the macros in one piece of code. */
export class MacroExpander {
  private budget = MAX_EXPANDED_CHARACTERS;

  constructor(private readonly macros: ReadonlyMap<string, Macro>) {}

  expand(tokens: readonly Token[]): Token[] {
    const pieces = tokens.map((token) => ({ token, hidden: [] }));
    return this.expandPieces(pieces, 0).map(({ token }) => token);
  }

  private expandPieces(pieces: readonly Piece[], depth: number): Piece[] {
    const pending = pieces.toReversed();
    const expanded: Piece[] = [];
    for (let piece = pending.pop(); piece; piece = pending.pop()) {
      const { token, hidden } = piece;
      const macro = hidden.includes(token.text) ? undefined : this.macros.get(token.text);
      if (!macro || (macro.parameters && pending.at(-1)?.token.text !== '(')) {
        expanded.push(piece);
        continue;
      }
      if (depth + hidden.length >= MAX_NESTING) fail(token.span, 'macros are nested too deeply');
      const operands = macro.parameters ? takeArguments(pending, token) : [];
      const nowHidden = [...hidden, token.text];
      for (const part of this.substitute(macro, token, operands, depth).reverse()) {
        const inherited = part.hidden.filter((name) => !nowHidden.includes(name));
        pending.push({ token: part.token, hidden: [...nowHidden, ...inherited] });
      }
    }
    return expanded;
  }

  private substitute(macro: Macro, use: Token, operands: Piece[][], depth: number): Piece[] {
    const { body, parameters = [] } = macro;
    const given = parameters.length === 0 && operands[0]?.length === 0 ? 0 : operands.length;
    if (given !== parameters.length) {
      fail(use.span, `the macro ${use.text} takes ${parameters.length} arguments, not ${given}`);
    }
    const result: Piece[] = [];
    body.forEach((token, index) => {
      if (token.text === '#' || token.text === '##') return;
      const before = body[index - 1]?.text;
      const operand: Piece[] | undefined = operands[parameters.indexOf(token.text)];
      // A fault in the body is shown where the macro is used.
      let parts = operand ?? [{ token: { ...token, span: use.span }, hidden: [] }];
      if (before === '#') {
        const text = parts.map((part) => part.token.text).join('');
        parts = [pieceFromText(JSON.stringify(text), use.span)];
      } else if (before === '##' && parts.length > 0) {
        const joined = (result.pop()?.token.text ?? '') + parts[0].token.text;
        parts = parts.with(0, pieceFromText(joined, use.span));
      } else if (operand && body[index + 1]?.text !== '##') {
        parts = this.expandPieces(operand, depth + 1);
      }
      for (const part of parts) {
        this.budget -= part.token.text.length;
        result.push(part);
      }
      if (this.budget < 0) fail(use.span, `the macro ${use.text} expands to too much code`);
    });
    return result;
  }
}
