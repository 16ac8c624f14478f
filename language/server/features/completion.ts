/** What could be typed at the cursor. */
import { quoteColumnName } from '../../c';
import type { Language, ParameterInfo } from '../../command';
import { subcommandsOf } from '../../help';
import { quoteElement } from '../../tcl/values/list-syntax';
import {
  touches,
  withIncluded,
  type Analysis,
  type ScriptFile,
  type Surroundings,
} from '../analysis';
import type { Binding } from '../binding';
import { analyseWhileTyping, occurrenceAt, TYPED, wordAt, type WordAtCursor } from '../cursor';
import { describeObject, Objects, type KnownObject } from '../objects';
import {
  arithmeticItems,
  C_ITEMS,
  commandItem,
  describeColumn,
  fileItems,
  type CompletionItem,
  type Completions,
} from './completion-items';

/** Matches what has been typed of a name after a `$`. */
const AFTER_DOLLAR: Readonly<Record<Language, RegExp>> = {
  pic: /(?<=\$[{([#]?)\w*$/,
  hsx: /(?<=\$\{?)(?:\w|::)*$/,
};
/** What has been typed of `${object.attribute}`, once it has a dot. */
const IN_ATTRIBUTE = /(?<=\$\{)[^\s${}]*\.[^\s${}]*$/;
/** Such as `pt`, `mu[0].p`, or the start of a name in backticks. */
const COLUMN_START = /(?:(?<=^[^`]*(?:`[^`]*`[^`]*)*)`[^`]*|[A-Za-z_]\w*(?:\[\d+\]|\.\w*)*)?$/;
/** Names that C reads as they are, though they are not identifiers. */
const STRUCTURED_NAME = /^[A-Za-z_]\w*(\[\d+\]|\.[A-Za-z_]\w*)+$/;
/** Enough of a line to hold any name. */
const LONGEST_PREFIX = 200;

class Completer {
  private readonly objects: Objects;
  /** The line up to the cursor. */
  private readonly line: string;

  constructor(
    private readonly analysis: Analysis,
    private readonly offset: number,
    private readonly surroundings: Surroundings,
  ) {
    this.objects = new Objects(analysis, surroundings.live);
    this.line =
      analysis.text
        .slice(Math.max(0, offset - LONGEST_PREFIX), offset)
        .split('\n')
        .at(-1) ?? '';
  }

  complete(): Completions | undefined {
    const { analysis, offset, line } = this;
    if (analysis.comments.some((comment) => touches(comment, offset))) return undefined;
    const afterDollar = AFTER_DOLLAR[analysis.language].exec(line)?.[0];
    if (afterDollar !== undefined) return this.offer(afterDollar, this.dollarItems(afterDollar));
    const inAttribute = analysis.language === 'pic' ? IN_ATTRIBUTE.exec(line)?.[0] : undefined;
    if (inAttribute !== undefined) return this.inAttribute(inAttribute);
    const at = wordAt(analysis, offset);
    const arithmetic = analysis.arithmetic.findLast((span) => touches(span, offset));
    const isInInnerCall = at && arithmetic && at.call.words[0].start > arithmetic.start;
    if (arithmetic && !isInInnerCall) {
      const variables = analysis.language === 'pic' ? this.variableItems() : [];
      return this.offer(tail(line, /\w*$/), [...variables, ...arithmeticItems(analysis)]);
    }
    return at && this.inWord(at, analysis.text.slice(at.word.inside.start, offset));
  }

  private offer(typed: string, items: readonly CompletionItem[]): Completions {
    const offered = items.filter(({ label }) => !label.includes(TYPED));
    return { start: this.offset - typed.length, end: this.offset, items: offered };
  }

  private dollarItems(typed: string): CompletionItem[] {
    const takesObjects = this.analysis.language === 'pic' && this.line.endsWith(`\${${typed}`);
    return [...this.variableItems(), ...(takesObjects ? this.objectItems() : [])];
  }

  /** An object has its attributes only once it exists. */
  private inAttribute(typed: string): Completions | undefined {
    const found = this.objects.inObjectExpression(typed);
    if (!found?.object?.live) return undefined;
    const { attributes = [], keywords = [], noun } = found.object.live;
    const labels = [...attributes, ...new Set(keywords.map((keyword) => `info.${keyword}`))];
    return this.offer(
      typed.slice(found.start),
      labels.map((label) => ({ label, kind: 'constant', detail: `of the ${noun}` })),
    );
  }

  /** Those of the cursor's scope, then those of namespaces under their full names. */
  private variableItems(): CompletionItem[] {
    const { analysis, offset, objects } = this;
    const scope = analysis.language === 'pic' ? '' : occurrenceAt(analysis, offset)?.scope;
    if (scope === undefined) return [];
    const variables = withIncluded(analysis)
      .flatMap(({ occurrences }) => occurrences)
      .filter(
        ({ kind, isDefinition, key }) =>
          kind === 'variable' && (isDefinition || key.startsWith('::')),
      );
    const keys = new Map([
      ...variables
        .filter((each) => each.scope === scope)
        .map(({ name, key }) => [name, key] as const),
      ...variables
        .filter((each) => each.scope !== scope && each.key.startsWith('::'))
        .filter(({ key }) => scope !== '::' || key.lastIndexOf('::') > 0)
        .map(({ key }) => [key, key] as const),
    ]);
    return [...keys].map(([label, key]) => {
      const object = objects.inVariable(key);
      return { label, kind: 'variable', detail: object && describeObject(object) };
    });
  }

  private objectItems(kinds?: readonly string[]): CompletionItem[] {
    const fitting = this.objects
      .all()
      .filter(({ kind }) => !kind || (kinds?.includes(kind) ?? true));
    return fitting.map((object) => {
      const { reference, live } = object;
      const detail = describeObject(object);
      // An id says nothing, so it is chosen by the object's name.
      if (live && reference === String(live.id) && this.analysis.language === 'hsx') {
        return {
          label: live.name,
          kind: 'object',
          insertText: reference,
          detail: `id ${reference}: ${detail}`,
        };
      }
      return { label: reference, kind: 'object', detail };
    });
  }

  private inWord(
    { call, word, binding, bound }: WordAtCursor,
    typed: string,
  ): Completions | undefined {
    if (word === call.words[0]) {
      const items = [...this.analysis.commands].map(([name, command]) =>
        commandItem(name, command),
      );
      return this.offer(typed.replace(/^::/, ''), items);
    }
    if (!binding) return undefined;
    const { command, given } = binding;
    if (command.subcommands && word === given[0]) {
      const full = subcommandsOf(command);
      return this.offer(
        typed,
        command.subcommands.map(({ name }, at) => commandItem(name, full[at])),
      );
    }
    const mayBeOption = bound?.place !== 'value' && (/^-[a-z]*$/i.test(typed) || !bound);
    if (command.options && mayBeOption && word.start === word.inside.start) {
      return this.offer(typed, optionItems(binding));
    }
    if (command.name === 'help') {
      return this.offer(
        typed,
        [...this.analysis.commands].map(([name, each]) => commandItem(name, each)),
      );
    }
    return (
      bound && this.inArgument(bound.parameter, binding, typed, word.start < word.inside.start)
    );
  }

  private inArgument(
    parameter: ParameterInfo,
    binding: Binding,
    typed: string,
    isQuoted: boolean,
  ): Completions {
    const { objects } = this;
    switch (parameter.role) {
      case 'path':
        return this.inPath(typed, isQuoted);
      case 'object':
        return this.offer(typed, this.objectItems(parameter.kinds));
      case 'folder':
        return this.offer(typed, this.folderItems());
      case 'variable':
        return this.offer(typed, this.variableItems());
      case 'column':
        return this.offer(
          typed,
          columnItems(objects.scannedBy(binding), (name) => this.asWord(name, isQuoted)),
        );
      case 'expression':
      case 'c-code':
        return this.inCode(typed, objects.scannedBy(binding));
      case 'object-expression': {
        const found = objects.inObjectExpression(typed);
        if (!found) return this.offer(typed, this.objectItems());
        return this.inCode(typed.slice(found.start), found.object);
      }
      default: {
        const choices = parameter.role === 'boolean' ? ['on', 'off'] : (parameter.choices ?? []);
        return this.offer(
          tail(typed, /\S*$/),
          choices.map((label) => ({ label, kind: 'choice' })),
        );
      }
    }
  }

  private folderItems(): CompletionItem[] {
    const categoryStart = this.analysis.language === 'hsx' ? 1 : 0;
    const labels = this.objects.folders().map((folder) => folder.slice(categoryStart));
    return labels.filter((label) => label).map((label) => ({ label, kind: 'folder' }));
  }

  private inPath(typed: string, isQuoted: boolean): Completions {
    const { directory } = this.surroundings;
    const name = tail(typed, /[^/]*$/);
    const folder = typed.slice(0, typed.length - name.length);
    const entries =
      directory === undefined ? [] : fileItems(directory, folder, name.startsWith('.'));
    // A name with spaces needs quotes around the whole path.
    const items = entries.map((item) => ({
      ...item,
      insertText: this.asWord(folder + item.label, isQuoted),
      label: folder + item.label,
    }));
    return this.offer(typed, items);
  }

  private inCode(typed: string, object: KnownObject | undefined): Completions {
    const spell = (name: string): string =>
      STRUCTURED_NAME.test(name) ? name : quoteColumnName(name);
    return this.offer(tail(typed, COLUMN_START), [...columnItems(object, spell), ...C_ITEMS]);
  }

  private asWord(text: string, isQuoted: boolean): string {
    if (isQuoted) return text;
    if (this.analysis.language === 'hsx') return quoteElement(text, false);
    return /[\s$]/.test(text) ? `'${text}'` : text;
  }
}

function tail(text: string, pattern: RegExp): string {
  return pattern.exec(text.slice(-LONGEST_PREFIX))?.[0] ?? '';
}

function columnItems(
  object: KnownObject | undefined,
  spell: (name: string) => string,
): CompletionItem[] {
  return (object?.columns ?? []).map((column) => ({
    label: column.name,
    kind: 'column',
    insertText: spell(column.name),
    detail: describeColumn(column),
  }));
}

function optionItems({ command, bound }: Binding): CompletionItem[] {
  const used = new Set(bound.filter(({ place }) => place === 'option').map(({ name }) => name));
  return Object.entries(command.options ?? {})
    .filter(
      ([name, { presence }]) =>
        !used.has(name) || presence === 'repeated' || command.optionPlace === 'inside',
    )
    .map(([name, { description }]) => ({ label: `-${name}`, kind: 'option', detail: description }));
}

/** All that fits the place. Narrowing it by what has been typed is left to the caller. */
export function completionsAt(
  script: ScriptFile,
  offset: number,
  surroundings: Surroundings,
): Completions {
  const analysis = analyseWhileTyping(script, offset, surroundings);
  return (
    new Completer(analysis, offset, surroundings).complete() ?? {
      start: offset,
      end: offset,
      items: [],
    }
  );
}
