import { closingBrace, joinContinuedLines, readBackslash } from './backslash';
import type {
  CommandSyntax,
  ScriptPart,
  ScriptSyntax,
  Span,
  SyntaxProblem,
  VariablePart,
  WordPart,
  WordSyntax,
} from './syntax';

/** How deep brackets, array indices and parentheses may nest. */
const DEEPEST_NESTING = 250;

interface Substitutions {
  readonly backslashes: boolean;
  readonly commands: boolean;
  readonly variables: boolean;
}

/** What ends a run of parts: the end of a bare word, a closing character, or only the text's end. */
type Terminator = 'word' | 'nested-word' | '"' | ')' | 'none';

const ALL_SUBSTITUTIONS: Substitutions = { backslashes: true, commands: true, variables: true };
const VARIABLE_NAME = /(?:\w|:{2,})*/y;

function isBlank(character: string): boolean {
  return character === ' ' || (character >= '\t' && character <= '\r' && character !== '\n');
}

/** Reads commands and words. It notes each fault and goes on, so that there is always a tree. */
export class ScriptParser {
  readonly errors: SyntaxProblem[] = [];
  readonly comments: Span[] = [];
  private depth = 0;

  constructor(
    protected readonly source: string,
    protected position: number,
    protected readonly end: number,
  ) {}

  commands(nested: boolean): CommandSyntax[] {
    const commands: CommandSyntax[] = [];
    for (;;) {
      this.skipBlanks();
      const character = this.peek();
      if (character === '' || (nested && character === ']')) return commands;
      if (character === '\n' || character === ';') this.position++;
      else if (character === '#') this.comment();
      else commands.push(this.command(nested));
    }
  }

  parts(terminator: Terminator, allowed = ALL_SUBSTITUTIONS): WordPart[] {
    const parts: WordPart[] = [];
    while (!this.atTerminator(terminator)) {
      if (allowed.commands && this.peek() === '[') parts.push(this.bracketed());
      else if (allowed.variables && this.atVariable()) parts.push(this.variable());
      else parts.push(this.text(terminator, allowed));
    }
    return parts;
  }

  protected peek(ahead = 0): string {
    return this.position + ahead < this.end ? this.source[this.position + ahead] : '';
  }

  protected report(message: string, start: number, incomplete = false): void {
    this.errors.push({ message, start, end: Math.min(start + 1, this.end), incomplete });
  }

  /** Runs `read` one level down. Past the limit, the rest of the text is given up. */
  protected deeper<Tree>(read: () => Tree, fallback: Tree): Tree {
    if (this.depth === DEEPEST_NESTING) {
      this.report(`nested too deeply: the limit is ${DEEPEST_NESTING} levels`, this.position);
      this.position = this.end;
      return fallback;
    }
    this.depth++;
    const tree = read();
    this.depth--;
    return tree;
  }

  protected braced(): WordPart[] {
    const open = this.position;
    this.position = closingBrace(this.source, open, this.end);
    const text = joinContinuedLines(this.source.slice(open + 1, this.position));
    const inside: WordPart = { kind: 'text', text, start: open + 1, end: this.position };
    const braceInComment = this.peek() === '' && /\s#[^\n]*\{/.test(text);
    const advice = braceInComment ? ': possible unbalanced brace in comment' : '';
    this.close(open, `missing close-brace${advice}`);
    return [inside];
  }

  protected quoted(): WordPart[] {
    const open = this.position++;
    const parts = this.parts('"');
    this.close(open, 'missing "');
    return parts;
  }

  protected bracketed(): ScriptPart {
    const start = this.position++;
    const commands = this.deeper(() => this.commands(true), []);
    this.close(start, 'missing close-bracket');
    return { kind: 'script', commands, start, end: this.position };
  }

  protected atVariable(): boolean {
    if (this.peek() !== '$') return false;
    return /[\w{(]/.test(this.peek(1)) || (this.peek(1) === ':' && this.peek(2) === ':');
  }

  protected variable(): VariablePart {
    const start = this.position++;
    if (this.peek() === '{') return this.bracedVariable(start);
    const nameStart = this.position;
    const name = this.match(VARIABLE_NAME);
    this.position += name.length;
    let index: WordPart[] | undefined;
    if (this.peek() === '(') {
      const open = this.position++;
      index = this.deeper(() => this.parts(')'), []);
      this.close(open, 'missing )');
    }
    return { kind: 'variable', name, nameStart, index, start, end: this.position };
  }

  /** What a sticky pattern matches here, without moving on. */
  protected match(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.source)) return '';
    return this.source.slice(this.position, Math.min(this.end, pattern.lastIndex));
  }

  private bracedVariable(start: number): VariablePart {
    const nameStart = ++this.position;
    while (this.peek() !== '}' && this.peek() !== '') this.position++;
    const name = this.source.slice(nameStart, this.position);
    this.close(nameStart - 1, 'missing close-brace for variable name');
    return { kind: 'variable', name, nameStart, start, end: this.position };
  }

  private close(open: number, complaint: string): void {
    if (this.position < this.end) this.position++;
    else this.report(complaint, open, true);
  }

  private skipBlanks(): void {
    for (;;) {
      if (isBlank(this.peek())) this.position++;
      else if (this.peek() === '\\' && this.peek(1) === '\n') this.position += 2;
      else return;
    }
  }

  private comment(): void {
    const start = this.position;
    while (this.peek() !== '' && this.peek() !== '\n') {
      this.position = Math.min(this.end, this.position + (this.peek() === '\\' ? 2 : 1));
    }
    this.comments.push({ start, end: this.position });
  }

  private command(nested: boolean): CommandSyntax {
    const terminator = nested ? 'nested-word' : 'word';
    const words: WordSyntax[] = [];
    do {
      words.push(this.word(terminator));
      this.skipBlanks();
    } while (!this.atTerminator(terminator));
    return { words, start: words[0].start, end: words[words.length - 1].end };
  }

  private word(terminator: Terminator): WordSyntax {
    const start = this.position;
    const expanded =
      this.peek() === '{' &&
      this.source.startsWith('{*}', start) &&
      !this.atTerminator(terminator, 3);
    if (expanded) this.position += 3;
    const opening = this.peek();
    if (opening !== '{' && opening !== '"') {
      const parts = this.parts(terminator);
      return { quoting: 'bare', expanded, parts, start, end: this.position };
    }
    const quoting = opening === '{' ? 'braced' : 'quoted';
    const parts = opening === '{' ? this.braced() : this.quoted();
    if (!this.atTerminator(terminator)) {
      const closing = opening === '{' ? 'brace' : 'quote';
      this.report(`extra characters after close-${closing}`, this.position);
      this.parts(terminator);
    }
    return { quoting, expanded, parts, start, end: this.position };
  }

  private atTerminator(terminator: Terminator, ahead = 0): boolean {
    const character = this.peek(ahead);
    if (character === '' || character === terminator) return true;
    if (terminator !== 'word' && terminator !== 'nested-word') return false;
    if (character === ']') return terminator === 'nested-word';
    if (character === '\\') return this.peek(ahead + 1) === '\n';
    return character === '\n' || character === ';' || isBlank(character);
  }

  private text(terminator: Terminator, allowed: Substitutions): WordPart {
    const start = this.position;
    let text = '';
    let copied = start;
    while (!this.atTerminator(terminator)) {
      const character = this.peek();
      if ((allowed.commands && character === '[') || (allowed.variables && this.atVariable())) {
        break;
      }
      if (allowed.backslashes && character === '\\') {
        const [replacement, next] = readBackslash(this.source, this.position, this.end);
        text += this.source.slice(copied, this.position) + replacement;
        copied = this.position = next;
      } else this.position++;
    }
    text += this.source.slice(copied, this.position);
    return { kind: 'text', text, start, end: this.position };
  }
}

/** Parses `source`, or a stretch of it such as the inside of a braced body. */
export function parseScript(source: string, start = 0, end = source.length): ScriptSyntax {
  const parser = new ScriptParser(source, start, end);
  return { commands: parser.commands(false), comments: parser.comments, errors: parser.errors };
}

/** False while a brace, bracket or quote is open, or the last line ends in a backslash. */
export function isComplete(source: string): boolean {
  const first = parseScript(source).errors.at(0);
  if (first) return !first.incomplete;
  if (!source.endsWith('\\\n')) return true;
  let backslashes = 1;
  while (source[source.length - 2 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 0;
}
