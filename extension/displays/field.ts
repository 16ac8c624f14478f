/** A value over a plane, whether it comes from an image or from bins: what cells and contours show. */
import type { Grid } from '../../webview/figure/layers';
import { UserError } from '../../language/errors';
import type { Monitor } from '../compute/monitor';
import type { DataArray } from '../objects/data-array';
import type { Histogram } from '../objects/histogram';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../objects/limits';
import type { Profile } from '../objects/profile';
import { nounFor } from '../objects/stored-object';
import { asNumbers, isComplex } from '../objects/value-types';
import { binLabelOf, binValues } from './bin-values';
import type { ComplexPart, ObjectDisplay, Style } from './description';
import { withUnit } from './drawing';

export interface Field {
  readonly xEdges: Grid['xEdges'];
  readonly yEdges: Grid['yEdges'];
  readonly xLabel: string;
  readonly yLabel: string;
  readonly valueLabel: string;
  readonly hasSquareCells: boolean;
  /** Cells of exactly 0 are empty bins. */
  readonly blankZeros?: boolean;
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

export function binnedField(binned: Histogram | Profile, style: Style): Field {
  const [x, y] = binned.axes;
  const values = binValues(binned, style);
  const labels = [x.label, y.label, binLabelOf(binned, style)];
  const field = gridField({ xEdges: x.edges, yEdges: y.edges, values }, labels);
  return { ...field, blankZeros: binned.kind === 'histogram' };
}

/** A pixel is centred on its index, counted from 0, as in expressions over the array. */
export function pixelEdges(count: number): Float64Array {
  return new Float64Array(count + 1).map((_, index) => index - 0.5);
}

/** A field of values that are all in memory. */
export function gridField(
  { xEdges, yEdges, values }: Grid,
  [xLabel, yLabel, valueLabel]: readonly string[],
): Field {
  const columns = xEdges.length - 1;
  const readRow: Field['readRow'] = (row, first, count) =>
    values.subarray(row * columns + first, row * columns + first + count);
  return { xEdges, yEdges, xLabel, yLabel, valueLabel, hasSquareCells: false, readRow };
}

export function planeCountOf({ shape }: DataArray): number {
  return shape.slice(0, -2).reduce((count, length) => count * length, 1);
}

/** One plane of the array, with its first row at the bottom as in FITS. */
function arrayField(array: DataArray, { complexPart, plane = 0 }: Style): Field {
  const [rows, columns] = array.shape.slice(-2);
  return {
    xEdges: pixelEdges(columns),
    yEdges: pixelEdges(rows),
    xLabel: 'x [pixel]',
    yLabel: 'y [pixel]',
    valueLabel: valueLabelOf(array, complexPart),
    hasSquareCells: Math.max(rows / columns, columns / rows) <= MOST_ELONGATED,
    readRow: (row, first, count) =>
      readReal(array, (plane * rows + row) * columns + first, count, complexPart),
  };
}

function transposed(field: Field, monitor: Monitor): Field {
  const [columns, rows] = [field.xEdges.length - 1, field.yEdges.length - 1];
  requireAtMost(columns * rows, MAX_ARRAY_ELEMENTS, 'pixels');
  const values = new Float64Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    monitor.safePoint();
    const cells = field.readRow(row, 0, columns);
    for (let column = 0; column < columns; column++) values[column * rows + row] = cells[column];
  }
  const grid = { xEdges: field.yEdges, yEdges: field.xEdges, values };
  const labels = [field.yLabel, field.xLabel, field.valueLabel];
  return { ...field, ...gridField(grid, labels), hasSquareCells: field.hasSquareCells };
}

function uprightField({ item: { object, name }, style }: ObjectDisplay): Field {
  if ('axes' in object && object.dimension === 2) return binnedField(object, style);
  if (object.kind !== 'array' || object.shape.length < 2) {
    throw new UserError(
      `"${name}" (${nounFor(object)}) is not an image, a matrix or a 2-D histogram`,
    );
  }
  if (object.size === 0) throw new UserError(`"${name}" is empty`);
  const lastPlane = planeCountOf(object) - 1;
  if ((style.plane ?? 0) > lastPlane) {
    throw new UserError(`"${name}" has the planes 0 to ${lastPlane}, and no plane ${style.plane}`);
  }
  return arrayField(object, style);
}

export function fieldOf(display: ObjectDisplay, monitor: Monitor): Field {
  const field = uprightField(display);
  return display.style.transposed ? transposed(field, monitor) : field;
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
