import fs from 'node:fs';
import { UserError } from '../../language/errors';
import { scratchFileFor } from './scratch';

/** A fault in a file. The message already names the file. */
export class FileError extends UserError {}

/** The bytes of a file, read by offset. */
export abstract class ByteSource {
  constructor(
    /** The file as the user knows it. */
    readonly path: string,
    readonly size: number,
  ) {}

  /** A path that holds exactly these bytes, for libraries that open files themselves. */
  abstract get plainPath(): string;

  /** Checks the range against the file before allocating, so a damaged size cannot hurt. */
  read(offset: number, length: number): Buffer {
    this.requireRange(offset, length);
    return this.readChecked(offset, length);
  }

  requireRange(offset: number, length: number, what = 'data'): void {
    const isSound =
      Number.isSafeInteger(offset) && Number.isSafeInteger(length) && offset >= 0 && length >= 0;
    if (isSound && offset + length <= this.size) return;
    throw this.damaged(
      `byte ${offset}`,
      `${length} bytes of ${what} are expected, but the file ends at byte ${this.size}`,
    );
  }

  /** The error for a fault at a place such as `HDU 2`, `line 7` or `byte 96`. */
  damaged(place: string, cause: string): FileError {
    return new FileError(`${this.path}, ${place}: ${cause}`);
  }

  protected abstract readChecked(offset: number, length: number): Buffer;
}

/** Bytes that are already in memory. */
export class MemorySource extends ByteSource {
  private copy?: string;

  constructor(
    path: string,
    private readonly bytes: Uint8Array,
  ) {
    super(path, bytes.length);
  }

  get plainPath(): string {
    if (this.copy === undefined) {
      const copy = scratchFileFor(this);
      fs.writeFileSync(copy, this.bytes);
      this.copy = copy;
    }
    return this.copy;
  }

  protected readChecked(offset: number, length: number): Buffer {
    // A buffer of its own, so that typed arrays over it are aligned.
    const part = Buffer.allocUnsafeSlow(length);
    part.set(this.bytes.subarray(offset, offset + length));
    return part;
  }
}
