/** Parsed scripts and expressions in the form that is run: constants are values, calls have caches. */
import { parseExpression } from '../parser/expression-parser';
import { parseScript } from '../parser/script-parser';
import type {
  CommandSyntax,
  ExpressionTree,
  Span,
  SyntaxProblem,
  WordPart,
  WordSyntax,
} from '../parser/syntax';
import { Literal } from '../values/literal';
import { parseNumber } from '../values/numbers';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Compilation } from '../compiler/compilation';
import { CallSite } from './command';
import { splitElement } from './frame';
import { isTextOperator } from './operators';

export type Operand =
  | { readonly kind: 'constant'; readonly value: Value }
  | { readonly kind: 'variable'; readonly name: string; readonly key: Operand | undefined }
  | { readonly kind: 'script'; readonly calls: readonly Call[] }
  | { readonly kind: 'joined'; readonly parts: readonly Operand[] };

/** A stretch of a script, which an error can point to. */
export class Place {
  private knownLine: number | undefined = undefined;

  constructor(
    readonly source: Literal,
    private readonly start: number,
    private readonly end: number,
  ) {}

  get line(): number {
    return (this.knownLine ??= this.source.lineAt(this.start));
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }
}

/** One command of a script. */
export interface Call {
  readonly name: Operand;
  readonly args: readonly Operand[];
  /** For the name and each argument, whether it has `{*}`; absent if none has. */
  readonly expanded: readonly boolean[] | undefined;
  /** Present if the name is a constant. */
  readonly site: CallSite | undefined;
  readonly place: Place;
}

/** Counts how often code has run, and holds what it was compiled to once that paid. */
interface Compilable {
  readonly isCompilable: boolean;
  runs: number;
  compilation: Compilation | undefined;
}

export interface Script extends Compilable {
  readonly start: Place;
  readonly calls: readonly Call[];
  /** Raised after `calls`, since Tcl runs the commands that come before a syntax error. */
  readonly fault: { readonly message: string; readonly place: Place } | undefined;
}

export interface Expression extends Compilable {
  readonly tree: ExpressionTree<Operand>;
}

const EMPTY: Operand = { kind: 'constant', value: '' };
const SHORT_NUMBER = /^-?(?:\d{1,15}|\d\.\d)$/;
/** Compiled, every step of an expression takes room on the stack. */
const LONGEST_COMPILED_EXPRESSION = 5000;
const LONGEST_EXCERPT = 25;

/** A number is kept as one only if it would print as it was written, whatever `tcl_precision` is. */
function constantOf(text: string): Value {
  const number = SHORT_NUMBER.test(text) ? parseNumber(text) : undefined;
  return number !== undefined && toText(number) === text ? number : text;
}

export function lowerPart(part: WordPart, source: Literal): Operand {
  if (part.kind === 'text') return { kind: 'constant', value: constantOf(part.text) };
  if (part.kind === 'script') {
    return { kind: 'script', calls: part.commands.map((command) => lowerCommand(command, source)) };
  }
  if (part.index) return { kind: 'variable', name: part.name, key: lowerParts(part.index, source) };
  const [name, key] = splitElement(part.name);
  return {
    kind: 'variable',
    name,
    key: key === undefined ? key : { kind: 'constant', value: key },
  };
}

function lowerParts(parts: readonly WordPart[], source: Literal): Operand {
  if (parts.length === 0) return EMPTY;
  if (parts.length === 1) return lowerPart(parts[0], source);
  return { kind: 'joined', parts: parts.map((part) => lowerPart(part, source)) };
}

function lowerWord({ quoting, parts }: WordSyntax, source: Literal): Operand {
  const [first] = parts;
  if (quoting !== 'braced' || first.kind !== 'text') return lowerParts(parts, source);
  if (first.text === '') return EMPTY;
  const value = new Literal(first.text, { parent: source, start: first.start });
  return { kind: 'constant', value };
}

function lowerCommand({ words, start, end }: CommandSyntax, source: Literal): Call {
  const [name, ...args] = words.map((word) => lowerWord(word, source));
  const expands = words.some((word) => word.expanded);
  return {
    name,
    args,
    expanded: expands ? words.map((word) => word.expanded) : undefined,
    site: name.kind === 'constant' && !expands ? new CallSite(toText(name.value)) : undefined,
    place: new Place(source, start, end),
  };
}

export function lowerScript(source: Literal): Script {
  const { commands, errors } = parseScript(source.text);
  const problem = errors.at(0);
  const sound = problem ? commands.filter(({ end }) => end <= problem.start) : commands;
  const faultStart = commands.at(sound.length)?.start ?? 0;
  return {
    start: new Place(source, 0, 0),
    calls: sound.map((command) => lowerCommand(command, source)),
    fault: problem && {
      message: problem.message,
      place: new Place(source, faultStart, problem.end),
    },
    isCompilable: !problem,
    runs: 0,
    compilation: undefined,
  };
}

function lowerExpressionOperand(word: WordSyntax, source: Literal): Operand {
  const [first] = word.parts;
  if (word.quoting !== 'bare' || first.kind !== 'text') return lowerWord(word, source);
  return { kind: 'constant', value: parseNumber(first.text) ?? first.text };
}

/** `eq` and its kin compare a number as it was written. */
function lowerTree(
  tree: ExpressionTree<WordSyntax>,
  source: Literal,
  asWritten = false,
): ExpressionTree<Operand> {
  const lower = (branch: ExpressionTree<WordSyntax>): ExpressionTree<Operand> =>
    lowerTree(branch, source);
  switch (tree.kind) {
    case 'operand': {
      const lowerOperand = asWritten ? lowerWord : lowerExpressionOperand;
      return { kind: 'operand', operand: lowerOperand(tree.operand, source) };
    }
    case 'unary':
      return { ...tree, operand: lower(tree.operand) };
    case 'chain': {
      const links = tree.links.map(({ operator, right }) => ({
        operator,
        right: lowerTree(right, source, isTextOperator(operator)),
      }));
      return {
        kind: 'chain',
        first: lowerTree(tree.first, source, isTextOperator(links[0].operator)),
        links,
      };
    }
    case 'choice': {
      const [condition, ifTrue, ifFalse] = [tree.condition, tree.ifTrue, tree.ifFalse].map(lower);
      return { kind: 'choice', condition, ifTrue, ifFalse };
    }
    case 'call':
      return { ...tree, arguments: tree.arguments.map(lower) };
  }
}

function excerpt(text: string, { start, end }: Span, mark: string): string {
  const cut = LONGEST_EXCERPT - 3;
  const before =
    start < LONGEST_EXCERPT ? text.slice(0, start) : `...${text.slice(start - cut, start)}`;
  const isShort = text.length - end < LONGEST_EXCERPT;
  const after = isShort ? text.slice(end) : `${text.slice(end, end + cut)}...`;
  return before + mark + text.slice(start, end) + after;
}

function expressionError(text: string, problem: SyntaxProblem): TclError {
  const isMarked = /^(missing (oper|func)|empty sub)/.test(problem.message);
  let message = problem.message + (isMarked ? ' at _@_' : '');
  message += `\nin expression "${isMarked ? excerpt(text, { ...problem, end: problem.start }, '_@_') : excerpt(text, problem, '')}"`;
  if (problem.message.startsWith('invalid bareword')) {
    const word = text.slice(problem.start, problem.end);
    message += `;\nshould be "$${word}" or "{${word}}" or "${word}(...)" or ...`;
    if (/^0o?\d+$/.test(word)) message += ' (invalid octal number?)';
  }
  return new TclError(message, 'TCL PARSE EXPR');
}

export function lowerExpression(source: Literal): Expression {
  const { tree, errors } = parseExpression(source.text);
  if (errors.length > 0) throw expressionError(source.text, errors[0]);
  return {
    tree: lowerTree(tree, source),
    isCompilable: source.text.length <= LONGEST_COMPILED_EXPRESSION,
    runs: 0,
    compilation: undefined,
  };
}
