import type { CommandInfo, ParameterInfo } from '../../command';
import {
  commentAbove,
  definedCommands,
  SCRIPT_TOPIC,
  type Analysis,
  type Includer,
  type OutlineEntry,
  type ScriptFile,
} from '../analysis';
import { bind } from '../binding';
import { CommandNames } from './command-names';
import { FORMS, unchecked, walkProcedure } from './forms';
import { qualify, Scope, splitName } from './names';
import { Walker, type Place, type TclCall, type TclWord } from './walker';

/** Packages that bring no commands but those already declared. */
const BUILT_IN_PACKAGES = new Set(['hs', 'Tcl', 'tartan']);
const BESIDE_THE_SCRIPT = /^\[file join \[file dirname \[info script\]\] ([\w./-]+)\]$/;
const COMPUTED_PROCEDURE = /\bproc +[\w:]*[$[%]/;
/** Commands that read the variable which they name; all others may set it. */
const READS_ITS_VARIABLE = /^(info|array (?!set)|trace|parray|vwait)/;

/** What the interpreter does to line ends and a byte-order mark, done without moving any offset. */
function normalizedInPlace(text: string): string {
  return text.replace(/^\uFEFF/, ' ').replaceAll('\\\r\n', '\\\n ');
}

class TclAnalyser {
  readonly walker: Walker;
  readonly names: CommandNames;
  readonly definitions: OutlineEntry[] = [];
  readonly included: Analysis[] = [];

  constructor(
    text: string,
    declared: readonly CommandInfo[],
    private readonly include: Includer,
  ) {
    this.walker = new Walker(normalizedInPlace(text), (call) => this.visit(call));
    this.names = new CommandNames(declared);
  }

  /** Runs once all procedures are known, since a body may call one that is defined further down. */
  resolveCalls(): void {
    const { walker, names } = this;
    const mayBeMade = this.namesGivenAsArguments();
    names.isOpen ||= COMPUTED_PROCEDURE.test(walker.text);
    for (const call of walker.calls) {
      const [word] = call.words;
      if (word.text === undefined) continue;
      call.command = names.find(word.text, call.place.scope.namespace);
      this.noteProcedure(word, call.place, false);
      if (call.command || call.isUnchecked || mayBeMade.has(splitName(word.text).tail)) continue;
      const problem = names.unknown(call);
      if (problem) walker.problems.push(problem);
    }
    for (const { name, place } of walker.callbacks) this.noteProcedure(name, place, false);
    for (const { words, place } of walker.calls) {
      for (const word of procedureNamesIn(words)) this.noteProcedure(word, place, false);
    }
  }

  /** `rename`, `interp alias`, ensembles and fit handles all make a command out of an argument. */
  private namesGivenAsArguments(): Set<string> {
    const { calls, text } = this.walker;
    const bodies = new Set(
      calls.filter((call) => !call.isUnchecked).map(({ words }) => words[0].start),
    );
    const given = calls
      .flatMap(({ words }) => words.slice(1))
      .filter(({ inside }) => !bodies.has(inside.start))
      .map((word) => word.text ?? '');
    const inStrings = [...text.matchAll(/\bproc +([\w:]+)/g)].map(([, name]) => name);
    return new Set([...given, ...inStrings].map((name) => splitName(name).tail));
  }

  private visit(call: TclCall): void {
    const { words, place } = call;
    const name = words[0].text;
    call.command = name === undefined ? undefined : this.names.find(name, place.scope.namespace);
    const binding = call.command?.topic === SCRIPT_TOPIC ? undefined : bind(call);
    if (!binding) return this.guessAtBodies(words, place);
    const given = words.slice(binding.nameWords.length);
    const form = FORMS.get(binding.command.name);
    call.isSyntax = form !== undefined;
    if (given.some(({ mayExpand }) => mayExpand)) return;
    if (form) return form(this.walker, given, place);
    if (this.readDefinition(binding.command.name, given, call)) return;
    for (const { argument, name: label, parameter, place: kind } of binding.bound) {
      const word = kind === 'option' ? undefined : given.find((each) => each === argument);
      // A script may be only the start of a command, which gets more words when it is called.
      const isScript = parameter.role === 'script' || (kind === 'value' && label === 'command');
      if (isScript) this.walker.script(word, unchecked(place));
      if (parameter.role === 'tcl-expression') this.walker.expression(word, unchecked(place));
      if (parameter.role === 'variable') {
        this.walker.variable(
          word,
          unchecked(place),
          !READS_ITS_VARIABLE.test(binding.command.name),
        );
      }
    }
  }

  /** A procedure may take a script, as a loop of the user's own does. */
  private guessAtBodies(words: readonly TclWord[], place: Place): void {
    for (const word of words.slice(1)) {
      if (word.text && /[$[\n]/.test(word.text)) this.walker.script(word, unchecked(place));
    }
  }

  /** False unless the command is one that changes which commands there are. */
  private readDefinition(name: string, given: readonly TclWord[], call: TclCall): boolean {
    const { place } = call;
    const { namespace } = place.scope;
    const first = given.at(0);
    if (name === 'proc') this.defineProcedure(given, call);
    else if (name === 'namespace eval') this.enterNamespace(given, call);
    else if (name === 'namespace import') {
      given.forEach((word) => this.import(namespace, word.text));
    } else if (name === 'namespace path') {
      for (const { text } of this.walker.elements(first)) this.import(namespace, `${text}::*`);
    } else if (name === 'namespace unknown') this.names.acceptsAnything = true;
    else if (name === 'source') this.source(given.at(-1));
    else if (name !== 'package require' && name !== 'load') return false;
    else this.names.isOpen ||= !given.some(({ text }) => BUILT_IN_PACKAGES.has(text ?? ''));
    return true;
  }

  private import(namespace: string, pattern: string | undefined): void {
    if (pattern === undefined) this.names.isOpen = true;
    else this.names.import(namespace, pattern);
  }

  private source(word: TclWord | undefined): void {
    const written = word ? this.walker.text.slice(word.start, word.end) : '';
    const file = word?.text ?? BESIDE_THE_SCRIPT.exec(written)?.[1];
    const found = file === undefined ? undefined : this.include(file);
    // Even a file that was read may import names, or load packages.
    this.names.isOpen = true;
    this.walker.hasHiddenVariables ||= found?.hasHiddenVariables ?? true;
    if (!found) return;
    this.included.push(found);
    for (const [name, command] of definedCommands([found])) {
      if (name === command.name) this.names.define(command);
    }
  }

  private enterNamespace(
    [name, body, ...more]: readonly (TclWord | undefined)[],
    call: TclCall,
  ): void {
    if (!name || !body) return;
    const { scope, isUnchecked } = call.place;
    this.names.isOpen ||= name.text === undefined;
    const namespace = qualify(scope.namespace, name.text ?? '');
    if (name.text) this.outline('namespace', name, call);
    this.walker.script(body, {
      scope: new Scope(namespace),
      isUnchecked: isUnchecked || more.length > 0,
    });
  }

  private defineProcedure(
    [name, parameters, body]: readonly (TclWord | undefined)[],
    call: TclCall,
  ): void {
    const { place, words } = call;
    const fullName = qualify(place.scope.namespace, name?.text ?? '');

    if (name?.text) {
      const summary = commentAbove(this.walker.text, words[0].start);
      const info = { name: fullName, topic: SCRIPT_TOPIC, summary, example: '' };
      this.names.define({ ...info, language: 'hsx', parameters: this.parametersOf(parameters) });
      this.noteProcedure(name, place, true);
      this.outline('procedure', name, call, parameters?.text);
    }
    walkProcedure(this.walker, [parameters, body], splitName(fullName).qualifier, place);
  }

  private parametersOf(list: TclWord | undefined): Record<string, ParameterInfo> {
    const declared = this.walker
      .elements(list)
      .map((each) => this.walker.elements(each).map(({ text }) => text));
    const takesRest = !list?.isLiteral || declared.at(-1)?.[0] === 'args';
    const fixed = takesRest ? declared.slice(0, -1) : declared;
    // A default is of no use before a parameter that has none.
    const lastRequired = fixed.findLastIndex(({ length }) => length < 2);
    const entries = fixed.map(([name = '', fallback], index): [string, ParameterInfo] => [
      name,
      index <= lastRequired
        ? { role: 'text', presence: 'required', description: '' }
        : {
            role: 'text',
            presence: 'optional',
            description: `By default \`${fallback || '{}'}\`.`,
          },
    ]);
    if (takesRest) entries.push(['args', { role: 'text', presence: 'repeated', description: '' }]);
    return Object.fromEntries(entries);
  }

  private outline(
    kind: OutlineEntry['kind'],
    name: TclWord,
    { words }: TclCall,
    detail?: string,
  ): void {
    const span = { start: words[0].start, end: words[words.length - 1].end };
    this.definitions.push({ kind, name: name.text ?? '', nameSpan: name.inside, detail, ...span });
  }

  private noteProcedure(word: TclWord, { scope }: Place, isDefinition: boolean): void {
    const name = word.isLiteral ? word.text : undefined;
    const command = name ? this.names.find(name, scope.namespace) : undefined;
    if (!name || command?.topic !== SCRIPT_TOPIC) return;
    const { end } = word.inside;
    const start = end - splitName(name).tail.length;
    this.walker.occurrences.push({
      kind: 'procedure',
      key: command.name,
      name,
      scope: scope.id,
      start,
      end,
      isDefinition,
    });
  }
}

/** The arguments that name a procedure without calling it. */
function procedureNamesIn(words: readonly TclWord[]): readonly TclWord[] {
  const [first, second] = words.map(({ text }) => text);
  if (first === 'rename' || first === 'tailcall') return words.slice(1, 2);
  if (first === 'namespace' && (second === 'export' || second === 'import')) return words.slice(2);
  return first === 'info' && /^(args|body|default)$/.test(second ?? '') ? words.slice(2, 3) : [];
}

export function analyseTcl(
  script: ScriptFile,
  declared: readonly CommandInfo[],
  include: Includer,
): Analysis {
  const analyser = new TclAnalyser(script.text, declared, include);
  const { walker, names, definitions, included } = analyser;
  walker.wholeScript({ scope: new Scope(''), isUnchecked: false });
  analyser.resolveCalls();
  const { calls, occurrences, problems, blocks, comments, arithmetic, hasHiddenVariables } = walker;
  return {
    ...script,
    calls,
    occurrences,
    commands: names.all(),
    problems,
    definitions,
    blocks,
    comments,
    arithmetic,
    included,
    hasHiddenVariables,
  };
}
