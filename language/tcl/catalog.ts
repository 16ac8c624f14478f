/** Describes the built-ins for help and the language server, from their declarations. */
import type { CommandInfo, ParameterInfo, Role } from '../command';
import { BUILTINS_BY_TOPIC } from './builtins';
import { nameOf, usageWords, type Declaration } from './builtins/builtin';
import { MESSAGE_CATALOG_COMMANDS } from './builtins/message-catalog';

/** What an argument holds, going by its name in the usage line. */
const ARGUMENT_KINDS: readonly (readonly [name: RegExp, role: Role, description: string])[] = [
  [/^(varList|\{.*\})$/, 'variable', 'A list of variable names.'],
  [/var(name)?$|^arrayName$/i, 'variable', 'The name of a variable.'],
  [/^(body|command|script)$/, 'script', 'A script.'],
  [/^test$/, 'tcl-expression', 'A condition, as for `expr`.'],
  [/^(fileName|dirName|directory|path|source|target)$/i, 'path', 'The name of a file or folder.'],
  [/^(list|pathList|charMap)$/, 'list', 'A list.'],
  [/^dictionary$/, 'list', 'A dictionary: keys and values in turn.'],
  [
    /^(first|last|index|charIndex|startIndex)$/,
    'text',
    'A position from 0, or `end`, or `end-1` and so on.',
  ],
  [/^pattern$/, 'text', 'A pattern, by default with `*`, `?` and `[a-z]`.'],
  [/^channelId$/, 'text', 'A channel from `open`, or stdin, stdout or stderr.'],
  [/^exp$/, 'text', 'A regular expression.'],
  [/^-/, 'text', 'An option.'],
];

function describeParameters({ usage, roles }: Declaration): Record<string, ParameterInfo> {
  const parameters: Record<string, ParameterInfo> = {};
  for (const { name, presence } of usageWords(usage)) {
    const [, role = 'text', description = ''] =
      ARGUMENT_KINDS.find(([pattern]) => pattern.test(name)) ?? [];
    let key = name;
    for (let count = 2; key in parameters; count++) key = `${name}${count}`;
    const isOverridden = roles !== undefined && name in roles;
    parameters[key] = {
      role: isOverridden ? roles[name] : role,
      description: (isOverridden ? '' : description) || `The ${spellOut(name)}.`,
      presence,
    };
  }
  return parameters;
}

/** `newValue` gives `new value`. */
function spellOut(name: string): string {
  return name
    .replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ')
    .toLowerCase()
    .replace(/^arg$/, 'argument');
}

function describeOptions(options: Readonly<Record<string, string>>): Record<string, ParameterInfo> {
  const entries = Object.entries(options).map(([key, description]): [string, ParameterInfo] => {
    const [name, placeholder] = key.split(' ');
    const valueRole = placeholder === 'varName' ? 'variable' : 'text';
    return [
      name.slice(1),
      { role: placeholder ? valueRole : 'flag', description, presence: 'optional' },
    ];
  });
  return Object.fromEntries(entries);
}

/** The details are worked out when they are read, since most runs need none of them. */
function describe(declaration: Declaration, topic: string): CommandInfo {
  const { summary, example, options } = declaration;
  let parameters: CommandInfo['parameters'] | undefined;
  let subcommands: CommandInfo['subcommands'];
  return {
    name: nameOf(declaration),
    language: 'hsx',
    topic,
    summary,
    example,
    // Options may be shortened and ended by `--`, so they are counted among the parameters.
    optionPlace: options && 'inside',
    get options() {
      return options && describeOptions(options);
    },
    get parameters() {
      return (parameters ??= describeParameters(declaration));
    },
    get subcommands() {
      if (!('subcommands' in declaration)) return undefined;
      return (subcommands ??= declaration.subcommands.map((each) => describe(each, topic)));
    },
  };
}

export const TCL_BUILTINS: readonly CommandInfo[] = Object.entries({
  ...BUILTINS_BY_TOPIC,
  'Tcl: translated messages': MESSAGE_CATALOG_COMMANDS,
}).flatMap(([topic, declarations]) => declarations.map((each) => describe(each, topic)));
