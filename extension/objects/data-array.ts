import { DataObject } from './data-object';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from './limits';
import {
  allocateShared,
  bytesOf,
  elementsPerValue,
  type NumericArray,
  type NumericType,
} from './value-types';

/** Reads `count` values from the flat position `start` on. Blank pixels come back as NaN. */
export type ValueReader = (start: number, count: number) => NumericArray;

export function elementCount(shape: readonly number[]): number {
  return shape.reduce((count, length) => count * length, 1);
}

/** A vector, a matrix, an image or a cube. */
export class DataArray extends DataObject {
  readonly kind = 'array';
  readonly size: number;
  unit?: string;

  constructor(
    readonly type: NumericType,
    /** Slowest axis first: an image is [rows, columns]. */
    readonly shape: readonly number[],
    /** The values themselves, or how to read them when they are first needed. */
    private source: NumericArray | ValueReader,
  ) {
    super();
    this.size = elementCount(shape);
  }

  static zeros(type: NumericType, shape: readonly number[]): DataArray {
    const array = new DataArray(type, shape, (_start, count) => allocateShared(type, count));
    array.values();
    return array;
  }

  /** All the values, which then stay in memory. After writing to them, call `changed`. */
  values(): NumericArray {
    if (typeof this.source === 'function') {
      requireAtMost(this.size, MAX_ARRAY_ELEMENTS, 'array elements');
      this.source = this.source(0, this.size);
    }
    return this.source;
  }

  /** A part of the values, without loading the rest. The caller must not write to it. */
  read(start: number, count: number): NumericArray {
    if (typeof this.source === 'function') return this.source(start, count);
    const width = elementsPerValue(this.type);
    return this.source.subarray(start * width, (start + count) * width);
  }

  clone(): DataArray {
    const copy = DataArray.zeros(this.type, this.shape);
    bytesOf(copy.values()).set(bytesOf(this.read(0, this.size)));
    copy.header = this.header;
    copy.unit = this.unit;
    return copy;
  }
}
