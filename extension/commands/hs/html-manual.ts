/** The reference as one web page that needs no other file. */
import type { CommandInfo } from '../../../language/command';
import { commandText, subcommandsOf } from '../../../language/help';

const TITLE = 'Tartan: the commands of .hsx scripts';
const STYLE = [
  ':root { color-scheme: light dark }',
  'body { font-family: system-ui, sans-serif; line-height: 1.5; max-width: 56rem; margin: auto; padding: 1rem }',
  'nav a { margin-right: 0.6em; white-space: nowrap }',
  'pre { overflow-x: auto }',
].join('\n');

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function link({ name }: CommandInfo): string {
  return `<a href="#${escaped(encodeURIComponent(name))}">${escaped(name)}</a>`;
}

function entry(command: CommandInfo): string {
  const name = escaped(command.name);
  const own = `<h3 id="${name}">${name}</h3>\n<pre>${escaped(commandText(command))}</pre>`;
  return [own, ...subcommandsOf(command).map(entry)].join('\n');
}

export function htmlManual(commands: readonly CommandInfo[]): string {
  const topics = [...new Set(commands.map(({ topic }) => topic))];
  const byTopic = (render: (command: CommandInfo) => string): string[] =>
    topics.flatMap((topic) => [
      `<h2>${escaped(topic)}</h2>`,
      ...commands.filter((command) => command.topic === topic).map(render),
    ]);
  return [
    '<!doctype html>',
    '<html lang="en">',
    `<head><meta charset="utf-8"><title>${TITLE}</title><style>${STYLE}</style></head>`,
    `<body><h1>${TITLE}</h1>`,
    ...['<nav>', ...byTopic(link), '</nav>'],
    ...['<main>', ...byTopic(entry), '</main>'],
    '</body></html>\n',
  ].join('\n');
}
