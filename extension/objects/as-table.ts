/** Every object as a table, with the variable names that piapp gives it. No value is copied early. */
import { UserError } from '../../language/errors';
import { rowsInChunk, CHUNK_ROWS, type Column } from './column';
import { elementCount, type DataArray } from './data-array';
import type { Histogram } from './histogram';
import { LazyColumn } from './lazy-column';
import type { Profile } from './profile';
import type { SkyMap } from './sky-map';
import { SkyGeometry } from './sky/geometry';
import { nounFor, type StoredObject } from './stored-object';
import { Table } from './table';
import { allocateShared, isComplex, type NumberArray } from './value-types';

const BIN_INDEX_NAMES = ['i', 'j', 'k'];
const BIN_CENTER_NAMES = ['x', 'y', 'z'];
/** From the fastest axis to the slowest. */
const ARRAY_INDEX_NAMES = ['x', 'y', 'z', 't', 'u'];
const MAX_INT32 = 2 ** 31 - 1;

/** `prepare` is called for each chunk, and gives the value at each of its rows. */
function computed(
  name: string,
  type: 'int32' | 'float64',
  rowCount: number,
  prepare: (firstRow: number, rows: number) => (row: number) => number,
): Column {
  return new LazyColumn({ name, type }, rowCount, (firstRow, rows) => {
    const values = allocateShared(type, rows) as NumberArray;
    const valueAt = prepare(firstRow, rows);
    for (let row = 0; row < rows; row++) values[row] = valueAt(firstRow + row);
    return { rows, values };
  });
}

/** The index along an axis of `length` whose steps are `stride` rows apart. */
function indexColumn(name: string, rowCount: number, stride = 1, length = rowCount): Column {
  const type = length > MAX_INT32 ? 'float64' : 'int32';
  return computed(name, type, rowCount, () => (row) => Math.floor(row / stride) % length);
}

function binColumns(object: Histogram | Profile): Column[] {
  const { binCount } = object;
  const perBin = (name: string, valueAt: (bin: number) => number): Column =>
    computed(name, 'float64', binCount, () => valueAt);
  const axes = object.axes.slice(0, BIN_INDEX_NAMES.length);
  const strides = axes.map((_, along) =>
    elementCount(axes.slice(0, along).map(({ bins }) => bins)),
  );
  const [values, weights] =
    object.kind === 'profile' ? [object.means, object.weights] : [object.contents, object.contents];
  return [
    ...axes.map(({ bins }, along) =>
      indexColumn(BIN_INDEX_NAMES[along], binCount, strides[along], bins),
    ),
    ...axes.map((axis, along) =>
      perBin(BIN_CENTER_NAMES[along], (bin) =>
        axis.center(Math.floor(bin / strides[along]) % axis.bins),
      ),
    ),
    perBin('val', (bin) => values[bin]),
    perBin('err', (bin) => object.errorAt(bin)),
    perBin('err2', (bin) => object.errorAt(bin) ** 2),
    perBin('nb', (bin) => weights[bin]),
  ];
}

function valueColumns(array: DataArray): Column[] {
  const { type, size, unit } = array;
  const stored = (name: string): Column => ({
    info: { name, type, unit },
    rowCount: size,
    chunk(index) {
      const rows = rowsInChunk(size, index);
      return { rows, values: array.read(index * CHUNK_ROWS, rows) };
    },
  });
  const derived = (name: string, derive: (real: number, imaginary: number) => number): Column =>
    computed(name, 'float64', size, (firstRow, rows) => {
      const values = array.read(firstRow, rows);
      if (!isComplex(type)) return (row) => derive(Number(values[row - firstRow]), 0);
      return (row) =>
        derive(Number(values[2 * (row - firstRow)]), Number(values[2 * (row - firstRow) + 1]));
    });
  return [
    isComplex(type) ? derived('val', Math.hypot) : stored('val'),
    isComplex(type) ? derived('real', (real) => real) : stored('real'),
    derived('imag', (_real, imaginary) => imaginary),
    derived('mod', Math.hypot),
    derived('phas', (real, imaginary) => Math.atan2(imaginary, real)),
  ];
}

function arrayColumns(array: DataArray): Column[] {
  const { size, shape } = array;
  const lengths = shape.toReversed();
  const along = (name: string, axis: number): Column =>
    indexColumn(name, size, elementCount(lengths.slice(0, axis)), lengths[axis] ?? 1);
  // A vector stands upright: its elements are rows.
  const rowAndColumn =
    shape.length === 1 ? [along('r', 0), along('c', 1)] : [along('r', 1), along('c', 0)];
  return [
    indexColumn('n', size),
    ...(shape.length <= 2 ? rowAndColumn : []),
    ...ARRAY_INDEX_NAMES.map(along),
    ...valueColumns(array),
  ];
}

function skyColumns({ pixelization, pixels }: SkyMap): Column[] {
  const geometry = new SkyGeometry(pixelization);
  const angle = (name: string, part: 'theta' | 'phi'): Column =>
    computed(name, 'float64', pixels.size, () => (pixel) => geometry.anglesOf(pixel)[part]);
  const indices = ['i', 'k'].map((name) => indexColumn(name, pixels.size));
  return [...indices, ...valueColumns(pixels), angle('teta', 'theta'), angle('phi', 'phi')];
}

/** The columns read the object when they are scanned, so ask again after it has changed. */
export function asTable(object: StoredObject): Table {
  switch (object.kind) {
    case 'table':
      return object;
    case 'histogram':
    case 'profile':
      return new Table(binColumns(object));
    case 'array':
      return new Table(arrayColumns(object));
    case 'sky-map':
      return new Table(skyColumns(object));
    default:
      throw new UserError(
        `this ${nounFor(object)} has no rows; a table, histogram, profile, array or sky map is needed`,
      );
  }
}
