/** Commands that load configurations. */
import fs from 'node:fs';
import { causeOf, UserError } from '../../../../../language/errors';
import { boolean, text } from '../../../../../language/parameters';
import type { CommandContext } from '../../../context';
import { hsxCommands } from '../../../declare';
import { filePath } from '../../../parameters';
import { EXAMPLE_HISTOGRAM } from '../examples';
import { loadConfiguration } from './load';

const declare = hsxCommands('Windows');

const CONFIG_FILE = filePath("A file in Histo-Scope's configuration format.");

const EXAMPLE_FILE = `${EXAMPLE_HISTOGRAM}
set file [open pulses.cfg w]
puts $file [hs::overlay pulses add $h -fill coarse45deg getconfig]
close $file`;

function readText(file: string): string {
  try {
    return new TextDecoder().decode(fs.readFileSync(file));
  } catch (error) {
    throw new UserError(`cannot read ${file}: ${causeOf(error)}`);
  }
}

function loadFile({ config_file: file }: { config_file: string }, context: CommandContext): void {
  loadConfiguration(readText(file), file, context);
}

export const configurationCommands = [
  declare({
    name: 'hs::load_config_string',
    summary: "Shows the plots that a text in Histo-Scope's configuration format describes.",
    parameters: { config_string: text('The configuration, such as "getconfig" gives.') },
    example: `${EXAMPLE_HISTOGRAM}\nhs::load_config_string "Histogram\\n Category Demo\\n UID 1\\n LogY"`,
    run: ({ config_string }, context) => loadConfiguration(config_string, 'configuration', context),
  }),
  declare({
    name: 'hs::load_config_file',
    summary: 'Shows the plots that a configuration file describes.',
    parameters: { config_file: CONFIG_FILE },
    example: `${EXAMPLE_FILE}\nhs::load_config_file pulses.cfg`,
    run: loadFile,
  }),
  declare({
    name: 'hs::histo_with_config',
    summary: 'Does what hs::load_config_file does, since there is no viewer to start.',
    parameters: {
      return_immediately: boolean(
        'Without effect: plots stay in the editor while a script goes on.',
      ),
      config_file: CONFIG_FILE,
    },
    example: `${EXAMPLE_FILE}\nhs::histo_with_config 1 pulses.cfg`,
    run: loadFile,
  }),
];
