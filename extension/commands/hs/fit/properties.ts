/** The operations on a handle's own options, results and callbacks. */
import { choice, repeated, text, word } from '../../../../language/parameters';
import { asInteger, type Result } from '../../../../language/word';
import { overridden } from '../../../displays/description';
import { functionInfo, isMappingCompiled } from './function-operations';
import { CALLBACK_TYPES, type Handle } from './handle';
import { cgetOperation, dispatch, operation, plainOperationsOn } from './operation';
import { COSMETIC_OPTIONS, FIT_OPTIONS, type Options } from './options';
import { parameterInfo } from './parameter-operations';
import { subsetInfo } from './subset-operations';

const WHOLE_OPTIONS: readonly string[] = ['strategy', 'timeout', 'verbose'];

/** Minuit's codes. */
const COVARIANCE_QUALITY = { approximate: 1, forced: 2, singular: 2, accurate: 3 };

function ministat({ current }: Handle): Result {
  if (!current) return [];
  const { minimum, status, errorLevel, covariance, parameters } = current.result;
  const counts = [covariance.length, parameters.length, COVARIANCE_QUALITY[status.covariance]];
  return [minimum, status.edm, errorLevel, ...counts.map(asInteger)];
}

function optionValue({ options }: Handle, name: keyof Options): Result {
  const value = options[name];
  return typeof value === 'number' && WHOLE_OPTIONS.includes(name) ? asInteger(value) : value;
}

const OPTION_NAMES = Object.keys(FIT_OPTIONS) as (keyof Options)[];

const PROPERTIES: Readonly<Record<string, (handle: Handle) => Result>> = {
  complete: ({ isComplete }) => isComplete,
  good: ({ current }) => current?.result.status.isGood ?? false,
  doubts: ({ current }) => current?.result.warnings ?? [],
  ministat,
  epars: ({ outcome }) =>
    outcome?.result.parameters.flatMap(({ name, isFixed }) => (isFixed ? [] : name)),
  emat: ({ outcome }) => outcome?.result.covariance,
  wpoints: ({ outcome }) =>
    outcome?.result.datasets.reduce((sum, { weight, points }) => sum + weight * points, 0) ?? 0,
  compiled: (handle) =>
    [...handle.functions.keys()].every((key) => isMappingCompiled({ handle, key })),
  psync: ({ stage }) => stage !== 'changed',
  osync: ({ stage }) => stage !== 'changed',
  dlls: () => [],
  ...Object.fromEntries(
    OPTION_NAMES.map((name) => [name, (handle: Handle) => optionValue(handle, name)]),
  ),
};

function info(handle: Handle): Result {
  const of = (...names: string[]): Result[] => names.map((name) => PROPERTIES[name](handle));
  return [
    ...of('title', 'description', 'method', 'minimizer', 'minos'),
    of('errdef', 'verbose', 'warnings', 'strategy', 'precision', 'gradient'),
    ...of('status', 'timeout', 'ignore', 'ministat'),
    parameterInfo(handle),
    ...of('epars', 'emat', 'dlls'),
    [...handle.subsets.keys()].map((key) => subsetInfo({ handle, key })),
    [...handle.functions.keys()].map((key) => functionInfo({ handle, key })),
  ];
}

const configure = operation({
  name: 'configure',
  summary: 'Changes options of the fit.',
  example: '$f configure -method eml -minos off',
  parameters: {},
  options: FIT_OPTIONS,
  run(changes, handle) {
    const former = handle.options;
    handle.options = { ...former, ...overridden<Options>({}, changes) };
    const matters = (name: keyof Options): boolean =>
      !COSMETIC_OPTIONS.includes(name) && handle.options[name] !== former[name];
    if (OPTION_NAMES.some(matters)) handle.changed();
  },
});

const TYPE = choice(
  'lostsync: at the first change after a fit; complete: when a fit converges; destruct: before deletion.',
  CALLBACK_TYPES,
);
const SCRIPT = text('A command, which is given the handle and the type.', 'script');

const CALLBACK_OPERATIONS = [
  operation({
    name: 'add',
    summary: 'Adds a script, to be run at the global level.',
    example: '$f callback add complete redraw',
    parameters: { type: TYPE, script: SCRIPT },
    run: ({ type, script }, { callbacks }) => void (callbacks[type] = [...callbacks[type], script]),
  }),
  operation({
    name: 'delete',
    summary: 'Removes a script, and tells whether it was there.',
    example: '$f callback delete complete redraw',
    parameters: { type: TYPE, script: SCRIPT },
    run({ type, script }, { callbacks }) {
      const position = callbacks[type].indexOf(script);
      callbacks[type] = callbacks[type].filter((_, at) => at !== position);
      return position >= 0;
    },
  }),
  operation({
    name: 'list',
    summary: 'Gives the scripts of a type.',
    example: '$f callback list complete',
    parameters: { type: TYPE },
    run: ({ type }, { callbacks }) => callbacks[type],
  }),
  operation({
    name: 'clear',
    summary: 'Removes the scripts of a type.',
    example: '$f callback clear complete',
    parameters: { type: TYPE },
    run: ({ type }, { callbacks }) => void (callbacks[type] = []),
  }),
];

const callback = operation({
  name: 'callback',
  summary: 'Works on the scripts that are run when the state of the fit changes.',
  example: CALLBACK_OPERATIONS[0].example,
  subcommands: CALLBACK_OPERATIONS,
  parameters: { words: repeated(word('An operation and what it needs.')) },
  run: ({ words }, handle) =>
    dispatch(CALLBACK_OPERATIONS, words, handle, `${handle.name} callback`),
});

const plain = plainOperationsOn<Handle>('$f');

export const PROPERTY_OPERATIONS = [
  configure,
  cgetOperation('$f', PROPERTIES),
  plain('info', 'Gives the options, results, parameters, subsets and functions as one list.', info),
  plain('id', 'Gives a number that stays the same when the handle is renamed.', ({ id }) =>
    asInteger(id),
  ),
  callback,
];
