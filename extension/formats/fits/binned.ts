/** Histograms and profiles as tables with a row for each bin, which any FITS program can plot. */
import { Axis, type Spacing } from '../../objects/axis';
import { columnToDoubles, isPlainNumeric } from '../../objects/column';
import type { HeaderEntry } from '../../objects/data-object';
import { Histogram } from '../../objects/histogram';
import { Profile } from '../../objects/profile';
import { Table } from '../../objects/table';
import { UserError } from '../../../language/errors';
import { binColumn, edgeColumns, edgeNames } from '../bin-columns';
import { product, type Hdu } from './hdu';
import { BINNED_KEYS as KEYS } from './own-keywords';

const SPACINGS: readonly Spacing[] = ['regular', 'logarithmic', 'variable'];
const COUNTERS = ['entries', 'invalidEntries', 'infiniteEntries'] as const;
/** With more axes, the index of a region outside them would not fit in a keyword. */
const MAX_DIMENSION = 8;

type Sums = Readonly<Record<string, Float64Array | undefined>>;

function sumsOf(binned: Histogram | Profile): Sums {
  if (binned.kind === 'profile') {
    const { means, weights, squaredWeights, squaredDeviations } = binned;
    return { mean: means, weight: weights, weight2: squaredWeights, deviation2: squaredDeviations };
  }
  const { contents, squaredWeights, errors } = binned;
  return {
    content: contents,
    weight2: squaredWeights,
    error_up: errors?.positive,
    error_down: errors?.negative,
  };
}

export function binnedAsTable(binned: Histogram | Profile): {
  table: Table;
  keywords: HeaderEntry[];
} {
  if (binned.dimension > MAX_DIMENSION) {
    throw new UserError(`FITS holds histograms of up to ${MAX_DIMENSION} axes`);
  }
  const sums = Object.entries(sumsOf(binned)).flatMap(([name, values]) =>
    values ? [binColumn(binned, name, (bin) => values[bin])] : [],
  );
  const errors = binColumn(binned, 'error', (bin) => binned.errorAt(bin));
  const keywords: HeaderEntry[] = [
    { key: KEYS.kind, value: binned.kind, comment: 'Each row is a bin' },
    { key: KEYS.dimension, value: binned.dimension },
    { key: KEYS.valueLabel, value: binned.valueLabel },
    ...COUNTERS.map((counter) => ({ key: KEYS[counter], value: binned[counter] })),
    ...binned.axes.flatMap(({ bins, spacing, label }, along) => [
      { key: `${KEYS.bins}${along + 1}`, value: bins },
      { key: `${KEYS.spacing}${along + 1}`, value: spacing },
      { key: `${KEYS.label}${along + 1}`, value: label },
    ]),
    ...Array.from(binned.outside, (value, region) => ({
      key: `${KEYS.outside}${region + 1}`,
      value,
    })).filter(({ value }) => value !== 0),
    ...(binned.kind === 'profile' ? [{ key: KEYS.errorKind, value: binned.errorKind }] : []),
  ];
  return { table: new Table([...edgeColumns(binned), ...sums, errors]), keywords };
}

function optionalValues(table: Table, name: string): Float64Array | undefined {
  return table.findColumn(name) && valuesOf(table, name);
}

function valuesOf(table: Table, name: string): Float64Array {
  const column = table.column(name);
  if (!isPlainNumeric(column.info)) {
    throw new UserError(`column "${name}" does not hold plain numbers`);
  }
  return columnToDoubles(column);
}

function axesOf(hdu: Hdu, table: Table): Axis[] {
  const length = hdu.count(KEYS.dimension, undefined, MAX_DIMENSION);
  const bins = Array.from({ length }, (_, along) => hdu.count(`${KEYS.bins}${along + 1}`));
  if (length === 0 || table.rowCount === 0 || product(bins) !== table.rowCount) {
    throw new UserError(`${table.rowCount} rows do not make ${bins.join(' × ') || 0} bins`);
  }
  return bins.map((count, along) => {
    const stride = product(bins.slice(0, along));
    const [lows, highs] = edgeNames(along).map((name) => valuesOf(table, name));
    const edges = Float64Array.from({ length: count + 1 }, (_, index) =>
      index < count ? lows[index * stride] : highs[(count - 1) * stride],
    );
    const spacing = SPACINGS.find((each) => each === hdu.text(`${KEYS.spacing}${along + 1}`));
    return Axis.restore(spacing ?? 'variable', edges, hdu.text(`${KEYS.label}${along + 1}`));
  });
}

function histogramOf(table: Table, axes: Axis[]): Histogram {
  const histogram = new Histogram(axes);
  histogram.contents.set(valuesOf(table, 'content'));
  histogram.squaredWeights = optionalValues(table, 'weight2');
  const positive = optionalValues(table, 'error_up');
  histogram.errors = positive && { positive, negative: optionalValues(table, 'error_down') };
  return histogram;
}

function profileOf(hdu: Hdu, table: Table, axes: Axis[]): Profile {
  const profile = new Profile(axes);
  for (const [name, sums] of Object.entries(sumsOf(profile))) sums?.set(valuesOf(table, name));
  profile.errorKind = hdu.text(KEYS.errorKind) === 'spread' ? 'spread' : 'mean';
  return profile;
}

/** Nothing for an ordinary table. Throws if another program has changed the table past recognition. */
export function binnedOf(hdu: Hdu, table: Table): Histogram | Profile | undefined {
  const kind = hdu.text(KEYS.kind);
  if (kind !== 'histogram' && kind !== 'profile') return undefined;
  const axes = axesOf(hdu, table);
  const binned = kind === 'profile' ? profileOf(hdu, table, axes) : histogramOf(table, axes);
  binned.valueLabel = hdu.text(KEYS.valueLabel);
  for (const counter of COUNTERS) binned[counter] = hdu.number(KEYS[counter], 0);
  binned.outside.forEach((_, region) => {
    binned.outside[region] = Number(hdu.value(`${KEYS.outside}${region + 1}`) ?? 0);
  });
  return binned;
}
