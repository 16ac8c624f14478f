import { isAscii } from 'node:buffer';

/** A longer buffer is not made one string, which would then be held for the sake of any slice. */
const LONGEST_WHOLE_BYTES = 2 ** 24;

/** Gives a reader of the many short strings in one buffer. Slicing ASCII is far quicker than decoding. */
export function textSlicer(
  bytes: Buffer,
  encoding: BufferEncoding,
): (start: number, end: number) => string {
  if (bytes.length > LONGEST_WHOLE_BYTES || !isAscii(bytes)) {
    return (start, end) => bytes.toString(encoding, start, end);
  }
  const whole = bytes.toString('latin1');
  return (start, end) => whole.slice(start, end);
}
