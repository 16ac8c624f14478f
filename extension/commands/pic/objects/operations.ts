/** `objaoper`: makes a new object from a part or a view of another. */
import { readArgument } from '../../../../language/bind-arguments';
import { UserError } from '../../../../language/errors';
import { choice, integer, optional, word } from '../../../../language/parameters';
import { complexPartOf } from '../../../compute/arrays/complex';
import { sliceArray, transposeMatrix } from '../../../compute/arrays/slices';
import { combine, product, quotient, weightedSum } from '../../../compute/histograms/arithmetic';
import { asHistogram } from '../../../compute/histograms/as-histogram';
import { project } from '../../../compute/histograms/projection';
import { sliceOf, transposed } from '../../../compute/histograms/reshaping';
import type { Monitor } from '../../../compute/monitor';
import { DataArray } from '../../../objects/data-array';
import type { Histogram } from '../../../objects/histogram';
import { AUTOMATIC, joinPath } from '../../../objects/paths';
import type { Item } from '../../../objects/store';
import { nounFor, type StoredObject } from '../../../objects/stored-object';
import { picCommands } from '../../declare';
import { itemByName, requireKind } from '../../parameters';
import { NEW_NAME } from './parameters';

interface Operation {
  readonly takesIndex?: boolean;
  apply(item: Item, index: number, monitor: Monitor): StoredObject;
}

function arrayOf(item: Item, rank?: number): DataArray {
  const { object } = requireKind(item, { kinds: ['array'] });
  if (rank === undefined || object.shape.length === rank) return object;
  throw new UserError(
    `this needs an array of ${rank} dimensions, but "${item.name}" is a ${nounFor(object)}`,
  );
}

function histogramOf(item: Item, dimension?: number): Histogram {
  return asHistogram(requireKind(item, { kinds: ['histogram', 'profile'], dimension }).object);
}

function arraySlice(rank: number, axis: number): Operation {
  return { takesIndex: true, apply: (item, index) => sliceArray(arrayOf(item, rank), axis, index) };
}

function histogramSlice(along: number): Operation {
  return {
    takesIndex: true,
    apply: (item, index) => sliceOf(histogramOf(item, 2), [{ along, index }]),
  };
}

function histogramProjection(onto: number): Operation {
  return {
    apply: (item, _index, monitor) =>
      project(histogramOf(item, 2), { onto: [onto], type: 'sum' }, monitor),
  };
}

function complexPart(part: (real: number, imaginary: number) => number): Operation {
  return { apply: (item) => complexPartOf(arrayOf(item), part) };
}

function contentsAsArray(item: Item): DataArray {
  const { axes, contents } = histogramOf(item);
  return new DataArray('float64', axes.map(({ bins }) => bins).reverse(), contents.slice());
}

const OPERATIONS: Readonly<Record<string, Operation>> = {
  row: arraySlice(2, 0),
  col: arraySlice(2, 1),
  slicexy: arraySlice(3, 0),
  slicexz: arraySlice(3, 1),
  sliceyz: arraySlice(3, 2),
  transpose: {
    apply: (item) =>
      item.object.kind === 'array'
        ? transposeMatrix(arrayOf(item, 2))
        : transposed(histogramOf(item, 2)),
  },
  real: complexPart((real) => real),
  imag: complexPart((_real, imaginary) => imaginary),
  mod: complexPart(Math.hypot),
  phas: complexPart((real, imaginary) => Math.atan2(imaginary, real)),
  projx: histogramProjection(0),
  projy: histogramProjection(1),
  slicex: histogramSlice(1),
  slicey: histogramSlice(0),
  contents: { apply: contentsAsArray },
};

const INDEX = integer('The row, column, plane or bin, from 0.', { min: 0 });
const DEFAULT_RESULT = joinPath(AUTOMATIC, 'objaoper');

const objaoper = picCommands('Objects')({
  name: 'objaoper',
  summary: 'Makes a new object from a part of an array or a histogram.',
  details:
    'With an index: row and col of a matrix; slicexy, slicexz and sliceyz of a cube; slicex and slicey of a 2-D histogram, along x or y at one bin of the other axis. ' +
    'Without one: transpose; real, imag, mod and phas of a complex array; projx and projy of a 2-D histogram; and contents, which gives the bins of a histogram as an array.',
  parameters: {
    object: itemByName('The array or histogram.'),
    operation: choice('What to take.', Object.keys(OPERATIONS)),
    index: optional(word(`${INDEX.description} Left out where the operation needs none.`)),
    name: optional(word(`The name of the result; ${DEFAULT_RESULT} by default.`)),
  },
  example: 'newmtx m 4 3 x+10*y nodisp\nobjaoper m col 2 third\necho ${third.sum}',
  run({ object, operation, index, name }, context) {
    const { takesIndex, apply } = OPERATIONS[operation];
    if (takesIndex && !index) throw new UserError(`${operation} needs an index`);
    if (!takesIndex && index && name) throw new UserError(`${operation} takes no index`);
    const position = takesIndex && index ? readArgument('index', INDEX, [index], context) : 0;
    const result = takesIndex ? name : (index ?? name);
    context.store.addAt(result?.text() ?? DEFAULT_RESULT, apply(object, position, context));
  },
});

const BIN_OPERATIONS = {
  '+': weightedSum(1, 1),
  '-': weightedSum(1, -1),
  '*': product(),
  '/': quotient(1, () => 0),
};

const histogramOperation = picCommands('Histograms')({
  name: 'h/oper',
  summary: 'Adds, subtracts, multiplies or divides histograms, bin by bin.',
  details: 'Errors propagate as for independent operands. A bin that is divided by 0 becomes 0.',
  parameters: {
    operator: choice('The operation.', ['+', '-', '*', '/']),
    first: itemByName('The first histogram.', { kinds: ['histogram', 'profile'] }),
    second: word('A histogram with the same bins, or a number.'),
    name: NEW_NAME,
  },
  example:
    'newvec v 100 sin(x) nodisp\nprojh1d counts v val\nh/oper / counts ${counts.ndata} shares\necho ${shares.ndata}',
  run({ operator, first, second, name }, { store }) {
    const operand = second.number() ?? histogramOf(store.require(second.text()));
    store.addAt(name, combine(histogramOf(first), operand, BIN_OPERATIONS[operator]));
  },
});

export const operationCommands = [objaoper, histogramOperation];
