import { fail } from '../problems';
import { INT } from '../types';
import type { Cursor } from './cursor';
import { parseAssignment } from './expressions';
import type {
  Declarator,
  Expression,
  Initializer,
  Statement,
  TypeSyntax,
  VariableSyntax,
} from './tree';
import { parseSpecifiers, parseStars, requireShallow } from './type-names';

function parseDimensions(cursor: Cursor, base: TypeSyntax): TypeSyntax {
  if (!cursor.accept('[')) return base;
  const length = cursor.isAt(']') ? undefined : parseAssignment(cursor);
  cursor.expect(']');
  const element = cursor.nested(() => parseDimensions(cursor, base));
  return requireShallow(cursor, { kind: 'array', element, length });
}

function parseDeclarator(cursor: Cursor, base: TypeSyntax, needsName: boolean): Declarator {
  const type = parseStars(cursor, base);
  const { span } = cursor.peek();
  if (cursor.isAt('(') && cursor.peek(1).text === '*') {
    fail(span, 'pointers to functions and to whole arrays are not supported');
  }
  const name = needsName || cursor.isAtIdentifier ? cursor.expectIdentifier().text : '';
  return { name, span, type: parseDimensions(cursor, type) };
}

function parseInitializer(cursor: Cursor): Initializer {
  const { span } = cursor.peek();
  if (!cursor.accept('{')) return parseAssignment(cursor);
  const items = cursor.nested(() => cursor.list('}', () => parseInitializer(cursor)));
  return { kind: 'list', items, span: cursor.spanFrom(span) };
}

function parseParameters(cursor: Cursor): Declarator[] {
  if (cursor.peek(1).text === ')') cursor.accept('void');
  return cursor.list(')', () => parseDeclarator(cursor, parseSpecifiers(cursor).type, false));
}

/** What an enumerator with no value of its own stands for. */
function successorOf(previous: Declarator | undefined, { span }: Declarator): Expression {
  const literal = (value: bigint): Expression => ({
    kind: 'literal',
    constant: { kind: 'constant', type: INT, value },
    span,
  });
  if (!previous) return literal(0n);
  const left: Expression = { kind: 'name', name: previous.name, isQuoted: false, span };
  return { kind: 'binary', operator: '+', operatorSpan: span, left, right: literal(1n), span };
}

/** The members of an `enum`, as the constants that they are. */
function parseEnumerators(cursor: Cursor): VariableSyntax[] {
  let previous: Declarator | undefined;
  cursor.expect('{');
  return cursor.list('}', () => {
    const { text: name, span } = cursor.expectIdentifier();
    const member: Declarator = { name, span, type: { kind: 'named', type: INT } };
    const initializer = cursor.accept('=')
      ? parseAssignment(cursor)
      : successorOf(previous, member);
    previous = member;
    return { kind: 'variable', ...member, isStatic: false, isConstant: true, initializer };
  });
}

/** Variables, types or a function, up to the closing semicolon or brace. */
export function parseDeclaration(cursor: Cursor, parseBody: () => Statement[]): Statement[] {
  let declared: Statement[] = [];
  const { type, qualifiers } = parseSpecifiers(cursor, () => (declared = parseEnumerators(cursor)));
  if (declared.length > 0 && cursor.accept(';')) return declared;
  do {
    const declarator = parseDeclarator(cursor, type, true);
    if (qualifiers.has('typedef')) {
      cursor.typeNames.set(declarator.name, declarator.type);
    } else if (cursor.accept('(')) {
      const parameters = parseParameters(cursor);
      const body = cursor.isAt('{') ? parseBody() : undefined;
      declared.push({ kind: 'function', ...declarator, parameters, body });
      if (body) return declared;
    } else {
      declared.push({
        kind: 'variable',
        ...declarator,
        isStatic: qualifiers.has('static'),
        isConstant: qualifiers.has('const'),
        initializer: cursor.accept('=') ? parseInitializer(cursor) : undefined,
      });
    }
  } while (cursor.accept(','));
  endStatement(cursor);
  return declared;
}

/** The last statement of a piece of code needs no semicolon. */
export function endStatement(cursor: Cursor): void {
  if (!cursor.isAtEnd) cursor.expect(';');
}
