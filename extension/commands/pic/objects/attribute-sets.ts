/** The attributes that each kind of object has in `.pic`. They are computed only when asked for. */
import { quoteColumnName } from '../../../../language/c';
import { AXIS_NAMES } from '../../../compute/histograms/layout';
import { momentsOf } from '../../../compute/histograms/moments';
import type { Monitor } from '../../../compute/monitor';
import { summarize } from '../../../compute/scan';
import { summarizeArray, ValueSummary } from '../../../compute/value-summary';
import type { Axis } from '../../../objects/axis';
import type { DataArray } from '../../../objects/data-array';
import type { Histogram } from '../../../objects/histogram';
import type { Profile } from '../../../objects/profile';
import type { StoredObject } from '../../../objects/stored-object';
import type { Table } from '../../../objects/table';
import { FIGURE_NAMES, namedFigures } from '../tables/figures';

export type Attributes = Readonly<Record<string, () => string | number>>;

function axisAttributes(axis: Axis, letter: string, suffix: string): Attributes {
  return {
    [`nbin${suffix}`]: () => axis.bins,
    [`binw${suffix}`]: () => (axis.high - axis.low) / axis.bins,
    [`${letter}min`]: () => axis.low,
    [`${letter}max`]: () => axis.high,
  };
}

function momentAttributes(histogram: Histogram, along: number, suffix: string): Attributes {
  return {
    [`mean${suffix}`]: () => momentsOf(histogram, along).mean,
    [`sigma${suffix}`]: () => Math.sqrt(momentsOf(histogram, along).variance),
  };
}

function binnedAttributes(binned: Histogram | Profile): Attributes {
  const values = binned.kind === 'histogram' ? binned.contents : binned.means;
  const summary = (): ValueSummary => new ValueSummary().add(values);
  const perAxis = binned.axes.flatMap((axis, along) => {
    const suffix = binned.dimension === 1 ? '' : AXIS_NAMES[along];
    const moments = binned.kind === 'histogram' ? momentAttributes(binned, along, suffix) : {};
    return Object.entries({ ...axisAttributes(axis, AXIS_NAMES[along], suffix), ...moments });
  });
  const ofOneAxis: Attributes = {
    under: () => binned.outside[0],
    over: () => binned.outside[2],
    imin: () => values.indexOf(summary().min),
    imax: () => values.indexOf(summary().max),
  };
  return {
    ...Object.fromEntries(perAxis),
    nentries: () => binned.entries,
    ndata: () => new ValueSummary().add(binned.kind === 'histogram' ? values : binned.weights).sum,
    nnan: () => binned.invalidEntries,
    vmin: () => summary().min,
    vmax: () => summary().max,
    ...(binned.dimension === 1 ? ofOneAxis : {}),
  };
}

function arrayAttributes(array: DataArray, monitor: Monitor): Attributes {
  const summary = (): ValueSummary => summarizeArray(array, monitor);
  const fastestFirst = array.shape.toReversed();
  const rows = (): number => (array.shape.length === 1 ? array.size : fastestFirst[1]);
  const columns = (): number => (array.shape.length === 1 ? 1 : fastestFirst[0]);
  return {
    rank: () => array.shape.length,
    size: () => array.size,
    nelts: () => array.size,
    nrow: rows,
    nrows: rows,
    ncol: columns,
    ncols: columns,
    sizex: () => fastestFirst[0],
    sizey: () => fastestFirst[1] ?? 1,
    sizez: () => fastestFirst[2] ?? 1,
    sum: () => summary().sum,
    sumsq: () => summary().sumOfSquares,
    norm: () => Math.sqrt(summary().sumOfSquares),
    min: () => summary().min,
    max: () => summary().max,
    mean() {
      const { sum, count } = summary();
      return sum / count;
    },
  };
}

/** `COLUMN.mean` and its kin. */
function columnAttributes(table: Table, monitor: Monitor): Attributes {
  const pairs = table.columnNames.flatMap((column) =>
    FIGURE_NAMES.map((figure) => {
      const expression = quoteColumnName(column);
      return [
        `${column}.${figure}`,
        () => namedFigures(summarize(table, { expression }, monitor))[figure],
      ] as const;
    }),
  );
  return Object.fromEntries(pairs);
}

function tableAttributes(table: Table): Attributes {
  const rows = (): number => table.rowCount;
  const columns = (): number => table.columns.length;
  return {
    nrows: rows,
    nrow: rows,
    nentries: rows,
    nentry: rows,
    nlines: rows,
    ncols: columns,
    ncol: columns,
    nvar: columns,
    colnames: () => table.columnNames.join(' '),
  };
}

export function attributesOf(object: StoredObject, monitor: Monitor): Attributes {
  switch (object.kind) {
    case 'histogram':
    case 'profile':
      return binnedAttributes(object);
    case 'array':
      return arrayAttributes(object, monitor);
    case 'sky-map':
      return arrayAttributes(object.pixels, monitor);
    case 'table':
      return { ...tableAttributes(object), ...columnAttributes(object, monitor) };
    case 'control':
    case 'indicator':
      return { value: () => object.value ?? NaN, min: () => object.min, max: () => object.max };
    default:
      return {};
  }
}
