/** The operations of a handle that give the handle of a histogram. */
import { UserError } from '../../../../../language/errors';
import { choice, integer, optional, parameter, real } from '../../../../../language/parameters';
import { unexpectedWord } from '../../../../../language/word';
import { combine, mapContents } from '../../../../compute/histograms/arithmetic';
import { nearestBin } from '../../../../compute/histograms/bins';
import { concatenated } from '../../../../compute/histograms/concatenation';
import { replaceBins } from '../../../../compute/histograms/contents';
import { derivativeOf } from '../../../../compute/histograms/derivative';
import { BINARY_OPERATORS, UNARY_OPERATORS } from '../../../../compute/histograms/operators';
import { project, PROJECTION_TYPES } from '../../../../compute/histograms/projection';
import { sliceOf, subrangeOf, transposed } from '../../../../compute/histograms/reshaping';
import { scaled } from '../../../../compute/histograms/scaling';
import type { Histogram } from '../../../../objects/histogram';
import { requireKind } from '../../../parameters';
import { axisChoice, requireAxis } from '../../histogram-parameters';
import type { Operation, Subject } from './handles';
import { operation, plainOperation } from './operation';
import { BIN_OR_COORD } from './queries';

const OPERAND = parameter(
  { role: 'text', description: 'Another handle, or a number.' },
  (word, { handles }: Subject) => {
    const operand = word.number() ?? handles.histogramNamed(word);
    if (operand === undefined) throw unexpectedWord('a handle or a number', word);
    return operand;
  },
);

function requireDimension({ item }: Subject, dimension: number): void {
  requireKind(item, { dimension }, `item ${item.id}`);
}

function unary(
  name: string,
  summary: string,
  calculate: (histogram: Histogram) => Histogram,
  dimension?: number,
): Operation {
  return plainOperation(name, summary, (subject) => {
    if (dimension) requireDimension(subject, dimension);
    return subject.handles.keep(calculate(subject.histogram));
  });
}

const functions = Object.entries(UNARY_OPERATORS).map(([name, { meaning, value }]) =>
  unary(name, `In each bin, ${meaning}.`, (histogram) => mapContents(histogram, value)),
);

const operators = Object.entries(BINARY_OPERATORS).map(([name, operator]) =>
  operation({
    name,
    summary: `In each bin, ${operator.meaning}.`,
    example: `$h ${name} 2`,
    parameters: { operand: OPERAND },
    run: ({ operand }, { histogram, handles }) =>
      handles.keep(combine(histogram, operand, operator)),
  }),
);

const accumulations = ['+', '-'].map((sign) =>
  operation({
    name: `${sign}=`,
    summary: `Like ${sign}, but changes the histogram itself.`,
    example: `$h ${sign}= 2`,
    parameters: { operand: OPERAND },
    run({ operand }, { item, handles }) {
      const { object } = requireKind(item, { kinds: ['histogram'] }, `item ${item.id}`);
      replaceBins(object, combine(object, operand, BINARY_OPERATORS[sign]));
      return handles.handleOf(item);
    },
  }),
);

const concatenation = operation({
  name: '@',
  summary: 'The two histograms side by side.',
  example: '$h @ $neighbour',
  parameters: { operand: OPERAND },
  run({ operand }, { histogram, handles }) {
    if (typeof operand === 'number') throw new UserError('operand: @ needs a handle, not a number');
    return handles.keep(concatenated(histogram, operand));
  },
});

const subrange = operation({
  name: 'subrange',
  summary: 'The bins from the first to the last; a 1-D histogram needs no axis.',
  example: '$h subrange x 0 1',
  parameters: {
    axis: optional(axisChoice('The axis to shorten.')),
    first: integer('The first bin to keep.'),
    last: integer('The last bin to keep.'),
  },
  run({ axis, first, last }, { histogram, handles }) {
    if (axis === undefined && histogram.dimension > 1) {
      throw new UserError(`a subrange of a ${histogram.dimension}-D histogram needs an axis`);
    }
    requireAxis(histogram, axis ?? 0);
    return handles.keep(subrangeOf(histogram, axis ?? 0, first, last));
  },
});

const slice = operation({
  name: 'slice',
  summary: 'What is left when an axis is held at one place.',
  example: '$h slice bin x 0',
  parameters: {
    'bin|coord': BIN_OR_COORD,
    axis: axisChoice('The axis to hold fixed.'),
    place: real('Where it is held.'),
  },
  run({ 'bin|coord': way, axis: along, place }, { histogram, handles }) {
    const axis = requireAxis(histogram, along);
    const index = way === 'bin' ? place : nearestBin(axis, place);
    return handles.keep(sliceOf(histogram, [{ along, index }]));
  },
});

const projection = operation({
  name: 'project',
  summary: 'A 2-D histogram projected onto an axis, as by hs::project_2d_histogram.',
  example: '$h project x sum',
  parameters: {
    axis: axisChoice('The axis that remains.', 2),
    type: choice('What to compute for each new bin.', PROJECTION_TYPES),
  },
  run({ axis, type }, subject) {
    requireDimension(subject, 2);
    return subject.handles.keep(
      project(subject.histogram, { onto: [axis], type }, subject.session),
    );
  },
});

export const CALCULATIONS: readonly Operation[] = [
  unary('/-/', 'The histogram with the opposite sign.', (histogram) => scaled(histogram, -1)),
  unary('/+/', 'A copy.', (histogram) => scaled(histogram, 1)),
  unary('deriv', 'The derivative of a 1-D histogram.', derivativeOf, 1),
  unary('trans', 'A 2-D histogram with its axes exchanged.', transposed, 2),
  ...functions,
  ...operators,
  ...accumulations,
  concatenation,
  subrange,
  slice,
  projection,
];
