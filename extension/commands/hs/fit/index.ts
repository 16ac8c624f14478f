import type { CommandInfo } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { commandText, subcommandsOf } from '../../../../language/help';
import { listOf, optional, parameter, text, word } from '../../../../language/parameters';
import { unexpectedWord, type Word } from '../../../../language/word';
import { overridden } from '../../../displays/description';
import { defaultStep } from '../../../fit/set-up';
import { uniqueNames } from '../../../formats/unique-names';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { withHistogram } from '../examples';
import type { Handle, HandleFunction, HandleParameter } from './handle';
import { Handles, OPERATIONS } from './handles';
import { TOPIC } from './operation';
import { DEFAULT_OPTIONS, FIT_OPTIONS, type Options } from './options';
import { readParameters } from './parameter-operations';
import { readSubset, TAG, type Subset } from './subset';
import { requireDistinct } from './subset-operations';

const command = hsxCommands(TOPIC);

const DATASETS = parameter(
  {
    role: 'list',
    description:
      'For each dataset, an id or {id -option value ...}. An ntuple takes the columns -x, -y, -z, ' +
      '-v (values; unbinned without) and -e (errors). All take -weight, -method, -filter and -emptybins.',
  },
  (list, context: CommandContext): Subset[] => {
    const specifiers = list.list();
    if (specifiers.length === 0) throw unexpectedWord('at least one dataset', list);
    const isSingle = /^-[a-z]/i.test(specifiers.at(1)?.text() ?? '');
    return (isSingle ? [list] : specifiers).map((specifier) => readSubset(specifier, context));
  },
);

/** Those of all the functions. A name that is taken gets a number. */
function automaticParameters({ registry }: Handle, tags: readonly string[]): HandleParameter[] {
  const models = tags.map((tag) => registry.model(tag));
  const starts = models.flatMap(({ defaultStarts }) => defaultStarts);
  const names = uniqueNames(models.flatMap(({ parameterNames }) => parameterNames));
  return names.map((name, at) => ({ name, value: starts[at], step: defaultStep(starts[at]) }));
}

function parametersFor(handle: Handle, tags: readonly string[], given?: Word): HandleParameter[] {
  if (given?.text() === 'none') return [];
  return given?.list().length ? readParameters(given) : automaticParameters(handle, tags);
}

function functionsFor(
  handle: Handle,
  tags: readonly string[],
  mappings?: Word,
): Map<string, HandleFunction> {
  requireDistinct(tags);
  const functions = new Map(tags.map((tag) => [tag, handle.newFunction(tag)]));
  if (!mappings || ['sequential', 'none'].includes(mappings.text())) return functions;
  for (const pair of mappings.list()) {
    const [tag, ...rest] = pair.list().map((each) => each.text());
    if (rest.length !== 1) throw unexpectedWord('{tag mapping} in -mapping', pair);
    const entry = functions.get(tag);
    if (!entry) throw new UserError(`-mapping: "${tag}" is not among the functions`);
    functions.set(tag, { ...entry, mapping: rest[0] });
  }
  return functions;
}

const fitCommand = command({
  name: 'hs::fit',
  summary: 'Sets up a fit of histograms or ntuples, and gives its handle: a command that runs it.',
  details:
    'Each dataset is fitted by the sum of the functions. A bin is compared with their average over it, ' +
    'so an area is entries times bin width. hs::fit_manual explains the operations of the handle: ' +
    `${OPERATIONS.map(({ name }) => name).join(' ')}.`,
  parameters: {
    datasets: DATASETS,
    functions: listOf({
      ...TAG,
      description: 'The tags of the functions, such as gauss; {} to add them later.',
    }),
  },
  options: {
    name: optional(text('The name of the handle.')),
    parameters: optional(
      word('{name value step state bounds} for each, or none; by default those of the functions.'),
    ),
    mapping: optional(
      word('{tag mapping} for each function that does not take its parameters in sequence.'),
    ),
    ...FIT_OPTIONS,
  },
  example: withHistogram(
    1,
    'set f [hs::fit $h gauss -method eml]',
    '$f fit',
    'puts [$f parameter mean cget -errinfo]',
    '$f show',
  ),
  run: ({ datasets, functions: tags, name, parameters, mapping, ...options }, context) =>
    context.state(Handles).create(name, (handle) => {
      const functions = functionsFor(handle, tags, mapping);
      handle.parameters = parametersFor(handle, tags, parameters);
      handle.options = { ...DEFAULT_OPTIONS, ...overridden<Options>({}, options) };
      handle.subsets = new Map(
        datasets.map((subset, number) => [number, { ...subset, functions: tags }]),
      );
      handle.subsetCount = datasets.length;
      for (const [tag, entry] of functions) handle.setFunction(tag, entry);
    }),
});

function describe(operation: CommandInfo): string[] {
  return operation.subcommands
    ? subcommandsOf(operation).flatMap(describe)
    : [commandText(operation)];
}

const manual = command({
  name: 'hs::fit_manual',
  summary: 'Prints the help of hs::fit and of every operation of its handle.',
  parameters: {},
  example: 'hs::fit_manual',
  run(_, context) {
    const operations = OPERATIONS.flatMap((each) => describe({ ...each, name: `$f ${each.name}` }));
    context.print([commandText(fitCommand), ...operations].join('\n\n'));
  },
});

export const hsFitCommands = [fitCommand, manual];
