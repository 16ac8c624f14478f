import { fail, spanning } from '../problems';
import { STRING } from '../types';
import type { Cursor } from './cursor';
import { KEYWORDS } from './keywords';
import { characterLiteral, numberLiteral, quotedText } from './literals';
import type { Expression, TypeSyntax } from './tree';
import { parseSpecifiers, parseStars, refuseUnsupportedWord, startsType } from './type-names';

/** From the loosest to the tightest. */
const BINARY_LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(
  BINARY_LEVELS.flatMap((operators, level) =>
    operators.split(' ').map((operator) => [operator, level] as const),
  ),
);
const PREFIX_OPERATORS = new Set('+ - ! ~ * & ++ -- sizeof'.split(' '));
export const ASSIGNMENT_OPERATORS = new Set('= += -= *= /= %= &= |= ^= <<= >>='.split(' '));

export function parseExpression(cursor: Cursor): Expression {
  let left = parseAssignment(cursor);
  while (cursor.isAt(',')) left = parseRightSide(cursor, 'binary', left, parseAssignment);
  return left;
}

/** An expression with no comma outside brackets. */
export function parseAssignment(cursor: Cursor): Expression {
  return cursor.nested(() => {
    const left = parseConditional(cursor);
    if (!ASSIGNMENT_OPERATORS.has(cursor.peek().text)) return left;
    return parseRightSide(cursor, 'assignment', left, parseAssignment);
  });
}

function parseRightSide(
  cursor: Cursor,
  kind: 'binary' | 'assignment',
  left: Expression,
  parseOperand: (cursor: Cursor) => Expression,
): Expression {
  const { text: operator, span: operatorSpan } = cursor.next();
  const right = parseOperand(cursor);
  return { kind, operator, operatorSpan, left, right, span: spanning(left.span, right.span) };
}

function parseConditional(cursor: Cursor): Expression {
  const condition = parseBinary(cursor, 0);
  if (!cursor.accept('?')) return condition;
  const whenTrue = parseExpression(cursor);
  cursor.expect(':');
  const whenFalse = parseAssignment(cursor);
  const span = cursor.spanFrom(condition.span);
  return { kind: 'conditional', condition, whenTrue, whenFalse, span };
}

function parseBinary(cursor: Cursor, loosest: number): Expression {
  let left = parsePrefix(cursor);
  for (;;) {
    const level = PRECEDENCE.get(cursor.peek().text);
    if (level === undefined || level < loosest) return left;
    const [operator, following] = [cursor.peek(), cursor.peek(1)];
    if (operator.text === '*' && following.text === '*') {
      fail(operator.span, 'C has no "**"; write pow(x, y) for a power');
    }
    left = parseRightSide(cursor, 'binary', left, () =>
      cursor.nested(() => parseBinary(cursor, level + 1)),
    );
  }
}

function acceptBracketedType(cursor: Cursor): TypeSyntax | undefined {
  if (!cursor.isAt('(') || !startsType(cursor, 1)) return undefined;
  cursor.next();
  const type = parseStars(cursor, parseSpecifiers(cursor).type);
  cursor.expect(')');
  return type;
}

function parsePrefix(cursor: Cursor): Expression {
  const { text: operator, span: first } = cursor.peek();
  const parseOperand = (): Expression => cursor.nested(() => parsePrefix(cursor));
  if (PREFIX_OPERATORS.has(operator)) {
    cursor.next();
    const type = operator === 'sizeof' && acceptBracketedType(cursor);
    if (type) return { kind: 'size-of-type', type, span: cursor.spanFrom(first) };
    return { kind: 'prefix', operator, operand: parseOperand(), span: cursor.spanFrom(first) };
  }
  const type = acceptBracketedType(cursor);
  if (!type) return parsePostfix(cursor);
  return { kind: 'cast', type, operand: parseOperand(), span: cursor.spanFrom(first) };
}

function parsePostfix(cursor: Cursor): Expression {
  let base = parsePrimary(cursor);
  for (;;) {
    const first = base.span;
    if (cursor.accept('[')) {
      const index = parseExpression(cursor);
      cursor.expect(']');
      base = { kind: 'index', base, index, span: cursor.spanFrom(first) };
    } else if (cursor.accept('.')) {
      if (cursor.peek().kind !== 'word') cursor.failExpecting('a name');
      base = { kind: 'member', base, member: cursor.next().text, span: cursor.spanFrom(first) };
    } else if (cursor.isAt('++') || cursor.isAt('--')) {
      const operator = cursor.next().text;
      base = { kind: 'postfix', operator, operand: base, span: cursor.spanFrom(first) };
    } else if (base.kind === 'name' && !base.isQuoted && cursor.accept('(')) {
      const operands = cursor.list(')', () => parseAssignment(cursor));
      base = { kind: 'call', name: base.name, operands, span: cursor.spanFrom(first) };
    } else {
      return base;
    }
  }
}

function parseText(cursor: Cursor): Expression {
  const first = cursor.peek().span;
  let value = '';
  while (cursor.peek().kind === 'string') value += quotedText(cursor.next());
  const constant = { kind: 'constant', type: STRING, value } as const;
  return { kind: 'literal', constant, span: cursor.spanFrom(first) };
}

function parsePrimary(cursor: Cursor): Expression {
  const { kind, text, span } = cursor.peek();
  if (kind === 'string') return parseText(cursor);
  if (kind === 'number') return { kind: 'literal', constant: numberLiteral(cursor.next()), span };
  if (kind === 'character') {
    return { kind: 'literal', constant: characterLiteral(cursor.next()), span };
  }
  if (kind === 'quoted-name') {
    const name = cursor.next().text.slice(1, -1).replaceAll('``', '`');
    return { kind: 'name', name, isQuoted: true, span };
  }
  if (kind === 'word') {
    refuseUnsupportedWord(cursor);
    if (KEYWORDS.has(text)) {
      fail(span, `"${text}" is a word of C; a column of that name is written \`${text}\``);
    }
    return { kind: 'name', name: cursor.next().text, isQuoted: false, span };
  }
  if (!cursor.accept('(')) cursor.failExpecting('a value');
  const inner = parseExpression(cursor);
  if (cursor.isAtEnd) fail(span, 'this bracket is never closed');
  cursor.expect(')');
  return inner;
}
