import { UserError } from '../../../language/errors';
import { DataArray, elementCount } from '../../objects/data-array';
import { bytesOf, bytesPerValue } from '../../objects/value-types';

/** The values at one index of an axis, which counts from the slowest. The result lacks that axis. */
export function sliceArray(array: DataArray, axis: number, index: number): DataArray {
  const { shape, type } = array;
  if (index < 0 || index >= shape[axis]) {
    throw new UserError(
      `index ${index} is outside the array, where it runs from 0 to ${shape[axis] - 1}`,
    );
  }
  const slice = DataArray.zeros(type, shape.toSpliced(axis, 1));
  slice.unit = array.unit;
  const target = bytesOf(slice.values());
  const run = elementCount(shape.slice(axis + 1));
  for (let outer = 0; outer < elementCount(shape.slice(0, axis)); outer++) {
    const values = array.read((outer * shape[axis] + index) * run, run);
    target.set(bytesOf(values), outer * run * bytesPerValue(type));
  }
  return slice;
}

export function transposeMatrix(matrix: DataArray): DataArray {
  const [rows, columns] = matrix.shape;
  const transposed = DataArray.zeros(matrix.type, [columns, rows]);
  transposed.unit = matrix.unit;
  const [source, target] = [bytesOf(matrix.values()), bytesOf(transposed.values())];
  const width = bytesPerValue(matrix.type);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const [from, to] = [(row * columns + column) * width, (column * rows + row) * width];
      for (let byte = 0; byte < width; byte++) target[to + byte] = source[from + byte];
    }
  }
  return transposed;
}
