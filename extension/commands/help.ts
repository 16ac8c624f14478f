import type { CommandInfo } from '../../language/command';
import { helpText } from '../../language/help';
import { repeated, text } from '../../language/parameters';
import type { TartanCommand } from './context';
import { hsxCommands } from './declare';

/** `.pic` has `help` built in. `catalog` is a function because the list includes these commands. */
export function helpCommands(catalog: () => readonly CommandInfo[]): TartanCommand[] {
  return ['help', 'hs::help'].map((name) =>
    hsxCommands('Help')({
      name,
      summary: 'Explains a command, searches the help for a word, or lists the commands by topic.',
      parameters: {
        words: repeated(text('A command, with or without hs::, or words to look for.')),
      },
      example: `${name} hs::create_1d_hist`,
      run({ words }, context) {
        const commands = catalog().filter(({ language }) => language === 'hsx');
        context.print(helpText(commands, words.join(' ') || undefined));
      },
    }),
  );
}
