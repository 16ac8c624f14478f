/** What `show` and `contours` draw, as descriptions of pads. */
import { UserError } from '../../../../language/errors';
import { suitableBinCount } from '../../../displays/automatic-axis';
import type { Display, PadDescription, Style } from '../../../displays/description';
import { gather } from '../../../fit/costs/blocks';
import { select } from '../../../fit/costs/selection';
import { predictionsFor, sumAt } from '../../../fit/curve';
import type { Contour } from '../../../fit/errors/contours';
import { evenPlaces } from '../../../fit/functions/integrals';
import { totalOf } from '../../../fit/goodness/comparison';
import type { Bins, Dataset, Events, Points } from '../../../fit/problem';
import { Axis } from '../../../objects/axis';
import { Histogram } from '../../../objects/histogram';
import { doubleColumn } from '../../../objects/memory-column';
import { Table } from '../../../objects/table';
import { unstoredItem } from '../../pic/fit/source';
import type { Part } from './operation';
import { datasetOf, fitValuesOf } from './problem';
import { itemOf } from './subset';

export type Picture = Pick<PadDescription, 'displays' | 'settings'>;

const CURVE_INTERVALS = 1000;
const DATA_STYLE: Style = {
  color: 'ink',
  marker: { shape: 'circle', size: 4, filled: true },
  connected: false,
};
const CURVE_STYLE: Style = { connected: true, line: { width: 2 } };
/** Keeps the greatest value inside the last bin. */
const TOP_MARGIN = 1e-9;

function series(name: string, columns: readonly Float64Array[], style: Style): Display {
  const table = new Table(columns.map((values, at) => doubleColumn(`c${at}`, values)));
  const [x, y, ...bars] = table.columnNames.map((expression) => ({ expression, label: '' }));
  const yErrors = bars.map((bar) => ({ below: bar, above: bar })).at(0);
  return {
    kind: 'points',
    item: unstoredItem(table, name),
    name,
    x,
    y,
    yErrors,
    selection: {},
    style,
  };
}

function histogramOf({ axes, values, errors }: Omit<Bins, 'kind'>, name: string): Display {
  const histogram = new Histogram(axes);
  histogram.contents.set(values);
  histogram.errors = errors && { positive: errors };
  histogram.forgetFills();
  const item = unstoredItem(histogram, name);
  if (axes.length === 2) return { kind: 'tartan', item, name, style: { statistics: false } };
  return { kind: 'histogram', item, name, style: DATA_STYLE };
}

function spanning(values: Float64Array, bins: number): Axis {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) throw new UserError('there are no points to show');
  const low = finite.reduce((least, value) => Math.min(least, value));
  const high = finite.reduce((most, value) => Math.max(most, value));
  return Axis.regular(bins, low, high + ((high - low) * TOP_MARGIN || 1));
}

/** Events are counted in bins, and points are averaged in them. */
function binned(data: Events | Points, region: Dataset['region']): Bins {
  const { coordinates } = data;
  const bins = suitableBinCount(coordinates[0].length, coordinates.length);
  const axes = coordinates.map((values, along) => {
    const { low, high } = region?.[along] ?? spanning(values, bins);
    return Axis.regular(bins, low, high);
  });
  const [counts, sums] = [new Histogram(axes), new Histogram(axes)];
  coordinates[0].forEach((_, at) => {
    const place = coordinates.map((values) => values[at]);
    counts.fill(place);
    if (data.kind === 'points') sums.fill(place, data.values[at]);
  });
  if (data.kind === 'events') {
    return { kind: 'bins', axes, values: counts.contents, errors: counts.contents.map(Math.sqrt) };
  }
  return {
    kind: 'bins',
    axes,
    values: sums.contents.map((sum, bin) => sum / counts.contents[bin]),
  };
}

/** The factor that puts the model in the units of the bins that show the data. */
function scaleOf({ handle }: Part<number>, dataset: Dataset, shown: Bins): number {
  const { data, method } = dataset;
  const binSize = shown.axes.reduce((size, axis) => size * axis.width(0), 1);
  if (method !== 'ml') return data.kind === 'events' ? binSize : 1;
  const { session } = handle;
  const asBins = { ...dataset, data: shown };
  const { positions } = select(asBins, session);
  const expected = predictionsFor(asBins, fitValuesOf(handle), session, positions);
  return totalOf(gather(shown.values, positions).map((value) => value || 0)) / totalOf(expected);
}

function curvePicture(part: Part<number>, dataset: Dataset, shown: Bins): Display[] {
  const { data, terms, filter } = dataset;
  const { handle } = part;
  const { low, high } = shown.axes[0];
  const places = evenPlaces({ low, high, intervals: CURVE_INTERVALS });
  const scale = scaleOf(part, dataset, shown);
  const heights = sumAt(terms, fitValuesOf(handle), [places], handle.session).map((height, at) =>
    filter?.(places[at], 0, 0) === false ? NaN : scale * height,
  );
  const points = data.kind === 'points' && [
    data.coordinates[0],
    data.values,
    ...(data.errors ? [data.errors] : []),
  ];
  return [
    points ? series('data', points, DATA_STYLE) : histogramOf(shown, 'data'),
    series(handle.subset(part.key).functions.join(' + '), [places, heights], CURVE_STYLE),
  ];
}

function surfacePictures(part: Part<number>, dataset: Dataset, shown: Bins): Display[] {
  const { handle } = part;
  const scale = scaleOf(part, dataset, shown);
  const model = predictionsFor(
    { ...dataset, data: shown },
    fitValuesOf(handle),
    handle.session,
  ).map((value) => scale * value);
  const { axes, values } = shown;
  return [
    histogramOf({ axes, values }, 'data'),
    histogramOf({ axes, values: model }, 'fit'),
    histogramOf({ axes, values: values.map((value, bin) => value - model[bin]) }, 'data - fit'),
  ];
}

/** With the present parameters: one picture of a 1-D subset, or the data, model and residuals of a 2-D one. */
export function subsetPictures(part: Part<number>): Picture[] {
  const { handle, key } = part;
  const subset = handle.subset(key);
  if (subset.dimension > 2) throw new UserError(`subset ${key} is 3-D, and has no picture`);
  const dataset = datasetOf(handle, key);
  const { data, region } = dataset;
  const shown = data.kind === 'bins' ? data : binned(data, region);
  const { object, title } = itemOf(subset, handle.session);
  const { x, y, v = 'events' } = subset.columns;
  const [xLabel, yLabel] =
    object.kind === 'table'
      ? [x, y ?? v]
      : [...object.axes.map(({ label }) => label), object.valueLabel];
  const axes = { x: { label: xLabel }, y: { label: yLabel } };
  if (subset.dimension === 1) {
    return [{ displays: curvePicture(part, dataset, shown), settings: { ...axes, title } }];
  }
  return surfacePictures(part, dataset, shown).map((display) => ({
    displays: [display],
    settings: { ...axes, title: `${title}: ${display.name}` },
  }));
}

export function contourPicture(
  contours: readonly Contour[],
  best: readonly { name: string; value: number }[],
): Picture {
  const lines = contours.map(({ level, x, y }) => series(`${level} σ`, [x, y], CURVE_STYLE));
  const center = best.map(({ value }) => Float64Array.of(value));
  return {
    displays: [...lines, series('best fit', center, DATA_STYLE)],
    settings: { title: 'Error contours', x: { label: best[0].name }, y: { label: best[1].name } },
  };
}
