import { isUtf8 } from 'node:buffer';
import {
  bytesPerValue,
  elementsPerValue,
  viewAs,
  type NumericArray,
} from '../../../objects/value-types';
import { ByteCursor } from '../../byte-cursor';
import type { ByteSource, FileError } from '../../byte-source';
import {
  LONG_BYTES,
  SHAPE,
  SHAPE_BITS,
  STORED_TYPES,
  TAG,
  TYPES,
  type StoredType,
} from '../layout';

/** A sound object that Tartan cannot use. The message completes "it ...". */
export class Unreadable extends Error {}

/** Numbers that are still in the file. */
export interface Numbers {
  readonly type: StoredType;
  readonly count: number;
  readonly offset: number;
}

const CHARACTER_CODE = 0x01;
const TYPES_BY_CODE = new Map<number, StoredType>([
  [CHARACTER_CODE, 'uint8'],
  ...STORED_TYPES.map((type) => [TYPES[type].code, type] as const),
]);
/** The sizes of 16-byte floats and their complex pairs, which can only be passed over. */
const LONG_DOUBLE_BYTES = new Map([
  [0x4a, 16],
  [0x4b, 32],
]);

export function decodeText(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

/** Reads the tagged items of a file in turn. Each method demands the item that it names. */
export class ItemReader extends ByteCursor {
  constructor(
    source: ByteSource,
    private readonly isLittleEndian: boolean,
    position: number,
  ) {
    super(source, position);
  }

  rawInteger(): number {
    const bytes = this.take(4);
    return this.isLittleEndian ? bytes.readInt32LE() : bytes.readInt32BE();
  }

  rawLong(): bigint {
    const bytes = this.take(LONG_BYTES);
    return this.isLittleEndian ? bytes.readBigUInt64LE() : bytes.readBigUInt64BE();
  }

  rawString(): string {
    return decodeText(this.take(this.rawInteger()));
  }

  /** Passes over marks, and gives the next tag without taking it. */
  peek(onNameMark?: (offset: number) => void): number {
    for (;;) {
      const [tag] = this.take(1);
      if (tag === TAG.positionMark) this.skip(LONG_BYTES);
      else if (tag === TAG.nameMark) onNameMark?.(this.position - 1);
      else {
        this.position--;
        return tag;
      }
    }
  }

  /** Takes the next tag if it is this one. */
  takeTag(tag: number): boolean {
    if (this.peek() !== tag) return false;
    this.position++;
    return true;
  }

  expect(tag: number, what: string): void {
    if (!this.takeTag(tag)) throw this.unexpected(what);
  }

  string(): string {
    this.expect(TAG.string, 'a string');
    return this.rawString();
  }

  scalar(type: StoredType): number {
    this.expect(SHAPE.scalar + TYPES[type].code, `one ${type}`);
    return Number(this.takeValues(type, 1)[0]);
  }

  /** An int32 that cannot be negative. */
  count(what: string): number {
    const count = this.scalar('int32');
    if (count < 0) throw this.damaged(`the number of ${what} is ${count}`);
    return count;
  }

  /** Passes over a scalar or an array of any type, and tells where its values are. */
  numbers(): Numbers {
    const type = TYPES_BY_CODE.get(this.peek() & ~SHAPE_BITS);
    const { count, offset } = this.skipNumbers();
    if (!type) throw new Unreadable('holds 16-byte floats');
    return { type, count, offset };
  }

  /** Like `numbers`, for exactly so many of one type. */
  array(type: StoredType, count: number): Numbers {
    const tag = this.peek();
    const isArray = (tag & SHAPE_BITS) >= SHAPE.array;
    if (!isArray || TYPES_BY_CODE.get(tag & ~SHAPE_BITS) !== type) {
      throw this.unexpected(`an array of ${type}`);
    }
    const start = this.position;
    const numbers = this.numbers();
    if (numbers.count === count) return numbers;
    throw this.source.damaged(
      `byte ${start}`,
      `an array has ${numbers.count} values, not ${count}`,
    );
  }

  /** A short array, such as the version and the flags that open most objects. */
  fields(type: StoredType, count: number): number[] {
    this.position = this.array(type, count).offset;
    return Array.from<number | bigint, number>(this.takeValues(type, count), Number);
  }

  doubles(count: number): Float64Array {
    this.position = this.array('float64', count).offset;
    return this.takeValues('float64', count) as Float64Array;
  }

  /** Fetches some of the numbers. It may be called at any later time. */
  values({ type, count, offset }: Numbers, first = 0, length = count): NumericArray {
    const size = bytesPerValue(type);
    return this.decode(type, this.source.read(offset + first * size, length * size));
  }

  /** Reads an object, whose body `read` must use up. */
  object<Value>(read: (classId: bigint) => Value): Value {
    this.expect(TAG.objectStart, 'an object');
    const classId = this.rawLong();
    const objectId = this.rawLong();
    const value = read(classId);
    this.expect(TAG.objectEnd, 'the end of an object');
    if (this.rawLong() !== objectId) throw this.damaged('an object ends with the id of another');
    return value;
  }

  skipObject(): void {
    this.object(() => this.skipRest());
  }

  /** Goes to the end of the object that is being read. */
  skipRest(): void {
    for (let depth = 0; depth > 0 || this.peek() !== TAG.objectEnd;) {
      const tag = this.skipItem();
      if (tag === TAG.objectStart) depth++;
      if (tag === TAG.objectEnd) depth--;
    }
  }

  /** Passes over one tag and its own bytes, and gives the tag. */
  skipItem(): number {
    const tag = this.peek();
    if (tag & SHAPE_BITS) {
      this.skipNumbers();
      return tag;
    }
    if (tag === TAG.trailer || tag === TAG.endOfFile || tag > TAG.positionTable) {
      throw this.unexpected('an item');
    }
    this.position++;
    if (tag === TAG.string) this.skip(this.rawInteger());
    if (tag === TAG.positionTable) this.skip(LONG_BYTES * this.rawInteger());
    if (tag === TAG.objectStart || tag === TAG.reference) this.skip(2 * LONG_BYTES);
    if (tag === TAG.objectEnd) this.skip(LONG_BYTES);
    return tag;
  }

  unexpected(what: string): FileError {
    const tag = this.peek().toString(16).padStart(2, '0');
    return this.damaged(`${what} is expected, not the tag 0x${tag}`);
  }

  private takeValues(type: StoredType, count: number): NumericArray {
    const copy = new Uint8Array(this.take(count * bytesPerValue(type)));
    return this.decode(type, Buffer.from(copy.buffer));
  }

  /** The bytes must have a buffer to themselves, and are changed. */
  private decode(type: StoredType, bytes: Buffer): NumericArray {
    const width = this.isLittleEndian ? 1 : bytesPerValue(type) / elementsPerValue(type);
    if (width === 2) bytes.swap16();
    if (width === 4) bytes.swap32();
    if (width === 8) bytes.swap64();
    return viewAs(type, bytes.buffer);
  }

  private skipNumbers(): Omit<Numbers, 'type'> {
    const tag = this.peek();
    const type = TYPES_BY_CODE.get(tag & ~SHAPE_BITS);
    const size = type ? bytesPerValue(type) : LONG_DOUBLE_BYTES.get(tag & ~SHAPE_BITS);
    const shape = tag & SHAPE_BITS;
    if (!size || !shape) throw this.unexpected('a number');
    this.position++;
    let count = 1;
    if (shape === SHAPE.array) count = this.rawInteger();
    if (shape === SHAPE.longArray) count = Number(this.rawLong());
    return { count, offset: this.skip(count * size) };
  }
}

export function requireVersion(version: number, oldest: number, newest: number): void {
  if (version < oldest || version > newest) {
    throw new Unreadable(`has version ${version} of its layout`);
  }
}

/** Reads the body of an object. `leaveOut` names a part of it that Tartan has no place for. */
export type BodyReader<Value> = (reader: ItemReader, leaveOut: (part: string) => void) => Value;
