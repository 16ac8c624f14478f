/** XDR, the encoding of `.hs` files: big-endian, with every field on a multiple of four bytes. */
import { isUtf8 } from 'node:buffer';
import { ByteCursor } from '../byte-cursor';

export const WORD_BYTES = 4;

function paddingAfter(length: number): number {
  return -length & (WORD_BYTES - 1);
}

export function decodeFloats(bytes: Uint8Array): Float64Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return new Float64Array(bytes.length / WORD_BYTES).map((_, index) =>
    view.getFloat32(index * WORD_BYTES),
  );
}

export function encodeFloats(values: ArrayLike<number>): Buffer {
  const bytes = Buffer.alloc(values.length * WORD_BYTES);
  for (let index = 0; index < values.length; index++) {
    bytes.writeFloatBE(values[index], index * WORD_BYTES);
  }
  return bytes;
}

export class XdrReader extends ByteCursor {
  integer(): number {
    return this.take(WORD_BYTES).readInt32BE();
  }

  /** A count of things that take at least a word each, so that it cannot exceed the file. */
  count(what: string): number {
    const count = this.integer();
    if (count < 0 || count * WORD_BYTES > this.source.size - this.position) {
      throw this.damaged(`the file cannot hold ${count} ${what}`);
    }
    return count;
  }

  float(): number {
    return this.take(WORD_BYTES).readFloatBE();
  }

  /** The format declares no encoding. Text that is not UTF-8 is taken as Latin-1. */
  string(): string {
    const length = this.integer();
    const bytes = this.take(length);
    this.skip(paddingAfter(length));
    return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
  }

  list<Value>(what: string, read: () => Value): Value[] {
    return Array.from({ length: this.count(what) }, read);
  }

  floats(expected: number, what: string): Float64Array {
    const count = this.integer();
    if (count !== expected) throw this.damaged(`${expected} ${what} are expected, not ${count}`);
    return decodeFloats(this.take(count * WORD_BYTES));
  }
}

export class XdrWriter {
  private readonly parts: Buffer[] = [];

  integers(...values: readonly number[]): void {
    this.parts.push(Buffer.from(Int32Array.from(values).buffer).swap32());
  }

  /** Without a count in front. */
  floats(values: ArrayLike<number>): void {
    this.parts.push(encodeFloats(values));
  }

  integerList(values: readonly number[]): void {
    this.integers(values.length);
    for (const value of values) this.integers(value);
  }

  floatList(values: ArrayLike<number>): void {
    this.integers(values.length);
    this.floats(values);
  }

  string(text: string): void {
    const bytes = Buffer.from(text);
    this.integers(bytes.length);
    this.parts.push(bytes, Buffer.alloc(paddingAfter(bytes.length)));
  }

  stringList(texts: readonly string[]): void {
    this.integers(texts.length);
    for (const text of texts) this.string(text);
  }

  bytes(): Buffer {
    return Buffer.concat(this.parts);
  }
}
