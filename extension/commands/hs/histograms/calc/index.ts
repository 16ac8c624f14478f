import { parameter } from '../../../../../language/parameters';
import { usage } from '../../../../../language/usage';
import { asInteger, unexpectedWord } from '../../../../../language/word';
import { alignColumns } from '../../../../../language/text-layout';
import type { CommandContext } from '../../../context';
import { hsxCommands } from '../../../declare';
import { itemById } from '../../../parameters';
import { withHistogram } from '../../examples';
import { CALCULATIONS } from './calculations';
import { Handles, TEMPORARY_CATEGORY, type Operation } from './handles';
import { QUERIES } from './queries';

const command = hsxCommands('Arithmetic on histograms');

const OPERATIONS = [...QUERIES, ...CALCULATIONS];
const ACTIONS = ['purge', 'count', 'manual'] as const;
const HISTOGRAM = itemById('A histogram.', { kinds: ['histogram', 'profile'] });

class SessionHandles extends Handles {
  constructor(session: CommandContext) {
    super(session, OPERATIONS);
  }
}

const INTRODUCTION = [
  'A handle is a command that takes an operation and its arguments.',
  `A calculation gives the handle of a new histogram in the category ${TEMPORARY_CATEGORY}.`,
  '"hs::calc purge" removes all handles and those of their histograms that are still there.',
  '"hs::calc count" counts the handles, and "hs::calc manual" lists the operations.',
];

function describe(heading: string, operations: readonly Operation[]): string[] {
  const rows = operations.map((each) => [`  $h ${usage(each)}`, each.summary]);
  return ['', heading, ...alignColumns(rows)];
}

function manual(): string[] {
  return [
    ...INTRODUCTION,
    ...describe('With a handle made by "set h [hs::calc $id]":', QUERIES),
    ...describe('Calculations, whose operand is a handle or a number:', CALCULATIONS),
  ];
}

const calc = command({
  name: 'hs::calc',
  summary: 'Gives a handle, with which arithmetic on a histogram reads like a formula.',
  details: `${INTRODUCTION.join(' ')} They are: ${[...new Set(OPERATIONS.map(({ name }) => name))].join(' ')}`,
  example: withHistogram(
    1,
    'set energy [hs::calc $h]',
    'puts [[[$energy sqrt] + 1] sum]',
    'hs::calc purge',
  ),
  parameters: {
    argument: parameter(
      { role: 'text', description: 'The id of a histogram, or an action.', choices: ACTIONS },
      (word, context: CommandContext) => {
        if (word.integer() !== undefined) return HISTOGRAM.read([word], context);
        const action = ACTIONS.find((each) => each === word.text());
        if (action) return action;
        throw unexpectedWord(`an id or one of ${ACTIONS.join(', ')}`, word);
      },
    ),
  },
  run({ argument }, context) {
    const handles = context.state(SessionHandles);
    if (typeof argument !== 'string') return handles.handleOf(argument);
    if (argument === 'count') return asInteger(handles.count);
    if (argument === 'purge') handles.purge();
    else context.print(manual().join('\n'));
    return undefined;
  },
});

export const calcCommands = [calc];
