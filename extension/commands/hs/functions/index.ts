import { choice, optional, repeated, text, word } from '../../../../language/parameters';
import { filterByGlob } from '../../../../language/tcl/values/glob-match';
import { usage } from '../../../../language/usage';
import { FunctionRegistry } from '../../../fit/functions/registry';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { chiSquareCommand } from './chi-square';
import { definingCommands } from './defining';
import { EVALUATING } from './evaluating';
import { INTEGRATING } from './integrating';
import { MANAGING } from './managing';
import { Subject, TOPIC } from './operation';

const command = hsxCommands(TOPIC);

const OPERATIONS = [...MANAGING, ...EVALUATING, ...INTEGRATING];
const OPERATION_NAMES = OPERATIONS.map(({ name }) => name);

const functionCommand = command({
  name: 'hs::function',
  summary: 'Evaluates, integrates, samples, describes, copies or deletes a fit function.',
  details: [
    'Every variable and parameter that is not scanned needs a {name value}.',
    ...OPERATIONS.map((each) => `${usage(each)}: ${each.summary}`),
  ].join('\n'),
  example: OPERATIONS.map(({ example }) => `puts [hs::function ${example}]`).join('\n'),
  parameters: {
    tag: text('The tag of a function, as hs::function_list gives it.'),
    operation: choice('What to do.', OPERATION_NAMES),
    arguments: repeated(word('Those of the operation.')),
  },
  run: ({ tag, operation, arguments: words }, context) =>
    OPERATIONS[OPERATION_NAMES.indexOf(operation)].invoke(words, new Subject(tag, context)),
});

const list = command({
  name: 'hs::function_list',
  summary: 'Lists the tags of the fit functions.',
  example: 'puts [hs::function_list poly_*]',
  parameters: { pattern: optional(text('Keeps the tags that match, as in "string match".')) },
  run: ({ pattern }, context) => filterByGlob(context.state(FunctionRegistry).tags, pattern),
});

export const hsFunctionCommands: readonly TartanCommand[] = [
  functionCommand,
  list,
  ...definingCommands,
  chiSquareCommand,
];
