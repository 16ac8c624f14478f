/** The operations of a subset that evaluate its model or its filter. */
import { UserError } from '../../../../language/errors';
import { boolean, choice, listOf, word } from '../../../../language/parameters';
import { asInteger, unexpectedWord, type Result, type Word } from '../../../../language/word';
import { replaceRows } from '../../../compute/tables/appending';
import { cellCount, indicesOfBin } from '../../../fit/costs/blocks';
import { sumAt } from '../../../fit/curve';
import { evenPlaces } from '../../../fit/functions/integrals';
import { dataMoments, modelMoments, type Moments } from '../../../fit/moments';
import { uniqueNames } from '../../../formats/unique-names';
import type { Axis } from '../../../objects/axis';
import { Histogram } from '../../../objects/histogram';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../../objects/limits';
import { doubleColumn } from '../../../objects/memory-column';
import { Table } from '../../../objects/table';
import { requireItemById, requireKind } from '../../parameters';
import { bookItem, NEW_ITEM } from '../new-item';
import { operationsOn, type Part } from './operation';
import { fitValuesOf, termsOf } from './problem';
import { dataOf, itemOf, readRange } from './subset';

const operation = operationsOn<Part<number>>();

function mean(along: number): (moments: Moments) => number {
  return ({ means }) => means.at(along) ?? 0;
}

function spread(along: number): (moments: Moments) => number {
  return ({ covariance }) => Math.sqrt(Math.max(0, covariance.at(along)?.[along] ?? 0));
}

function correlation(first: number, second: number): (moments: Moments) => number {
  return (moments) => {
    const spreads = spread(first)(moments) * spread(second)(moments);
    return spreads > 0 ? moments.covariance[first][second] / spreads : 0;
  };
}

const QUANTITIES: Readonly<Record<string, (moments: Moments) => Result>> = {
  npoints: ({ points }) => asInteger(points),
  is_pdf: ({ isNonNegative }) => isNonNegative,
  sum: ({ sum }) => sum,
  mean_x: mean(0),
  mean_y: mean(1),
  mean_z: mean(2),
  s_x: spread(0),
  s_y: spread(1),
  s_z: spread(2),
  rho_xy: correlation(0, 1),
  rho_xz: correlation(0, 2),
  rho_yz: correlation(1, 2),
};

const stats = operation({
  name: 'stats',
  summary: 'Gives moments of the fitted data or of the model, after a fit.',
  details: `The quantities are ${Object.keys(QUANTITIES).join(' ')}.`,
  example: '$f subset 0 stats fit {sum mean_x s_x}',
  parameters: {
    what: choice('Whose moments.', ['data', 'fit']),
    quantities: listOf(choice('The quantities to give.', Object.keys(QUANTITIES))),
  },
  run({ what, quantities }, { handle, key }) {
    handle.subset(key);
    const { problem, subsetNumbers } = handle.requireComplete();
    const dataset = problem.datasets[subsetNumbers.indexOf(key)];
    const { session } = handle;
    const moments =
      what === 'data'
        ? dataMoments(dataset, session)
        : modelMoments(dataset, fitValuesOf(handle), session);
    return quantities.map((name) => QUANTITIES[name](moments));
  },
});

/** Both ends are among the places. */
function scanPlaces(specifier: Word): Float64Array {
  const { low, high, count } = readRange(specifier.list(), 2);
  return evenPlaces({ low, high, intervals: count - 1 });
}

const ranges = operation({
  name: 'ranges',
  summary: 'Gives {min max points} for each stretch that the filter of a 1-D subset lets through.',
  example: '$f subset 0 ranges {0 10 1001}',
  parameters: { scan: word('{min max points}: where to try the filter.', 'list') },
  run({ scan }, { handle, key }) {
    const { dimension, filter } = handle.subset(key);
    if (dimension !== 1) throw new UserError(`subset ${key} is not 1-D`);
    const stretches: { first: number; last: number }[] = [];
    const places = scanPlaces(scan);
    places.forEach((place, at) => {
      handle.session.safePoint();
      if (filter.passes?.(place, 0, 0) === false) return;
      const open = stretches.at(-1);
      if (open?.last === at - 1) open.last = at;
      else stretches.push({ first: at, last: at });
    });
    return stretches.map(({ first, last }) => [
      places[first],
      places[last],
      asInteger(last - first + 1),
    ]);
  },
});

function modelAt(
  { handle, key }: Part<number>,
  coordinates: readonly Float64Array[],
): Float64Array {
  return sumAt(termsOf(handle, key), fitValuesOf(handle), coordinates, handle.session);
}

/** Every combination of places, the last running fastest. */
function gridOf(scans: readonly Float64Array[]): Float64Array[] {
  const size = scans.reduce((count, { length }) => count * length, 1);
  requireAtMost(size * (scans.length + 1), MAX_ARRAY_ELEMENTS, 'values');
  let stride = size;
  return scans.map((places) => {
    stride /= places.length;
    return new Float64Array(size).map((_, row) => places[Math.floor(row / stride) % places.length]);
  });
}

function plotIntoTable(part: Part<number>, table: Table, scans: readonly Word[]): void {
  const { dimension } = part.handle.subset(part.key);
  if (scans.length !== dimension || table.columns.length !== dimension + 1) {
    throw new UserError(
      `a ${dimension}-D subset needs an ntuple of ${dimension + 1} columns, and {min max points} for each dimension`,
    );
  }
  const coordinates = gridOf(scans.map(scanPlaces));
  const columns = [...coordinates, modelAt(part, coordinates)].map((values) =>
    doubleColumn('', values),
  );
  replaceRows(table, columns, part.handle.session);
}

function centersOf(axes: readonly Axis[]): Float64Array[] {
  const bins = new Float64Array(cellCount(axes));
  return axes.map((axis, along) =>
    bins.map((_, bin) => axis.center(indicesOfBin(axes, bin)[along])),
  );
}

function plotIntoHistogram(part: Part<number>, histogram: Histogram): void {
  const values = modelAt(part, centersOf(histogram.axes));
  histogram.reset();
  histogram.contents.set(values);
  histogram.forgetFills();
}

const plotfit = operation({
  name: 'plotfit',
  summary: 'Replaces the contents of a histogram or an ntuple by values of the model.',
  example: '$f subset 0 plotfit [list $curve {0 10 200}]',
  parameters: {
    target: word(
      'The id of a histogram, or that of an ntuple and {min max points} for each dimension.',
      'list',
    ),
  },
  run({ target }, part) {
    if (target.list().length === 0) throw unexpectedWord('an id', target);
    const [id, ...scans] = target.list();
    const item = requireItemById(id, part.handle.session);
    const { dimension } = part.handle.subset(part.key);
    if (item.object.kind === 'table') return plotIntoTable(part, item.object, scans);
    const { object } = requireKind(item, { kinds: ['histogram'], dimension }, `item ${item.id}`);
    if (scans.length > 0) throw new UserError('a histogram takes no ranges: its bins are used');
    return plotIntoHistogram(part, object);
  },
});

/** The model, or the data less the model, in an object of the same shape as the data. */
function fitValuesObject({ handle, key }: Part<number>, isDifference: boolean): Histogram | Table {
  const subset = handle.subset(key);
  const data = dataOf(subset, handle.session);
  if (data.kind === 'events' && isDifference) {
    throw new UserError('unbinned data have no values to subtract from');
  }
  const model = modelAt(
    { handle, key },
    data.kind === 'bins' ? centersOf(data.axes) : data.coordinates,
  );
  const values =
    isDifference && data.kind !== 'events'
      ? data.values.map((value, at) => value - model[at])
      : model;
  if (data.kind === 'bins') {
    const { object } = itemOf(subset, handle.session);
    const histogram = new Histogram(data.axes, 'valueLabel' in object ? object.valueLabel : '');
    histogram.contents.set(values);
    histogram.forgetFills();
    return histogram;
  }
  const { x, y, z, v = 'fit' } = subset.columns;
  const names = uniqueNames([x, y, z, v].filter((name) => name !== undefined));
  return new Table(
    [...data.coordinates, values].map((column, at) => doubleColumn(names[at], column)),
  );
}

const fitvalues = operation({
  name: 'fitvalues',
  summary: 'Makes an item like the data that holds the model or the residuals, and gives its id.',
  details: 'The model is taken at the centres of bins, whereas the fit uses its average over them.',
  example: '$f subset 0 fitvalues 2 Residuals Demo 1',
  parameters: {
    uid: NEW_ITEM.uid,
    title: NEW_ITEM.title,
    category: word(NEW_ITEM.category.description, 'folder'),
    difference: boolean('Whether to give the data less the model.'),
  },
  run({ uid, title, category, difference }, part) {
    const { session } = part.handle;
    const names = { uid, title, category: NEW_ITEM.category.read([category], session) };
    return bookItem(session, names, fitValuesObject(part, difference));
  },
});

export const SUBSET_RESULTS = [stats, ranges, plotfit, fitvalues];
