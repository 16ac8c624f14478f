import { didYouMean } from '../../suggest';
import { attempt, fail, type Problem, type Source } from '../problems';
import { strayProblem, tokenize, type Token } from './lexer';
import { MacroExpander, type Macro } from './macros';

const DIRECTIVES = 'define undef include if ifdef ifndef elif else endif pragma error'.split(' ');
const STANDARD_HEADERS = new Set(
  'assert ctype errno float inttypes limits math stdbool stddef stdint stdio stdlib string tgmath time'.split(
    ' ',
  ),
);

/** One `#if` that has not yet met its `#endif`. */
interface Conditional {
  readonly opening: Token;
  isActive: boolean;
  /** No later branch can be taken. */
  isSettled: boolean;
}

function parseMacro(name: Token, rest: readonly Token[]): Macro {
  const takesArguments = rest[0]?.text === '(' && rest[0].span.start === name.span.end;
  if (!takesArguments) return { body: rest };
  const closing = rest.findIndex(({ text }) => text === ')');
  if (closing < 0) fail(rest[0].span, 'this bracket is never closed');
  const parameters = rest.slice(1, closing).filter(({ text }) => text !== ',');
  const odd = parameters.find(({ kind }) => kind !== 'word');
  if (odd) fail(odd.span, `expected the name of a parameter before "${odd.text}"`);
  return { parameters: parameters.map(({ text }) => text), body: rest.slice(closing + 1) };
}

function checkInclude(directive: Token, operands: readonly Token[]): void {
  const file = operands.map(({ text }) => text).join('');
  if (STANDARD_HEADERS.has(file.slice(1, -1).replace(/\.h$/, ''))) return;
  fail((operands[0] ?? directive).span, `only the standard headers can be included, not ${file}`);
}

function nameAfter(directive: Token, [name]: readonly Token[]): Token {
  if (name?.kind !== 'word') fail(directive.span, `expected a name after #${directive.text}`);
  return name;
}

/** Obeys directives and expands macros. The macros of one source hold for those that follow. */
export class Preprocessor {
  private readonly macros = new Map<string, Macro>();
  private conditionals: Conditional[] = [];

  constructor(
    private readonly problems: Problem[],
    /** Evaluates the tokens after `#if`, of which the last is an `end`. */
    private readonly isTrue: (tokens: Token[]) => boolean,
  ) {}

  process(source: Source): Token[] {
    const expander = new MacroExpander(this.macros);
    const tokens = tokenize(source);
    const stretches: Token[][] = [];
    const isDirective = ({ text, startsLine }: Token): boolean => text === '#' && startsLine;
    for (let start = 0, end = 1; start < tokens.length - 1; start = end++) {
      const isCode = !isDirective(tokens[start]);
      const endsStretch = isCode ? isDirective : ({ startsLine }: Token): boolean => startsLine;
      while (end < tokens.length - 1 && !endsStretch(tokens[end])) end++;
      const stretch = tokens.slice(start, end);
      attempt(this.problems, () => {
        if (isCode && this.isActive) stretches.push(expander.expand(stretch));
        else if (!isCode && stretch.length > 1) this.obey(stretch[1], stretch.slice(2));
      });
    }
    for (const { opening } of this.conditionals) {
      this.problems.push({ message: `this #${opening.text} has no #endif`, span: opening.span });
    }
    this.conditionals = [];
    const code = stretches.flat();
    const stray = code.find(({ kind }) => kind === 'stray');
    if (stray) this.problems.push(strayProblem(stray));
    return [...code, tokens[tokens.length - 1]];
  }

  private get isActive(): boolean {
    return this.conditionals.at(-1)?.isActive ?? true;
  }

  private obey(directive: Token, operands: readonly Token[]): void {
    const { text, span } = directive;
    if (/^(if|ifn?def|elif|else|endif)$/.test(text)) return this.branch(directive, operands);
    if (!this.isActive || text === 'pragma') return;
    if (text === 'include') return checkInclude(directive, operands);
    if (text === 'error') fail(span, operands.map((token) => token.text).join(' '));
    if (text !== 'define' && text !== 'undef') {
      fail(span, `unknown directive "${text}"${didYouMean(text, DIRECTIVES)}`);
    }
    const name = nameAfter(directive, operands);
    if (text === 'undef') this.macros.delete(name.text);
    else this.macros.set(name.text, parseMacro(name, operands.slice(1)));
  }

  private branch(directive: Token, operands: readonly Token[]): void {
    if (directive.text.startsWith('if')) {
      this.conditionals.push({ opening: directive, isActive: false, isSettled: !this.isActive });
    }
    const current = this.conditionals.at(-1);
    if (!current) fail(directive.span, `this #${directive.text} has no #if`);
    if (directive.text === 'endif') {
      this.conditionals.pop();
    } else {
      current.isActive = !current.isSettled && this.holds(directive, operands);
      current.isSettled ||= current.isActive;
    }
  }

  private holds(directive: Token, operands: readonly Token[]): boolean {
    if (directive.text === 'else') return true;
    if (directive.text.endsWith('def')) {
      return this.macros.has(nameAfter(directive, operands).text) === (directive.text === 'ifdef');
    }
    const tokens = new MacroExpander(this.macros)
      .expand(this.resolveDefined(operands))
      .map((token): Token => (token.kind === 'word' ? flag(token, false) : token));
    return this.isTrue([...tokens, { ...directive, kind: 'end', text: '' }]);
  }

  private resolveDefined(tokens: readonly Token[]): Token[] {
    const resolved: Token[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      if (token.text === 'defined') {
        const isBracketed = tokens[index + 1]?.text === '(';
        resolved.push(flag(token, this.macros.has(tokens[index + (isBracketed ? 2 : 1)]?.text)));
        index += isBracketed ? 3 : 1;
      } else {
        resolved.push(token);
      }
    }
    return resolved;
  }
}

function flag(place: Token, isSet: boolean): Token {
  return { ...place, kind: 'number', text: isSet ? '1' : '0' };
}
