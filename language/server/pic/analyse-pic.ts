import type { CommandInfo } from '../../command';
import { repeated, text as textParameter } from '../../parameters';
import { sourceSpan } from '../../pic/lines';
import { parsePic, type Block, type ParsedLine, type Statement } from '../../pic/parser';
import { isAssignment, isBare, restAsWord, restOfLineOf, type LineWord } from '../../pic/words';
import { didYouMean } from '../../suggest';
import {
  commentAbove,
  definedCommands,
  SCRIPT_TOPIC,
  type Analysis,
  type Argument,
  type Call,
  type Includer,
  type Occurrence,
  type OutlineEntry,
  type Problem,
  type ScriptFile,
  type Span,
} from '../analysis';
import { splitAtPercent } from '../object-expression';
import { VariableContents } from './contents';
import { textProblems, wordProblems } from './line-checks';
import { arithmeticOf, flatten, mentionsIn, referencesIn } from './lines';

function scriptCommand(name: string, summary: string): CommandInfo {
  const parameters = { arguments: repeated(textParameter('Its `$1`, `$2` and so on.')) };
  return { name, language: 'pic', topic: SCRIPT_TOPIC, summary, example: '', parameters };
}

function endOf(block: Block): number {
  return (block.closer ?? flatten([block]).at(-1)?.line ?? block.line).end;
}

function spansOf(block: Block): Span[] {
  const { line, otherwise } = block;
  if (!otherwise) return [{ start: line.start, end: endOf(block) }];
  return [
    { start: line.start, end: otherwise.line.end },
    { start: otherwise.line.start, end: endOf(block) },
  ];
}

/** Points have no weight, so after `object.y%x` the later arguments come one place earlier. */
function fitted(command: CommandInfo, words: readonly LineWord[]): CommandInfo {
  const entries = Object.entries(command.parameters);
  const plotsPoints =
    entries.at(0)?.[1].role === 'object-expression' &&
    splitAtPercent(words.at(1)?.text ?? '').length > 1;
  if (!plotsPoints || words.length > entries.length) return command;
  return {
    ...command,
    parameters: Object.fromEntries(entries.filter(([name]) => name !== 'weight')),
  };
}

class PicAnalyser {
  readonly calls: Call[] = [];
  readonly occurrences: Occurrence[] = [];
  readonly problems: Problem[] = [];
  readonly definitions: OutlineEntry[] = [];
  readonly arithmetic: Span[] = [];
  readonly included: Analysis[] = [];
  private runsUnseenFile = false;

  constructor(
    private readonly text: string,
    readonly commands: Map<string, CommandInfo>,
    private readonly contents: VariableContents,
    private readonly include: Includer,
  ) {}

  get hasHiddenVariables(): boolean {
    return this.runsUnseenFile || this.contents.hasComputedNames;
  }

  /** The first pass: a script may be called above the line that defines it. */
  declare(statement: Statement): void {
    const { words, line } = statement;
    if (words.length < 2 || isAssignment(words)) return;
    const [keyword, name, ...rest] = words.map(({ text }) => text);
    if (keyword === 'exec') this.includeFile(name);
    if (keyword === 'alias') {
      this.commands.set(name, scriptCommand(name, `Stands for \`${rest.join(' ')}\`.`));
    }
    if (statement.kind !== 'defscript') return;
    this.commands.set(
      name,
      scriptCommand(name, rest.join(' ') || commentAbove(this.text, line.start)),
    );
    this.runsUnseenFile ||= name.includes('$');
    const span = { start: line.start, end: endOf(statement) };
    const nameSpan = sourceSpan(line, words[1]);
    this.definitions.push({ kind: 'procedure', name, nameSpan, detail: rest.join(' '), ...span });
  }

  read(statement: Statement): void {
    const { line, words } = statement;
    if (isAssignment(words)) return this.readText(statement);
    const command = this.commands.get(words[0].text);
    const rest = command && restOfLineOf(command);
    const parsed = statement.kind === 'defscript' ? this.cutAfter(statement, 2) : statement;
    const code =
      rest &&
      words.length > rest.wordsBefore &&
      restAsWord(line.text, words[rest.wordsBefore].start);
    if (!code) this.readText(parsed);
    else if (rest.isSubstituted) this.readVariables(parsed);
    const written = code ? [...words.slice(0, rest.wordsBefore), code] : words;
    const foreground =
      written.length > 1 && isBare(written.at(-1), '&') ? written.slice(0, -1) : written;
    const given = foreground.map((word) => this.argumentOf(parsed, word));
    const faults =
      command?.topic === SCRIPT_TOPIC
        ? []
        : wordProblems(
            given,
            words.map(({ text }) => text),
          );
    this.problems.push(...faults);
    this.calls.push({
      words: given,
      command: command && fitted(command, foreground),
      isUnchecked: faults.length > 0 || statement.fault !== undefined,
      isSyntax: statement.kind !== 'simple',
    });
    this.readNames(given, statement);
  }

  /** The line as far as its first words; the rest is prose. */
  private cutAfter({ line, words }: ParsedLine, count: number): ParsedLine {
    return { line, words: words.slice(0, count), template: [] };
  }

  private includeFile(file: string): void {
    const found = file.includes('$')
      ? undefined
      : (this.include(file) ?? this.include(`${file}.pic`));
    if (!found) {
      this.runsUnseenFile = true;
      return;
    }
    this.included.push(found);
    this.runsUnseenFile ||= found.hasHiddenVariables;
    for (const [name, command] of definedCommands([found])) this.commands.set(name, command);
  }

  private argumentOf({ line, template }: ParsedLine, word: LineWord): Argument {
    const references = referencesIn(template, word);
    const start = word.start + (word.quote?.length ?? 0);
    return {
      ...sourceSpan(line, word),
      text: references.length === 0 ? word.text : undefined,
      inside: sourceSpan(line, { start, end: start + word.text.length }),
      mayExpand: !word.quote && references.some((each) => this.contents.of(each) === 'anything'),
      spanOf: (part) => sourceSpan(line, { start: start + part.start, end: start + part.end }),
    };
  }

  private readText(parsed: ParsedLine): void {
    const { line } = parsed;
    for (const problem of textProblems(parsed, this.contents)) {
      this.problems.push({ ...problem, ...sourceSpan(line, problem) });
    }
    const arithmetic = arithmeticOf(parsed);
    if (arithmetic) this.arithmetic.push(sourceSpan(line, arithmetic));
    this.readVariables(parsed);
  }

  private readVariables(parsed: ParsedLine): void {
    for (const mention of mentionsIn(parsed, (name) => this.contents.isAssigned(name))) {
      const span = sourceSpan(parsed.line, mention);
      this.occurrences.push({
        ...mention,
        ...span,
        kind: 'variable',
        key: mention.name,
        scope: '',
      });
    }
  }

  /** Notes the scripts and aliases that the line names, and a command that is not known. */
  private readNames(
    [first, second, third]: readonly (Argument | undefined)[],
    { kind, fault }: Statement,
  ): void {
    const name = first?.text;
    if (!first || name === undefined) return;
    this.noteProcedure(first, false);
    if (kind === 'defscript' || name === 'alias') this.noteProcedure(second, true);
    if (name === 'alias') this.noteProcedure(third, false);
    if (name === 'clearscript' || name === 'help') this.noteProcedure(second, false);
    if (this.commands.has(name) || fault) return;
    const hint = name.includes('=')
      ? '; an assignment needs spaces around "="'
      : didYouMean(name, this.commands.keys());
    if (this.runsUnseenFile && hint === '') return;
    const message = `unknown command "${name}"${hint}`;
    this.problems.push({ ...first.inside, message, isWarning: this.runsUnseenFile });
  }

  private noteProcedure(word: Argument | undefined, isDefinition: boolean): void {
    const name = word?.text;
    if (!word || name === undefined || this.commands.get(name)?.topic !== SCRIPT_TOPIC) return;
    this.occurrences.push({
      ...word.inside,
      kind: 'procedure',
      key: name,
      name,
      scope: '',
      isDefinition,
    });
  }
}

export function analysePic(
  script: ScriptFile,
  declared: readonly CommandInfo[],
  include: Includer,
): Analysis {
  const tree = parsePic(script.text);
  const statements = flatten(tree.statements).filter(({ words }) => words.length > 0);
  const commands = new Map(
    declared.filter(({ name }) => name !== '=').map((each) => [each.name, each]),
  );
  const analyser = new PicAnalyser(
    script.text,
    commands,
    new VariableContents(statements),
    include,
  );
  for (const statement of statements) analyser.declare(statement);
  for (const statement of statements) analyser.read(statement);
  const { calls, occurrences, problems, definitions, arithmetic, included, hasHiddenVariables } =
    analyser;
  return {
    ...script,
    calls,
    occurrences,
    commands,
    problems: [...tree.errors, ...problems],
    definitions,
    blocks: statements.flatMap((statement) =>
      statement.kind === 'simple' ? [] : spansOf(statement),
    ),
    comments: tree.comments,
    arithmetic,
    included,
    hasHiddenVariables,
  };
}
