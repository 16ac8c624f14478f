/** What `show` and `contours` draw, as descriptions of pads. */
import { UserError } from '../../../../language/errors';
import { sumOf } from '../../../compute/statistics/moments';
import { suitableBinCount } from '../../../displays/automatic-axis';
import type {
  Display,
  FitDisplay,
  FittedFunction,
  PadDescription,
  Style,
} from '../../../displays/description';
import { gather } from '../../../fit/costs/blocks';
import { select } from '../../../fit/costs/selection';
import { predictionsFor, sumAt } from '../../../fit/curve';
import type { Contour } from '../../../fit/errors/contours';
import type { Bins, Dataset, Events, FitParameter, Points, Term } from '../../../fit/problem';
import { Axis } from '../../../objects/axis';
import { Histogram } from '../../../objects/histogram';
import type { Handle } from './handle';
import type { Part } from './operation';
import { datasetOf, fitValuesOf } from './problem';
import { itemOf } from './subset';

export type Picture = Pick<PadDescription, 'displays' | 'settings'>;

const DATA_STYLE: Style = {
  color: 'ink',
  marker: { shape: 'circle', size: 4, filled: true },
  connected: false,
};
/** Keeps the greatest value inside the last bin. */
const TOP_MARGIN = 1e-9;

function pointsOf({ coordinates: [x], values: y, errors }: Points): Display {
  const yErrors = errors && { below: errors, above: errors };
  return { kind: 'curve', name: 'data', x, y, yErrors, style: DATA_STYLE };
}

function histogramOf({ axes, values, errors }: Omit<Bins, 'kind'>, name: string): Display {
  const histogram = new Histogram(axes);
  histogram.contents.set(values);
  histogram.errors = errors && { positive: errors };
  histogram.forgetFills();
  const item = { id: 0, uid: 0, title: name, name, folder: '', object: histogram };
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
  return sumOf(gather(shown.values, positions).map((value) => value || 0)) / sumOf(expected);
}

/** Before a fit, the curve has the present values and no errors. */
function resultOf({ current, parameters }: Handle): FitDisplay['result'] {
  const unfitted = { isFixed: true, error: 0, globalCorrelation: 0 };
  return (
    current?.result ?? {
      parameters: parameters.map(({ name, value }) => ({ name, value, ...unfitted })),
      covariance: [],
    }
  );
}

function curvePicture(
  part: Part<number>,
  dataset: Dataset,
  shown: Bins,
  listsResults: boolean,
): Display[] {
  const { terms, filter } = dataset;
  const { handle, key } = part;
  const scale = scaleOf(part, dataset, shown);
  const heightsOf =
    (summed: readonly Term[]): FittedFunction =>
    (coordinates, parameters, monitor) =>
      sumAt(summed, parameters, coordinates, monitor).map((height, at) =>
        filter?.(coordinates[0][at], 0, 0) === false ? NaN : scale * height,
      );
  const data = dataset.data.kind === 'points' ? pointsOf(dataset.data) : histogramOf(shown, 'data');
  const unfinished = handle.current ? 'not converged' : 'not fitted';
  const curve: FitDisplay = {
    kind: 'fit',
    name: handle.isComplete ? 'fit' : `model (${unfinished})`,
    data,
    limits: shown.axes.map(({ low, high }) => [low, high]),
    isDensity: false,
    total: heightsOf(terms),
    components: handle
      .subset(key)
      .functions.map((name, at) => ({ name, values: heightsOf([terms[at]]) })),
    result: resultOf(handle),
    style: { statistics: listsResults && handle.isComplete },
  };
  return [data, curve];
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
export function subsetPictures(part: Part<number>, listsResults: boolean): Picture[] {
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
    return [
      { displays: curvePicture(part, dataset, shown, listsResults), settings: { ...axes, title } },
    ];
  }
  return surfacePictures(part, dataset, shown).map((display) => ({
    displays: [display],
    settings: { ...axes, title: `${title}: ${display.name}` },
  }));
}

export function contourPicture(
  found: readonly Contour[],
  [x, y]: readonly FitParameter[],
): Picture {
  const contours = found
    .toSorted((one, other) => one.level - other.level)
    .map(({ level, ...line }) => ({ name: `${level}σ`, ...line }));
  return {
    displays: [{ kind: 'error-contours', name: 'Error contours', x, y, contours, style: {} }],
    settings: {},
  };
}
