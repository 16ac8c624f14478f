/** The arithmetic of `name = expression`: doubles, `+ - * /`, parentheses and functions. */
import { didYouMean } from '../suggest';
import { PicError, Status } from './faults';
import { CONSTANTS, MATH_FUNCTIONS, type Random } from './math-functions';

export interface ArithmeticScope {
  /** The value of a bare name, if it is a variable. */
  variable(name: string): number | undefined;
  /** The end of the message for a name that is neither a variable nor a constant. */
  hint(name: string): string;
  readonly random: Random;
}

const DEEPEST_NESTING = 200;
const LONGEST_QUOTE = 60;
const NUMBER = /(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?/y;
const NAME = /[A-Za-z_]\w*/y;

class Evaluation {
  private position = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly scope: ArithmeticScope,
  ) {}

  whole(): number {
    const value = this.sum();
    if (this.position < this.text.length) throw this.unexpected('one of + - * /');
    return value;
  }

  private sum(): number {
    let value = this.product();
    for (;;) {
      if (this.take('+')) value += this.product();
      else if (this.take('-')) value -= this.product();
      else return value;
    }
  }

  private product(): number {
    let value = this.signed();
    for (;;) {
      if (this.take('*')) value *= this.signed();
      else if (this.take('/')) value /= this.signed();
      else return value;
    }
  }

  private signed(): number {
    if (++this.depth > DEEPEST_NESTING) {
      throw this.error(`the expression is nested more than ${DEEPEST_NESTING} deep`);
    }
    let value: number;
    if (this.take('-')) value = -this.signed();
    else value = this.take('+') ? this.signed() : this.operand();
    this.depth--;
    return value;
  }

  private operand(): number {
    if (this.take('(')) {
      const value = this.sum();
      this.close();
      return value;
    }
    const digits = this.match(NUMBER);
    if (digits !== undefined) return Number(digits);
    const name = this.match(NAME);
    if (name === undefined) throw this.unexpected('a number');
    if (this.take('(')) return this.call(name);
    const value = this.scope.variable(name) ?? CONSTANTS.get(name);
    if (value === undefined) throw this.error(`unknown variable "${name}"${this.scope.hint(name)}`);
    return value;
  }

  private call(name: string): number {
    const called = MATH_FUNCTIONS.get(name);
    if (!called) {
      throw this.error(`unknown function "${name}"${didYouMean(name, MATH_FUNCTIONS.keys())}`);
    }
    const values: number[] = [];
    if (this.text[this.position] !== ')') {
      do values.push(this.sum());
      while (this.take(','));
    }
    this.close();
    if (values.length !== called.arity) {
      const wanted = `${called.arity} argument${called.arity === 1 ? '' : 's'}`;
      throw this.error(`${name} takes ${wanted}, not ${values.length}`);
    }
    return called.apply(values, this.scope.random);
  }

  private close(): void {
    if (!this.take(')')) throw this.unexpected('")"');
  }

  private take(character: string): boolean {
    if (this.text[this.position] !== character) return false;
    this.position++;
    return true;
  }

  private match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.position);
    if (!pattern.test(this.text)) return undefined;
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  private unexpected(expected: string): PicError {
    const rest = this.text.slice(this.position, this.position + LONGEST_QUOTE);
    return this.error(`expected ${expected} ${rest === '' ? 'at the end' : `before "${rest}"`}`);
  }

  private error(message: string): PicError {
    return new PicError(message, Status.badArithmetic);
  }
}

/** White space means nothing, even between digits. */
export function evaluateArithmetic(text: string, scope: ArithmeticScope): number {
  return new Evaluation(text.replace(/\s+/g, ''), scope).whole();
}
