/** Every Tcl value is a string in meaning, but keeps the form in which it was made. None changes. */
import type { TclDict } from './dict';
import type { TclList } from './list';
import type { Literal } from './literal';
import { formatDouble, type Numeric } from './numbers';

/** A binary string. Each character of `text` is one byte. */
export class ByteArray {
  constructor(readonly text: string) {}

  static of(bytes: Uint8Array): ByteArray {
    return new ByteArray(
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1'),
    );
  }

  toString(): string {
    return this.text;
  }
}

export type Value = string | Numeric | Literal | TclList | TclDict | ByteArray;

export function toText(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value !== 'number') return value.toString();
  return Number.isInteger(value) ? `${value}` : formatDouble(value);
}

/** The low byte of each character, as Tcl reads any string as binary data. */
export function toBytes(value: Value): Buffer {
  return Buffer.from(toText(value), 'latin1');
}

export function fromBoolean(truth: boolean): number {
  return truth ? 1 : 0;
}

/** Text cut from or added to `model`, which stays binary if that was. */
export function likeValue(model: Value, text: string): Value {
  return model instanceof ByteArray ? new ByteArray(text) : text;
}

/** Joins two values, as `append` does. */
export function concatenate(head: Value, tail: Value): Value {
  if (typeof tail === 'string') return toText(head) + tail;
  const start = toText(head);
  const isBinary = head instanceof ByteArray || start === '';
  return isBinary ? likeValue(tail, start + toText(tail)) : start + toText(tail);
}
