import type { CommandInfo } from '../../language/command';
import { UserError } from '../../language/errors';
import { commandText, helpText } from '../../language/help';
import { repeated, text } from '../../language/parameters';
import { globMatch } from '../../language/tcl/values/glob-match';
import { alignColumns } from '../../language/text-layout';
import { writeAtomically } from '../formats/byte-sink';
import type { TartanCommand } from './context';
import { hsxCommands } from './declare';
import { htmlManual } from './hs/html-manual';
import { filePath } from './parameters';

const command = hsxCommands('Help');

const PREFIX = 'hs::';

function patternHelp(commands: readonly CommandInfo[], pattern: string): string {
  const matches = commands.filter(
    ({ name }) => globMatch(pattern, name) || globMatch(PREFIX + pattern, name),
  );
  if (matches.length === 0) throw new UserError(`no command matches "${pattern}"`);
  if (matches.length === 1) return commandText(matches[0]);
  const lines = alignColumns(matches.map(({ name, summary }) => [`  ${name}`, summary]));
  return [`"${pattern}" matches ${matches.length} commands:`, ...lines].join('\n');
}

/** `prefixes` says in which order a name such as `dir` or `hs::dir` is tried. */
function helpFor(
  commands: readonly CommandInfo[],
  query: string,
  prefixes: readonly string[],
): string {
  const named = prefixes
    .map((prefix) => prefix + query)
    .find((wanted) => commands.some(({ name }) => name === wanted));
  if (named === undefined && /[*?[\\]/.test(query)) return patternHelp(commands, query);
  return helpText(commands, named ?? query);
}

/** `.pic` has `help` built in. `catalog` is a function because the list includes these commands. */
export function helpCommands(catalog: () => readonly CommandInfo[]): TartanCommand[] {
  const commands = (): CommandInfo[] => catalog().filter(({ language }) => language === 'hsx');

  const help = (name: string, prefixes: readonly string[]): TartanCommand =>
    command({
      name,
      summary: 'Explains a command, searches the help for a word, or lists the commands by topic.',
      parameters: {
        words: repeated(
          text(
            'A command, with or without hs::; a pattern as for "string match"; or words to look for.',
          ),
        ),
      },
      example: `${name} create_1d_hist\n${name} column_*`,
      run: ({ words }, context) =>
        context.print(helpFor(commands(), words.join(' ').replace(/^::/, ''), prefixes)),
    });

  const manual = command({
    name: 'hs::html_manual',
    summary: 'Writes the help of every command to one web page.',
    parameters: { filename: filePath('The file to write; an old one is replaced.') },
    example: 'hs::html_manual commands.html',
    run: ({ filename }) => writeAtomically(filename, (sink) => sink.write(htmlManual(commands()))),
  });

  return [help('help', ['', PREFIX]), help('hs::help', [PREFIX, '']), manual];
}
