import { bytesOf, bytesPerValue, viewAs, type NumericArray } from '../../../objects/value-types';
import type { ByteSink } from '../../byte-sink';
import {
  FIELD_BYTES,
  LITTLE_ENDIAN,
  SHAPE,
  SIGNATURE,
  TAG,
  TYPES,
  type StoredType,
} from '../layout';

const BUFFER_BYTES = 2 ** 20;
export const MAX_INT32 = 2 ** 31 - 1;
const OBJECT_ID_STEP = 16;

function dateField(now: Date): string {
  const [year, month, day, time] = now.toISOString().split(/[-T.]/);
  return `${day}/${month}/${year} ${time} GMT`;
}

function typed(type: StoredType, numbers: ArrayLike<number>): NumericArray {
  if (type === 'int64' || type === 'uint64') return BigInt64Array.from(Array.from(numbers), BigInt);
  const values = viewAs(type, new ArrayBuffer(numbers.length * bytesPerValue(type)));
  (values as Float64Array).set(numbers);
  return values;
}

/** Writes a little-endian file of version 4, item by item, and keeps the counts for its trailer. */
export class ItemWriter {
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  private buffered = 0;
  private readonly marks = new Map<string, number>();
  private objects = 0;
  private depth = 0;
  private deepest = 0;

  constructor(private readonly sink: ByteSink) {
    const fields = [`${SIGNATURE} V4`, LITTLE_ENDIAN, dateField(new Date())];
    this.raw(Buffer.from(fields.map((field) => field.padEnd(FIELD_BYTES)).join('')));
  }

  raw(values: NumericArray): void {
    const bytes = bytesOf(values);
    if (this.buffered + bytes.length > BUFFER_BYTES) this.flush();
    if (bytes.length > BUFFER_BYTES) {
      this.sink.write(bytes);
      return;
    }
    this.buffer.set(bytes, this.buffered);
    this.buffered += bytes.length;
  }

  string(text: string): void {
    const bytes = Buffer.from(text);
    this.tag(TAG.string);
    this.raw(Int32Array.of(bytes.length));
    this.raw(bytes);
  }

  /** An item for each number. */
  scalars(type: StoredType, ...numbers: number[]): void {
    for (const number of numbers) {
      this.tag(SHAPE.scalar + TYPES[type].code);
      this.raw(typed(type, [number]));
    }
  }

  /** Opens an array, whose values must follow through `raw`. */
  startArray(type: StoredType, count: number): void {
    const isLong = count > MAX_INT32;
    this.tag((isLong ? SHAPE.longArray : SHAPE.array) + TYPES[type].code);
    this.raw(typed(isLong ? 'uint64' : 'int32', [count]));
  }

  array(type: StoredType, numbers: ArrayLike<number>): void {
    this.startArray(type, numbers.length);
    this.raw(typed(type, numbers));
  }

  /** A block of values counts as shared, which its id must show. */
  object(classId: bigint, writeBody: () => void, { isShared = false } = {}): void {
    const objectId = BigInt(OBJECT_ID_STEP * ++this.objects + Number(isShared));
    this.deepest = Math.max(this.deepest, ++this.depth);
    this.tag(TAG.objectStart);
    this.raw(BigUint64Array.of(classId, objectId));
    writeBody();
    this.tag(TAG.objectEnd);
    this.raw(BigUint64Array.of(objectId));
    this.depth--;
  }

  /** Names the next object. No name may come twice. */
  name(name: string): void {
    this.marks.set(name, this.position);
    this.tag(TAG.nameMark);
  }

  finish(): void {
    const start = this.position;
    this.tag(TAG.trailer);
    this.array('int64', [0, this.objects, this.marks.size, 0, this.deepest, 0, 0, 0]);
    this.raw(typed('uint64', [this.marks.size]));
    for (const [name, offset] of [...this.marks].sort(([first], [second]) =>
      byBytes(first, second),
    )) {
      this.raw(typed('int64', [offset]));
      this.string(name);
    }
    this.raw(typed('int64', [start]));
    this.tag(TAG.endOfFile);
    this.flush();
  }

  private get position(): number {
    return this.sink.size + this.buffered;
  }

  private tag(tag: number): void {
    this.raw(Uint8Array.of(tag));
  }

  private flush(): void {
    this.sink.write(this.buffer.subarray(0, this.buffered));
    this.buffered = 0;
  }
}

/** The order in which C++ keeps names. */
export function byBytes(first: string, second: string): number {
  return Buffer.compare(Buffer.from(first), Buffer.from(second));
}
