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

const CHUNK_LENGTH = 1024;

/**
 * A long text that is being added to. JavaScript joins strings by linking them, and millions of
 * links burden the garbage collector, so short pieces are first gathered into solid chunks.
 */
export class GrowingText {
  private whole: string | undefined = undefined;

  constructor(
    private readonly chunks = '',
    private readonly latest = '',
  ) {}

  appended(text: string): GrowingText {
    const latest = this.latest + text;
    if (latest.length < CHUNK_LENGTH) return new GrowingText(this.chunks, latest);
    // Reading a character makes the engine replace the links with one run of characters.
    if (text.length < CHUNK_LENGTH) latest.charCodeAt(0);
    return new GrowingText(this.chunks + latest);
  }

  toString(): string {
    return (this.whole ??= this.chunks + this.latest);
  }
}

export type Value = string | Numeric | Literal | TclList | TclDict | ByteArray | GrowingText;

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

/** Joins two parts of a word. Binary strings stay binary. */
export function concatenate(head: Value, tail: Value): Value {
  if (typeof tail === 'string') return toText(head) + tail;
  const start = toText(head);
  const isBinary = head instanceof ByteArray || start === '';
  return isBinary ? likeValue(tail, start + toText(tail)) : start + toText(tail);
}

/** Like `concatenate`, for a value that will probably grow further. */
export function appendTo(head: Value, tail: Value): Value {
  if (head instanceof GrowingText) return head.appended(toText(tail));
  const joined = concatenate(head, tail);
  return typeof joined === 'string' && joined.length > CHUNK_LENGTH
    ? new GrowingText(joined)
    : joined;
}
