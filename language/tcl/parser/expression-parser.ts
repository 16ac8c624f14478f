import { parseBoolean, parseNumber } from '../values/numbers';
import { ScriptParser } from './script-parser';
import type { ExpressionSyntax, ExpressionTree, WordPart, WordSyntax } from './syntax';

type Tree = ExpressionTree<WordSyntax>;

/** From the loosest to the tightest. */
const BINARY_LEVELS = [
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != eq ne in ni',
  '< > <= >=',
  '<< >>',
  '+ -',
  '* / %',
  '**',
];
const PRECEDENCE = new Map(
  BINARY_LEVELS.flatMap((level, rank) => level.split(' ').map((operator) => [operator, rank])),
);

const BINARY_OPERATOR = /\*\*|<<|>>|[<>=!]=|&&|\|\||(?:eq|ne|in|ni)(?![a-z])|[-+*/%<>&^|]/y;
const SPACE = /(?:[ \t-\r]|\\\n)*/y;
const NUMBER = /0x[\da-f]+|0o[0-7]+|0b[01]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const BAREWORD = /\w+/y;
const NOTHING: Tree = {
  kind: 'operand',
  operand: { quoting: 'bare', expanded: false, parts: [], start: 0, end: 0 },
};

class ExpressionParser extends ScriptParser {
  readonly operands: WordSyntax[] = [];

  whole(): Tree {
    if (this.next() === '') return this.fail('empty expression');
    const tree = this.choice();
    while (this.next() !== '') {
      this.rejectLeftover();
      this.skipOperand();
    }
    return tree;
  }

  private next(): string {
    this.position += this.match(SPACE).length;
    return this.peek();
  }

  private accept(character: string): boolean {
    if (this.next() !== character) return false;
    this.position++;
    return true;
  }

  /** Only the first fault is told: the later ones mostly follow from it. */
  private fail(message: string, length = 1, start = this.position): Tree {
    if (this.errors.length === 0) {
      this.errors.push({ message, start, end: Math.min(start + length, this.end) });
    }
    return NOTHING;
  }

  /** After a fault, the remaining operands are still of use to an editor. */
  private skipOperand(): void {
    const before = this.position;
    this.primary();
    if (this.position === before) this.position++;
  }

  private rejectLeftover(): void {
    const character = this.next();
    const start = this.position;
    if (character === ')') this.fail('unbalanced close paren');
    else if (character === ',') this.fail('unexpected "," outside function argument list');
    else if (character === ':') this.fail('unexpected operator ":" without preceding "?"');
    else {
      if (!'(!~'.includes(character)) this.primary();
      this.fail('missing operator', 1, start);
    }
  }

  private choice(): Tree {
    const condition = this.binary(0);
    if (!this.accept('?')) return condition;
    const ifTrue = this.deeper(() => this.choice(), NOTHING);
    if (!this.accept(':')) return this.fail('missing operator ":"');
    const ifFalse = this.deeper(() => this.choice(), NOTHING);
    return { kind: 'choice', condition, ifTrue, ifFalse };
  }

  private binary(loosest: number): Tree {
    const first = this.unary();
    const links: { operator: string; right: Tree }[] = [];
    for (;;) {
      this.next();
      const operator = this.match(BINARY_OPERATOR);
      const rank = PRECEDENCE.get(operator);
      if (rank === undefined || rank < loosest) break;
      this.position += operator.length;
      const right = this.deeper(() => this.binary(operator === '**' ? rank : rank + 1), NOTHING);
      links.push({ operator, right });
    }
    return links.length === 0 ? first : { kind: 'chain', first, links };
  }

  private unary(): Tree {
    const operator = this.next();
    if (operator === '' || !'+-!~'.includes(operator)) return this.primary();
    if (operator === '!' && this.peek(1) === '=') return this.fail('missing operand');
    this.position++;
    return { kind: 'unary', operator, operand: this.deeper(() => this.unary(), NOTHING) };
  }

  private primary(): Tree {
    const character = this.next();
    const start = this.position;
    if (character === '(') return this.parenthesised();
    if (character === '{') return this.operand(start, 'braced', this.braced());
    if (character === '"') return this.operand(start, 'quoted', this.quoted());
    if (character === '[') return this.operand(start, 'bare', [this.bracketed()]);
    if (this.atVariable()) return this.operand(start, 'bare', [this.variable()]);
    if (character === '' || this.match(BINARY_OPERATOR) || '),?:'.includes(character)) {
      const isName = /^(in|ne|ni|eq)[\w(]/.test(this.source.slice(start, start + 3));
      if (!isName) return this.fail('missing operand');
    }
    if (character === '=') return this.fail('incomplete operator "="');
    return this.numberOrName();
  }

  private parenthesised(): Tree {
    const open = this.position++;
    if (this.next() === ')') return this.fail('empty subexpression');
    if (this.next() === '') return this.fail('unbalanced open paren', 1, open);
    const tree = this.deeper(() => this.choice(), NOTHING);
    this.closeParenthesis(open);
    return tree;
  }

  private closeParenthesis(open: number): void {
    if (this.accept(')')) return;
    if (this.next() === '') this.fail('unbalanced open paren', 1, open);
    else this.rejectLeftover();
  }

  private numberOrName(): Tree {
    const start = this.position;
    const number = this.match(NUMBER);
    if (parseNumber(number) !== undefined) {
      this.position += number.length;
      const runsOn = /^\w+$/.test(number) && this.match(BAREWORD) && !this.match(BINARY_OPERATOR);
      if (!runsOn) return this.constant(start, number);
      this.position = start;
    }
    const name = this.match(BAREWORD);
    if (name === '') return this.fail(`invalid character "${this.peek()}"`);
    this.position += name.length;
    const afterName = this.position;
    if (this.next() === '(') return this.call(name, start);
    this.position = afterName;
    if ((parseNumber(name) ?? parseBoolean(name)) !== undefined) return this.constant(start, name);
    return this.fail(`invalid bareword "${name}"`, name.length, start);
  }

  private call(name: string, nameStart: number): Tree {
    const open = this.position++;
    const given: Tree[] = [];
    if (this.next() !== ')' && this.next() !== '') {
      do {
        if (this.next() === ')' || this.next() === ',') this.fail('missing function argument');
        given.push(this.deeper(() => this.choice(), NOTHING));
      } while (this.accept(','));
    }
    this.closeParenthesis(open);
    return { kind: 'call', name, nameStart, arguments: given };
  }

  private constant(start: number, text: string): Tree {
    return this.operand(start, 'bare', [{ kind: 'text', text, start, end: this.position }]);
  }

  private operand(start: number, quoting: WordSyntax['quoting'], parts: WordPart[]): Tree {
    const operand = { quoting, expanded: false, parts, start, end: this.position };
    this.operands.push(operand);
    return { kind: 'operand', operand };
  }
}

/** Parses the argument of `expr`: all of `source`, or a stretch of it. */
export function parseExpression(source: string, start = 0, end = source.length): ExpressionSyntax {
  const parser = new ExpressionParser(source, start, end);
  return { tree: parser.whole(), operands: parser.operands, errors: parser.errors };
}
