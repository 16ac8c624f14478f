import { fail, spanning, type Problem, type Span } from '../problems';
import { KEYWORDS } from './keywords';
import type { Token } from './lexer';
import type { TypeSyntax } from './tree';

/** Of brackets, blocks and operators inside one another. */
export const MAX_NESTING = 200;

/** The parser's place in a list of tokens. */
export class Cursor {
  private position = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    readonly problems: Problem[],
    /** The names that stand for types. A `typedef` adds to them. */
    readonly typeNames: Map<string, TypeSyntax>,
  ) {}

  get isAtEnd(): boolean {
    return this.peek().kind === 'end';
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (!this.isAtEnd) this.position++;
    return token;
  }

  isAt(text: string): boolean {
    return this.peek().text === text;
  }

  accept(text: string): boolean {
    const isThere = this.isAt(text);
    if (isThere) this.next();
    return isThere;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.failExpecting(`"${text}"`);
  }

  get isAtIdentifier(): boolean {
    return this.peek().kind === 'word' && !KEYWORDS.has(this.peek().text);
  }

  expectIdentifier(): Token {
    return this.isAtIdentifier ? this.next() : this.failExpecting('a name');
  }

  failExpecting(what: string): never {
    const { span, text } = this.peek();
    return fail(span, `expected ${what} ${this.isAtEnd ? 'at the end' : `before "${text}"`}`);
  }

  /** From `first` to the last token that was taken. */
  spanFrom(first: Span): Span {
    return spanning(first, this.tokens[Math.max(0, this.position - 1)].span);
  }

  /** Parses items up to a closing bracket, with commas between them. */
  list<Item>(closing: string, parseItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(closing)) {
      if (items.length > 0 && !this.accept(',')) this.failExpecting(`"${closing}"`);
      if (closing === '}' && this.accept(closing)) break;
      items.push(parseItem());
    }
    return items;
  }

  nested<Result>(parse: () => Result): Result {
    if (this.depth >= MAX_NESTING) {
      const { span } = this.peek();
      this.position = this.tokens.length - 1;
      fail(span, `the code is nested more than ${MAX_NESTING} levels deep`);
    }
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }
}
