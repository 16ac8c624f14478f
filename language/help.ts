/** Help, made from the declarations of commands: for a console, a hover and the reference. */
import type { CommandInfo, ParameterInfo } from './command';
import { UserError } from './errors';
import { didYouMean } from './suggest';
import { usage } from './usage';

const PAGE_WIDTH = 96;
const MOST_MATCHES = 40;
/** A longer list of choices is left to completion. */
const MOST_CHOICES = 40;

/** Breaks `text` at spaces. The first line starts with `lead`, and the others line up under it. */
function wrap(text: string, lead = ''): string {
  const lines = [''];
  for (const word of text.split(' ')) {
    const last = lines[lines.length - 1];
    if (last !== '' && lead.length + last.length + word.length >= PAGE_WIDTH) lines.push(word);
    else lines[lines.length - 1] = last === '' ? word : `${last} ${word}`;
  }
  return lead + lines.join(`\n${' '.repeat(lead.length)}`);
}

type Row = readonly [name: string, description: string];

function twoColumns(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => wrap(text, `  ${name.padEnd(width)}  `)).join('\n');
}

/** The subcommands under their full names, such as `string length`. */
export function subcommandsOf(command: CommandInfo): CommandInfo[] {
  return (command.subcommands ?? []).map((each) => ({
    ...each,
    name: `${command.name} ${each.name}`,
  }));
}

function withSubcommands(commands: readonly CommandInfo[]): CommandInfo[] {
  return commands.flatMap((command) => [command, ...withSubcommands(subcommandsOf(command))]);
}

/** The description, with the choices if they are few and it does not name them itself. */
export function describeParameter({ description, choices = [], role }: ParameterInfo): string {
  const isWorthListing =
    choices.length > 1 &&
    choices.length <= MOST_CHOICES &&
    !choices.every((choice) => description.includes(choice));
  if (!isWorthListing) return description;
  const list = choices.map((choice) => `\`${choice}\``).join(', ');
  return `${description} ${role === 'choice' ? 'One of' : 'Such as'} ${list}.`;
}

function argumentRows({ parameters, options = {}, subcommands }: CommandInfo): Row[] {
  if (subcommands) return subcommands.map(({ name, summary }) => [name, summary]);
  return [
    ...Object.entries(parameters).map(([name, info]): Row => [name, describeParameter(info)]),
    ...Object.entries(options).map(([name, info]): Row => [`-${name}`, describeParameter(info)]),
  ];
}

function paragraphs(parts: readonly (string | undefined)[]): string {
  return parts.filter((part) => part).join('\n\n');
}

/** All about one command, as plain text. */
export function commandText(command: CommandInfo): string {
  const { summary, details, example } = command;
  return paragraphs([
    `${usage(command)}\n${wrap(summary, '  ')}`,
    details?.replace(/.+/g, (line) => wrap(line, '  ')),
    twoColumns(argumentRows(command)),
    example && `Example:\n${example.trimEnd().replace(/^/gm, '  ')}`,
  ]);
}

/** Keeps `<file>` and `a*b*c` from being read as markup, except inside code spans. */
export function proseMarkdown(text: string): string {
  return text.replace(/`[^`]*`|[<*]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

/** All about one command, as Markdown without a heading. */
export function commandMarkdown(command: CommandInfo): string {
  const { language, summary, details, example } = command;
  const fenced = (code: string): string => `\`\`\`${language}\n${code.trimEnd()}\n\`\`\``;
  const rows = argumentRows(command).map(([name, text]) => `- \`${name}\`: ${proseMarkdown(text)}`);
  return paragraphs([
    fenced(usage(command)),
    proseMarkdown(summary),
    details && proseMarkdown(details),
    rows.join('\n'),
    example && `Example:\n\n${fenced(example)}`,
  ]);
}

/** Topics keep the order in which they first appear. */
function byTopic(commands: readonly CommandInfo[]): [string, CommandInfo[]][] {
  const topics = new Map<string, CommandInfo[]>();
  for (const command of commands) {
    topics.set(command.topic, [...(topics.get(command.topic) ?? []), command]);
  }
  return [...topics];
}

/** The names of the commands, by topic. */
export function overviewText(commands: readonly CommandInfo[]): string {
  const hasBothLanguages = commands.some(({ language }) => language !== commands[0].language);
  const labelled = hasBothLanguages
    ? commands.map((each) => ({ ...each, topic: `${each.topic} (.${each.language})` }))
    : commands;
  return paragraphs([
    ...byTopic(labelled).map(
      ([topic, members]) => `${topic}\n${wrap(members.map(({ name }) => name).join(' '), '  ')}`,
    ),
    '"help COMMAND" explains one command, and "help WORD" searches them all.',
  ]);
}

/** The body of a reference page: a second-level heading a topic, a third-level one a command. */
export function referenceMarkdown(commands: readonly CommandInfo[]): string {
  const sections = byTopic(commands).flatMap(([topic, members]) => [
    `## ${topic}`,
    ...withSubcommands(members).map((each) => `### \`${each.name}\`\n\n${commandMarkdown(each)}`),
  ]);
  return `${paragraphs(sections)}\n`;
}

/** The commands whose help holds every word of the query, best first. */
export function searchCommands(commands: readonly CommandInfo[], query: string): CommandInfo[] {
  const words = query.toLowerCase().split(/\s+/);
  const scored = withSubcommands(commands).map((command) => {
    const { name, summary, topic, details = '' } = command;
    const leastTellingFirst = [
      [details, ...argumentRows(command).flat()].join(' '),
      topic,
      summary,
      name,
    ];
    const fields = leastTellingFirst.map((field) => field.toLowerCase());
    const ranks = words.map((word) => fields.findLastIndex((field) => field.includes(word)));
    return { command, score: ranks.includes(-1) ? -1 : ranks.reduce((sum, rank) => sum + rank) };
  });
  return scored
    .filter(({ score }) => score >= 0)
    .sort((first, second) => second.score - first.score)
    .map(({ command }) => command);
}

/**
 * What `help` prints, without a final newline: the overview for an empty query, the page of each
 * command so named, or else the results of a search. Throws a `UserError` if nothing matches.
 */
export function helpText(commands: readonly CommandInfo[], query = ''): string {
  const wanted = query.trim().replace(/^::/, '');
  if (wanted === '') return overviewText(commands);
  const named = withSubcommands(commands).filter(({ name }) => name === wanted);
  if (named.length === 1) return commandText(named[0]);
  if (named.length > 1) {
    return paragraphs(named.map((each) => `In .${each.language}:\n${commandText(each)}`));
  }
  const found = searchCommands(commands, wanted);
  if (found.length === 0) {
    const names = commands.map(({ name }) => name);
    throw new UserError(`no command mentions "${wanted}"${didYouMean(wanted, names)}`);
  }
  const unlisted = found.length - MOST_MATCHES;
  return paragraphs([
    twoColumns(found.slice(0, MOST_MATCHES).map(({ name, summary }) => [name, summary])),
    unlisted > 0 ? `${unlisted} more match; add a word to narrow the search.` : undefined,
  ]);
}
