/** Turns the expressions of `NTupleExtension` into C. They differ from it in powers and in some names. */
import { UserError } from '../../../../../language/errors';
import { didYouMean } from '../../../../../language/suggest';

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-z_][\w.]*|\*\*|[<>=!]=|&&|\|\||\S/gi;
const DEEPEST_NESTING = 100;

/** From the loosest to the tightest. */
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', '/']];

const FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ...'sin cos tan asin acos atan log log10 exp sqrt'
    .split(' ')
    .map((name) => [name, name] as const),
  ['int', 'trunc'],
  ['abs', 'fabs'],
]);

const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
  ['gamma', 0.5772156649015329],
  ['deg', 180 / Math.PI],
]);

class Translator {
  private readonly tokens: string[];
  private depth = 0;

  constructor(
    private readonly source: string,
    private readonly variables: ReadonlyMap<string, string>,
  ) {
    this.tokens = (source.match(TOKEN) ?? []).toReversed();
  }

  whole(): string {
    const code = this.binary(0);
    if (this.tokens.length > 0) throw this.fault(`unexpected "${this.tokens.pop()}"`);
    return code;
  }

  private take(...wanted: string[]): string | undefined {
    return wanted.includes(this.tokens.at(-1) ?? '') ? this.tokens.pop() : undefined;
  }

  /** Truth values become doubles, so that dividing by them is not an integer division. */
  private binary(level: number): string {
    if (level === LEVELS.length) return this.unary();
    let code = this.binary(level + 1);
    for (let sign = this.take(...LEVELS[level]); sign; sign = this.take(...LEVELS[level])) {
      code = `((double)(${code} ${sign} ${this.binary(level + 1)}))`;
    }
    return code;
  }

  private unary(): string {
    if (++this.depth > DEEPEST_NESTING) throw this.fault('too deep a nesting');
    const sign = this.take('-', '+', '!');
    const code = sign ? `((double)${sign}${this.unary()})` : this.power();
    this.depth--;
    return code;
  }

  private power(): string {
    const base = this.operand();
    return this.take('^', '**') ? `pow(${base}, ${this.unary()})` : base;
  }

  private closed(code: string): string {
    if (!this.take(')')) throw this.fault('a missing ")"');
    return code;
  }

  private operand(): string {
    if (this.take('(')) return this.closed(this.binary(0));
    const token = this.tokens.pop();
    if (token === undefined) throw this.fault('a missing value');
    if (Number.isFinite(Number(token))) return Number(token).toExponential();
    if (this.take('(')) return this.closed(this.call(token));
    const value = this.variables.get(token) ?? CONSTANTS.get(token)?.toExponential();
    if (value) return `(${value})`;
    throw this.fault(`unknown name "${token}"`, didYouMean(token, this.variables.keys()));
  }

  private call(name: string): string {
    if (name === 'rand') return 'drand01()';
    const inC = FUNCTIONS.get(name);
    if (inC) return `${inC}(${this.binary(0)})`;
    throw this.fault(`unknown function "${name}"`, didYouMean(name, FUNCTIONS.keys()));
  }

  private fault(cause: string, hint = ''): UserError {
    return new UserError(`${cause} in "${this.source}"${hint}`);
  }
}

/** `variables` gives the C code of each name. */
export function translateExpression(
  source: string,
  variables: ReadonlyMap<string, string>,
): string {
  return new Translator(source, variables).whole();
}
