/** What to say of the thing under the pointer, as Markdown. */
import { BUILT_INS } from '../../c';
import { commandMarkdown, describeParameter, proseMarkdown } from '../../help';
import {
  touches,
  withIncluded,
  type Analysis,
  type Occurrence,
  type Span,
  type Surroundings,
} from '../analysis';
import type { Binding, BoundArgument } from '../binding';
import { occurrenceAt, wordAt } from '../cursor';
import type { KnownColumn } from '../made-objects';
import { describeObject, Objects, type KnownObject } from '../objects';
import { describeColumn } from './completion-items';

export interface Hover extends Span {
  readonly markdown: string;
}

const MOST_COLUMNS = 30;

/** Titles and column names come from files, and must not become links or markup. */
function plain(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|&#~:]/g, '\\$&');
}

function columnLine(column: KnownColumn): string {
  return `${plain(column.name)} (${plain(describeColumn(column))})`;
}

function objectMarkdown(object: KnownObject): string {
  const { reference, live, columns = [] } = object;
  const unlisted = columns.length - MOST_COLUMNS;
  const lines = columns
    .slice(0, MOST_COLUMNS)
    .map(columnLine)
    .concat(unlisted > 0 ? [`and ${unlisted} more`] : []);
  return [
    `**${plain(live?.name ?? reference)}**: ${plain(describeObject(object))}`,
    live && live.title !== live.name ? plain(live.title) : '',
    lines.map((line) => `- ${line}`).join('\n'),
  ]
    .filter((part) => part !== '')
    .join('\n\n');
}

function lineAt(text: string, offset: number): string {
  return text
    .slice(text.lastIndexOf('\n', offset) + 1)
    .split('\n', 1)[0]
    .trim();
}

function variableMarkdown(
  analysis: Analysis,
  { key }: Occurrence,
  objects: Objects,
): string | undefined {
  const object = objects.inVariable(key);
  if (object) return objectMarkdown(object);
  for (const { text, occurrences } of withIncluded(analysis)) {
    const first = occurrences.find(
      (each) => each.kind === 'variable' && each.key === key && each.isDefinition,
    );
    if (first) return `\`\`\`${analysis.language}\n${lineAt(text, first.start)}\n\`\`\``;
  }
  return undefined;
}

/** The match of `pattern` within `span` that the offset touches. */
function matchAt(
  text: string,
  span: Span,
  pattern: RegExp,
  offset: number,
): (Span & { text: string }) | undefined {
  return [...text.slice(span.start, span.end).matchAll(pattern)]
    .map(({ 0: found, index }) => ({
      text: found,
      start: span.start + index,
      end: span.start + index + found.length,
    }))
    .find((each) => touches(each, offset));
}

/** The object in `${object.attribute}`. */
function inAttribute({ text }: Analysis, offset: number, objects: Objects): Hover | undefined {
  const start = text.lastIndexOf('\n', offset) + 1;
  const name = matchAt(
    text,
    { start, end: start + text.slice(start).split('\n', 1)[0].length },
    /(?<=\$\{)[\w/-]+/g,
    offset,
  );
  const object = name && objects.atPath(name.text);
  return object && { start: name.start, end: name.end, markdown: objectMarkdown(object) };
}

function inCode(text: string, code: Span, offset: number, object?: KnownObject): Hover | undefined {
  const name = matchAt(text, code, /`[^`]*`|[A-Za-z_]\w*(?:\[\d+\]|\.\w+)*/g, offset);
  if (!name) return undefined;
  const { start, end } = name;
  const spellings = [name.text.replace(/^`|`$/g, ''), name.text.split('[')[0]];
  const column = object?.columns?.find((each) => spellings.includes(each.name));
  if (column) return { start, end, markdown: columnLine(column) };
  const builtIn = BUILT_INS.find((each) => each.name === name.text);
  return (
    builtIn && {
      start,
      end,
      markdown: `\`${builtIn.signature}\`: ${proseMarkdown(builtIn.summary)}`,
    }
  );
}

function inArgument(
  text: string,
  offset: number,
  bound: BoundArgument,
  binding: Binding,
  objects: Objects,
): Hover | undefined {
  const { argument, parameter } = bound;
  const { inside } = argument;
  if (parameter.role === 'object') {
    const object = objects.namedBy(argument);
    return object && { ...inside, markdown: objectMarkdown(object) };
  }
  if (parameter.role === 'object-expression') {
    const { object, start = 0 } = objects.inObjectExpression(argument.text ?? '') ?? {};
    const code = { start: inside.start + start, end: inside.end };
    if (offset >= code.start) return inCode(text, code, offset, object);
    return object && { start: inside.start, end: code.start - 1, markdown: objectMarkdown(object) };
  }
  const isCode = ['expression', 'column', 'c-code'].includes(parameter.role);
  return isCode ? inCode(text, inside, offset, objects.scannedBy(binding)) : undefined;
}

function parameterHover({ argument, name, parameter, place }: BoundArgument): Hover {
  const label = `\`${place === 'position' ? '' : '-'}${name}\``;
  const description = proseMarkdown(describeParameter(parameter));
  return { ...argument.inside, markdown: description ? `${label}: ${description}` : label };
}

export function hoverAt(
  analysis: Analysis,
  offset: number,
  { live }: Surroundings,
): Hover | undefined {
  if (analysis.comments.some((comment) => touches(comment, offset))) return undefined;
  const objects = new Objects(analysis, live);
  const attribute =
    analysis.language === 'pic' ? inAttribute(analysis, offset, objects) : undefined;
  if (attribute) return attribute;
  const occurrence = occurrenceAt(analysis, offset);
  if (occurrence) {
    const command =
      occurrence.kind === 'procedure' ? analysis.commands.get(occurrence.key) : undefined;
    const markdown = command
      ? commandMarkdown(command)
      : variableMarkdown(analysis, occurrence, objects);
    return markdown === undefined
      ? undefined
      : { start: occurrence.start, end: occurrence.end, markdown };
  }
  const { call, word, binding, bound } = wordAt(analysis, offset) ?? {};
  if (!word || !binding) return undefined;
  if (binding.nameWords.includes(word)) {
    return { ...word.inside, markdown: commandMarkdown(binding.command) };
  }
  if (!bound || call?.isSyntax) return undefined;
  const inside =
    bound.place === 'option'
      ? undefined
      : inArgument(analysis.text, offset, bound, binding, objects);
  // A word of several lines is a body, and a note over all of it would be in the way.
  return inside ?? (word.text?.includes('\n') ? undefined : parameterHover(bound));
}
