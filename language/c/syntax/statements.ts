import { didYouMean } from '../../suggest';
import { attempt, fail } from '../problems';
import type { Cursor } from './cursor';
import { endStatement, parseDeclaration } from './declarations';
import { parseAssignment, parseExpression } from './expressions';
import { TYPE_WORDS } from './keywords';
import type { Expression, Statement } from './tree';
import { startsType } from './type-names';

/** After a fault, goes on behind the statement that held it. */
function skipStatement(cursor: Cursor): void {
  let openBraces = 0;
  while (!cursor.isAtEnd && !(cursor.isAt('}') && openBraces === 0)) {
    const { text } = cursor.next();
    if (text === '{') openBraces++;
    if (text === '}') openBraces--;
    if (openBraces === 0 && (text === ';' || text === '}')) return;
  }
}

/** Statements up to a closing brace or the end. */
export function parseStatements(cursor: Cursor): Statement[] {
  const statements: Statement[][] = [];
  while (!cursor.isAtEnd && !cursor.isAt('}')) {
    const parsed = attempt(cursor.problems, () => parseBlockItem(cursor));
    if (parsed) statements.push(parsed);
    else skipStatement(cursor);
  }
  return statements.flat();
}

function parseBlockItem(cursor: Cursor): Statement[] {
  if (startsType(cursor)) return parseDeclaration(cursor, () => parseBlock(cursor));
  if (cursor.isAtIdentifier && cursor.peek(1).kind === 'word') {
    const { text, span } = cursor.peek();
    const typeNames = [...TYPE_WORDS, ...cursor.typeNames.keys()];
    fail(span, `unknown type "${text}"${didYouMean(text, typeNames)}`);
  }
  return [parseStatement(cursor)];
}

function parseBlock(cursor: Cursor): Statement[] {
  const { span } = cursor.peek();
  cursor.expect('{');
  const body = cursor.nested(() => parseStatements(cursor));
  if (!cursor.accept('}')) fail(span, 'this brace is never closed');
  return body;
}

function parseCondition(cursor: Cursor): Expression {
  cursor.expect('(');
  const condition = parseExpression(cursor);
  cursor.expect(')');
  return condition;
}

function parseOptional(cursor: Cursor, closing: string): Expression | undefined {
  const expression = cursor.isAt(closing) ? undefined : parseExpression(cursor);
  cursor.expect(closing);
  return expression;
}

function parseBody(cursor: Cursor): Statement {
  return cursor.nested(() => parseStatement(cursor));
}

function parseIf(cursor: Cursor): Statement {
  const condition = parseCondition(cursor);
  const whenTrue = parseBody(cursor);
  const whenFalse = cursor.accept('else') ? parseBody(cursor) : undefined;
  return { kind: 'if', condition, whenTrue, whenFalse };
}

function parseFor(cursor: Cursor): Statement {
  cursor.expect('(');
  const start = cursor.nested(() => parseBlockItem(cursor));
  const condition = parseOptional(cursor, ';');
  const step = parseOptional(cursor, ')');
  return { kind: 'loop', start, condition, step, body: parseBody(cursor), testsLast: false };
}

function parseWhile(cursor: Cursor): Statement {
  const condition = parseCondition(cursor);
  return { kind: 'loop', start: [], condition, body: parseBody(cursor), testsLast: false };
}

function parseDo(cursor: Cursor): Statement {
  const body = parseBody(cursor);
  cursor.expect('while');
  const condition = parseCondition(cursor);
  endStatement(cursor);
  return { kind: 'loop', start: [], condition, body, testsLast: true };
}

function parseStatement(cursor: Cursor): Statement {
  const { text, span } = cursor.peek();
  if (text === '{') return { kind: 'block', body: parseBlock(cursor) };
  if (cursor.accept(';')) return { kind: 'block', body: [] };
  if (cursor.accept('if')) return parseIf(cursor);
  if (cursor.accept('for')) return parseFor(cursor);
  if (cursor.accept('while')) return parseWhile(cursor);
  if (cursor.accept('do')) return parseDo(cursor);
  if (cursor.accept('return')) return { kind: 'return', span, value: parseOptional(cursor, ';') };
  if (cursor.accept('switch')) {
    return { kind: 'switch', subject: parseCondition(cursor), body: parseBlock(cursor) };
  }
  if (text === 'case' || text === 'default') {
    cursor.next();
    const value = text === 'case' ? parseAssignment(cursor) : undefined;
    cursor.expect(':');
    return { kind: 'label', span, value };
  }
  if (text === 'break' || text === 'continue') {
    cursor.next();
    endStatement(cursor);
    return { kind: text, span };
  }
  const expression = parseExpression(cursor);
  endStatement(cursor);
  return { kind: 'expression', expression };
}
