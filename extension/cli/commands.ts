import type { CommandInfo, ParameterInfo } from '../../language/command';
import { overviewText, referenceMarkdown } from '../../language/help';
import { usage } from '../../language/usage';
import { catalog } from '../commands';
import { declareVerb } from './verb';

function listParameters(parameters: Readonly<Record<string, ParameterInfo>> = {}): object[] {
  return Object.entries(parameters).map(([name, { role, description, presence, choices }]) => {
    return { name, role, presence, description, choices };
  });
}

/** Spelt out, so that the JSON stays the same when declarations gain or rename a field. */
function describeCommand(command: CommandInfo): object {
  const { name, language, summary, topic, details, example } = command;
  return {
    name,
    language,
    summary,
    topic,
    usage: usage(command),
    details,
    example,
    parameters: listParameters(command.parameters),
    options: listParameters(command.options),
    subcommands: command.subcommands?.map(describeCommand),
  };
}

export const commandsVerb = declareVerb(
  {
    name: 'commands',
    operands: '',
    summary: 'List the commands of both script languages.',
    flags: {
      json: { description: 'Print the whole declaration of each command.' },
      markdown: { description: 'Print a reference page.' },
    },
  },
  ({ flags }, terminal) => {
    const commands = catalog();
    if (flags.json !== undefined) {
      terminal.print(JSON.stringify(commands.map(describeCommand), undefined, 2));
    } else {
      terminal.print(
        flags.markdown === undefined ? overviewText(commands) : referenceMarkdown(commands),
      );
    }
  },
);
