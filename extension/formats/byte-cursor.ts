import type { ByteSource, FileError } from './byte-source';

const WINDOW_BYTES = 65_536;

/** Reads the fields of a binary file one after another, fetching it a window at a time. */
export class ByteCursor {
  private window: Buffer = Buffer.alloc(0);
  private windowStart = 0;

  constructor(
    readonly source: ByteSource,
    public position = 0,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.source.size;
  }

  /** The next bytes. They may be part of the window, so they are not to be changed. */
  take(length: number): Buffer {
    const start = this.skip(length);
    const offset = start - this.windowStart;
    if (offset >= 0 && offset + length <= this.window.length) {
      return this.window.subarray(offset, offset + length);
    }
    this.window = this.source.read(
      start,
      Math.max(length, Math.min(WINDOW_BYTES, this.source.size - start)),
    );
    this.windowStart = start;
    return this.window.subarray(0, length);
  }

  /** Passes over bytes that must be there, and gives the position of the first. */
  skip(length: number): number {
    const start = this.position;
    this.source.requireRange(start, length);
    this.position += length;
    return start;
  }

  damaged(cause: string): FileError {
    return this.source.damaged(`byte ${this.position}`, cause);
  }
}
