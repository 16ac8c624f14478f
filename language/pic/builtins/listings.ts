import { helpText } from '../../help';
import { repeated, text } from '../../parameters';
import { builtinsOf, synonym, Topic } from './topics';

const builtin = builtinsOf(Topic.interpreter);

const listvars = builtin({
  name: 'listvars',
  summary: 'Lists the variables, with the size of each vector.',
  parameters: {},
  example: 'set bands ( g r i )\nlistvars',
  run(_, session) {
    const describe = (name: string): string => {
      const { length } = session.variables.require(name);
      return length === 1 ? name : `${name} (${length} elements)`;
    };
    session.printLines(session.variables.names().sort().map(describe));
  },
});

const listscripts = builtin({
  name: 'listscripts',
  summary: 'Lists the scripts made by `defscript`, with their descriptions.',
  parameters: {},
  example: 'defscript hello says hello\n  echo hello\nendscript\nlistscripts',
  run(_, session) {
    const lines = [...session.scripts].map(([name, script]) => `${name}  ${script.description}`);
    session.printLines(lines.map((line) => line.trimEnd()).sort());
  },
});

export const LISTING_COMMANDS = [
  builtin({
    name: 'help',
    summary: 'Explains a command, or searches all commands for some words.',
    parameters: {
      words: repeated(text('A command, or what to look for. None gives an overview.')),
    },
    example: 'help foreach\nhelp reverse polish',
    run({ words }, session) {
      const query = words.join(' ');
      const script = session.scripts.get(query);
      session.printLines([
        script
          ? `${query}: a script of ${script.file}. ${script.description}`.trimEnd()
          : helpText(session.commands(), query),
      ]);
    },
  }),
  listvars,
  synonym('listvar', listvars),
  listscripts,
  synonym('listscript', listscripts),
  builtin({
    name: 'listalias',
    summary: 'Lists the aliases, and what each stands for.',
    parameters: {},
    example: 'alias say echo\nlistalias',
    run(_, session) {
      session.printLines([...session.aliases].map(([name, words]) => `${name} = ${words}`).sort());
    },
  }),
  builtin({
    name: 'listcommands',
    summary: 'Lists the names of all commands.',
    parameters: {},
    example: 'listcommands',
    run(_, session) {
      const names = session.commands().map(({ name }) => name);
      session.printLines(names.sort());
    },
  }),
  builtin({
    name: 'listinterp',
    summary: 'Lists the script languages.',
    parameters: {},
    example: 'listinterp',
    run: (_, session) => session.printLines(['pic  this one', 'hsx  Tcl, through the command tcl']),
  }),
];
