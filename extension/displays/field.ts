/** A value over a plane, whether it comes from an image or from bins: what cells and contours show. */
import type { Grid } from '../../webview/figure/layers';
import { UserError } from '../../language/errors';
import type { Monitor } from '../compute/monitor';
import type { DataArray } from '../objects/data-array';
import type { Histogram } from '../objects/histogram';
import type { Profile } from '../objects/profile';
import { nounFor } from '../objects/stored-object';
import { asNumbers, isComplex } from '../objects/value-types';
import type { ComplexPart, Display } from './description';
import { withUnit } from './drawing';

export interface Field {
  readonly xEdges: Grid['xEdges'];
  readonly yEdges: Grid['yEdges'];
  readonly xLabel: string;
  readonly yLabel: string;
  readonly valueLabel: string;
  readonly hasSquareCells: boolean;
  /** `count` values of one row, from the column `first` on. */
  readRow(row: number, first: number, count: number): ArrayLike<number>;
}

/** An image whose sides differ by more than this ratio would be a mere line if drawn to scale. */
const MOST_ELONGATED = 10;

const COMPLEX_PARTS: Readonly<Record<ComplexPart, (real: number, imaginary: number) => number>> = {
  modulus: Math.hypot,
  'squared-modulus': (real, imaginary) => real ** 2 + imaginary ** 2,
  real: (real) => real,
  imaginary: (_real, imaginary) => imaginary,
  phase: (real, imaginary) => Math.atan2(imaginary, real),
};

/** Elements of an array as real numbers. */
export function readReal(
  array: DataArray,
  start: number,
  count: number,
  part: ComplexPart = 'modulus',
): ArrayLike<number> {
  const values = asNumbers(array.read(start, count));
  if (!isComplex(array.type)) return values;
  const partOf = COMPLEX_PARTS[part];
  return new Float64Array(count).map((_, index) =>
    partOf(values[2 * index], values[2 * index + 1]),
  );
}

export function valueLabelOf(array: DataArray, part: ComplexPart = 'modulus'): string {
  if (!isComplex(array.type)) return withUnit('value', array.unit);
  return part === 'phase' ? 'phase [rad]' : withUnit(part.replace('-', ' '), array.unit);
}

/** What the bins show. A profile has no mean where nothing was filled. */
export function binValues(binned: Histogram | Profile): Float64Array {
  if (binned.kind === 'histogram') return binned.contents;
  return binned.means.map((mean, bin) => (binned.weights[bin] === 0 ? NaN : mean));
}

export function binLabelOf(binned: Histogram | Profile): string {
  return binned.valueLabel || (binned.kind === 'histogram' ? 'Entries' : 'Mean');
}

export function binnedField(binned: Histogram | Profile): Field {
  const [x, y] = binned.axes;
  const values = binValues(binned);
  return {
    xEdges: x.edges,
    yEdges: y.edges,
    xLabel: x.label,
    yLabel: y.label,
    valueLabel: binLabelOf(binned),
    hasSquareCells: false,
    readRow: (row, first, count) =>
      values.subarray(row * x.bins + first, row * x.bins + first + count),
  };
}

/** A pixel is centred on its index, counted from 0, as in expressions over the array. */
function pixelEdges(count: number): Float64Array {
  return new Float64Array(count + 1).map((_, index) => index - 0.5);
}

/** The first plane of the array, with its first row at the bottom as in FITS. */
function arrayField(array: DataArray, part?: ComplexPart): Field {
  const [rows, columns] = array.shape.slice(-2);
  return {
    xEdges: pixelEdges(columns),
    yEdges: pixelEdges(rows),
    xLabel: 'x [pixel]',
    yLabel: 'y [pixel]',
    valueLabel: valueLabelOf(array, part),
    hasSquareCells: Math.max(rows / columns, columns / rows) <= MOST_ELONGATED,
    readRow: (row, first, count) => readReal(array, row * columns + first, count, part),
  };
}

export function fieldOf({ item: { object, name }, style }: Display): Field {
  if (object.kind === 'array' && object.shape.length >= 2) {
    if (object.size === 0) throw new UserError(`"${name}" is empty`);
    return arrayField(object, style.complexPart);
  }
  if ('axes' in object && object.dimension === 2) return binnedField(object);
  throw new UserError(
    `"${name}" (${nounFor(object)}) is not an image, a matrix or a 2-D histogram`,
  );
}

const SAMPLED_SIDE = 512;

/** Finite values from all over the field, in increasing order: all of them, if it is small. */
export function sortedSample(field: Field, monitor: Monitor): Float64Array {
  const [columns, rows] = [field.xEdges.length - 1, field.yEdges.length - 1];
  const rowStep = Math.ceil(rows / SAMPLED_SIDE);
  const columnStep = Math.ceil(columns / SAMPLED_SIDE);
  const sample: number[] = [];
  for (let row = 0; row < rows; row += rowStep) {
    monitor.safePoint();
    const values = field.readRow(row, 0, columns);
    // Starting each row further on keeps a pattern in the columns from fooling the sample.
    for (let column = (row / rowStep) % columnStep; column < columns; column += columnStep) {
      if (Number.isFinite(values[column])) sample.push(values[column]);
    }
  }
  return Float64Array.from(sample).sort();
}

export function quantile(sorted: Float64Array, fraction: number): number {
  return sorted[Math.round(fraction * (sorted.length - 1))];
}
