import { UserError } from '../../language/errors';
import type { Cell, Chunk, ColumnInfo, Scalar } from './column';
import {
  allocateShared,
  bytesOf,
  elementsPerValue,
  isBigIntArray,
  isFloating,
  type NumericArray,
  type NumericType,
} from './value-types';

const FIRST_CAPACITY = 16;

function isVector(cell: Cell): cell is readonly Scalar[] {
  return Array.isArray(cell);
}

/** Collects cells into one chunk, growing as it goes. */
export class ChunkBuilder {
  rows = 0;
  private valueCount = 0;
  private numbers?: NumericArray;
  private readonly strings: string[] = [];
  private readonly offsets = [0];
  private readonly missingPositions: number[] = [];
  private built?: Chunk;

  constructor(private readonly info: ColumnInfo) {}

  append(cell: Cell): void {
    if (isVector(cell)) cell.forEach((value) => this.appendValue(value));
    else if (cell !== undefined || this.info.vectorLength === undefined) this.appendValue(cell);
    if (this.info.vectorLength !== undefined) this.offsets.push(this.valueCount);
    this.rows++;
    this.built = undefined;
  }

  /** The cells so far. Later appends leave the result as it is. */
  build(): Chunk {
    return (this.built ??= {
      rows: this.rows,
      values: this.builtValues(),
      offsets: this.info.vectorLength === undefined ? undefined : Uint32Array.from(this.offsets),
      missing: this.builtMissing(),
    });
  }

  private builtValues(): Chunk['values'] {
    const { type } = this.info;
    if (type === 'string') return this.strings.slice();
    return this.roomFor(type, this.valueCount).subarray(
      0,
      this.valueCount * elementsPerValue(type),
    );
  }

  private builtMissing(): Uint8Array | undefined {
    if (this.missingPositions.length === 0) return undefined;
    const missing = new Uint8Array(new SharedArrayBuffer(this.valueCount));
    for (const position of this.missingPositions) missing[position] = 1;
    return missing;
  }

  private appendValue(value: Scalar): void {
    const { type } = this.info;
    if (type === 'string') this.strings.push(value === undefined ? '' : String(value));
    else this.storeNumber(type, value);
    const isAbsent = value === undefined || (type !== 'string' && Number.isNaN(value));
    if (isAbsent && !isFloating(type)) this.missingPositions.push(this.valueCount);
    this.valueCount++;
  }

  private storeNumber(type: NumericType, value: Scalar): void {
    if (typeof value === 'string') {
      throw new UserError(`column "${this.info.name}" holds numbers, not text such as "${value}"`);
    }
    const numbers = this.roomFor(type, this.valueCount + 1);
    const start = this.valueCount * elementsPerValue(type);
    const real = typeof value === 'object' ? value.real : (value ?? NaN);
    if (isBigIntArray(numbers)) {
      numbers[start] =
        typeof real === 'bigint' ? real : BigInt(Number.isFinite(real) ? Math.trunc(real) : 0);
      return;
    }
    numbers[start] = Number(real);
    if (typeof value === 'object' && elementsPerValue(type) === 2) {
      numbers[start + 1] = value.imaginary;
    }
  }

  private roomFor(type: NumericType, count: number): NumericArray {
    const capacity = (this.numbers?.length ?? 0) / elementsPerValue(type);
    if (this.numbers && count <= capacity) return this.numbers;
    const larger = allocateShared(type, Math.max(FIRST_CAPACITY, capacity * 2));
    if (this.numbers) bytesOf(larger).set(bytesOf(this.numbers));
    return (this.numbers = larger);
  }
}
