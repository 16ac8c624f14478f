/** Goes through Tcl text and gathers its calls and variables. What a call means is left to `visit`. */
import {
  constantText,
  parseExpression,
  parseScript,
  type CommandSyntax,
  type SyntaxProblem,
  type WordPart,
  type WordSyntax,
} from '../../tcl/parser';
import type { Argument, Call, Occurrence, Problem, Span } from '../analysis';
import { listElements } from './lists';
import { splitName, type Scope } from './names';

/** Bodies and brackets nested deeper than this are not looked into. */
const DEEPEST_NESTING = 100;

export interface Place {
  readonly scope: Scope;
  readonly isUnchecked: boolean;
}

export interface TclWord extends Argument {
  /** Its text stands in the script as it is, so that it can be parsed again in place. */
  readonly isLiteral: boolean;
  readonly call?: TclCall;
}

export interface TclCall extends Call {
  readonly words: readonly TclWord[];
  readonly place: Place;
  isSyntax: boolean;
}

export class Walker {
  readonly calls: TclCall[] = [];
  readonly occurrences: Occurrence[] = [];
  /** The first words of scripts that are built with `list`. */
  readonly callbacks: { readonly name: TclWord; readonly place: Place }[] = [];
  readonly problems: Problem[] = [];
  readonly comments: Span[] = [];
  readonly blocks: Span[] = [];
  readonly arithmetic: Span[] = [];
  hasHiddenVariables = false;
  private depth = 0;

  constructor(
    readonly text: string,
    private readonly visit: (call: TclCall) => void,
  ) {}

  wholeScript(place: Place): void {
    this.scriptIn({ start: 0, end: this.text.length }, place);
  }

  script(word: TclWord | undefined, place: Place): void {
    if (word?.isLiteral) this.deeper(() => this.scriptIn(word.inside, place));
    const [builder, name] = word?.call?.words ?? [];
    if (name && builder.text === 'list') this.callbacks.push({ name, place });
  }

  expression(word: TclWord | undefined, place: Place): void {
    if (!word?.isLiteral) return;
    const { operands, errors } = parseExpression(this.text, word.inside.start, word.inside.end);
    this.arithmetic.push(word.inside);
    this.report(errors, place);
    this.deeper(() => operands.forEach(({ parts }) => this.parts(parts, place)));
  }

  /** The elements of a literal list. */
  elements(word: TclWord | undefined): TclWord[] {
    if (!word?.isLiteral) return [];
    return listElements(this.text, word.inside).map((element) => this.wordOf(element));
  }

  /** Notes a word that is the name of a variable, or of an element of one. */
  variable(word: TclWord | undefined, place: Place, isDefinition: boolean, value?: Argument): void {
    if (!word) return;
    const name = /^[^($[\\]+(?=\(|$)/.exec(
      this.text.slice(word.inside.start, word.inside.end),
    )?.[0];
    if (name !== undefined) this.mention(name, word.inside.start, place, isDefinition, value);
    else if (isDefinition) this.hasHiddenVariables = true;
  }

  /** Gives the call that a part in brackets makes, if the parts are only that. */
  parts(parts: readonly WordPart[], place: Place): TclCall | undefined {
    let call: TclCall | undefined;
    for (const part of parts) {
      if (part.kind === 'script') {
        this.deeper(() => (call = part.commands.map((each) => this.command(each, place)).at(-1)));
      }
      if (part.kind !== 'variable') continue;
      this.mention(part.name.split('(')[0], part.nameStart, place, false);
      this.parts(part.index ?? [], place);
    }
    return parts.length === 1 ? call : undefined;
  }

  private deeper(walk: () => void): void {
    if (this.depth === DEEPEST_NESTING) return;
    this.depth++;
    walk();
    this.depth--;
  }

  private scriptIn({ start, end }: Span, place: Place): void {
    const { commands, comments, errors } = parseScript(this.text, start, end);
    this.report(errors, place);
    for (const comment of comments) this.comments.push(comment);
    for (const command of commands) this.command(command, place);
  }

  /** Only the first fault is told, because the later ones mostly follow from it. */
  private report(errors: readonly SyntaxProblem[], { isUnchecked }: Place): void {
    if (errors.length > 0 && !isUnchecked) this.problems.push(errors[0]);
  }

  private command(command: CommandSyntax, place: Place): TclCall {
    const words = command.words.map((word): TclWord => {
      const [first] = word.parts;
      const isVariable = word.parts.length === 1 && first.kind === 'variable' && !first.index;
      const variable = isVariable ? place.scope.keyOf(first.name) : undefined;
      if (word.quoting === 'braced') this.blocks.push(word);
      return { ...this.wordOf(word), variable, call: this.parts(word.parts, place) };
    });
    const call = { words, place, isUnchecked: place.isUnchecked, isSyntax: false };
    this.calls.push(call);
    this.visit(call);
    return call;
  }

  private wordOf(word: WordSyntax): TclWord {
    const { start, end, parts, quoting, expanded } = word;
    const inside = { start: parts.at(0)?.start ?? start + 1, end: parts.at(-1)?.end ?? start + 1 };
    // Two spaces for a backslash and its line end keep the offsets right.
    const written = this.text.slice(inside.start, inside.end).replaceAll('\\\n', '  ');
    const value = quoting === 'braced' ? written : constantText(word);
    const isLiteral = value === written && !expanded;
    const spanOf = (part: Span): Span =>
      isLiteral ? { start: inside.start + part.start, end: inside.start + part.end } : inside;
    return {
      start,
      end,
      inside,
      text: expanded ? undefined : value,
      mayExpand: expanded,
      isLiteral,
      spanOf,
    };
  }

  private mention(
    name: string,
    at: number,
    place: Place,
    isDefinition: boolean,
    value?: Argument,
  ): void {
    const { scope, isUnchecked } = place;
    const end = at + name.length;
    const start = end - splitName(name).tail.length;
    if (start === end) return;
    const key = scope.keyOf(name);
    this.occurrences.push({
      kind: 'variable',
      key,
      name,
      scope: scope.id,
      start,
      end,
      isDefinition,
      isUnchecked,
      value,
    });
  }
}
