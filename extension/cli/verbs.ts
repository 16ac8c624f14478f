import { version } from '../../package.json';
import { helpText } from '../../language/help';
import { alignColumns } from '../../language/text-layout';
import { catalog } from '../commands';
import { commandsVerb } from './commands';
import { consoleVerb } from './console';
import { convertVerb } from './convert';
import { infoVerb } from './info';
import { lspVerb } from './lsp';
import { runVerb } from './run';
import { declareVerb, verbUsage, type Verb } from './verb';

function overview(): string[] {
  const rows = VERBS.map((verb) => [`  ${verbUsage(verb)}`, verb.summary]);
  return [
    'Histograms, tables and images for physicists and astronomers.',
    '',
    ...alignColumns(rows),
  ];
}

function verbHelp(verb: Verb): string[] {
  const rows = Object.entries(verb.flags).map(([name, { value, description }]) => [
    `  --${name} ${value ?? ''}`,
    description,
  ]);
  return [verbUsage(verb), verb.summary, ...alignColumns(rows)];
}

const helpVerb = declareVerb(
  {
    name: 'help',
    operands: '[COMMAND...]',
    summary: 'Explain a command, or search for a word.',
    flags: {},
  },
  ({ operands }, terminal) => {
    const query = operands.join(' ');
    const verb = findVerb(query);
    if (verb) terminal.print(verbHelp(verb).join('\n'));
    else terminal.print(query ? helpText(catalog(), query) : overview().join('\n'));
  },
);

const versionVerb = declareVerb(
  { name: 'version', operands: '', summary: "Print Tartan's version.", flags: {} },
  (_call, terminal) => terminal.print(version),
);

export const VERBS: readonly Verb[] = [
  runVerb,
  consoleVerb,
  infoVerb,
  convertVerb,
  commandsVerb,
  lspVerb,
  helpVerb,
  versionVerb,
];

export function findVerb(name: string): Verb | undefined {
  return VERBS.find((verb) => verb.name === name);
}
