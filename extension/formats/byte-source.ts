import fs from 'node:fs';
import { causeOf, UserError } from '../../language/errors';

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

/** A file on disk. It is opened for each read, so that it can be replaced or deleted meanwhile. */
export class FileSource extends ByteSource {
  private constructor(
    path: string,
    readonly plainPath: string,
    private readonly opened: fs.Stats,
  ) {
    super(path, opened.size);
  }

  /** `plainPath` is where the bytes are, when that is an unpacked copy of `path`. */
  static open(path: string, plainPath = path): FileSource {
    try {
      const stats = fs.statSync(plainPath);
      if (stats.isDirectory()) throw new Error('it is a directory');
      return new FileSource(path, plainPath, stats);
    } catch (error) {
      throw new FileError(`cannot open ${path}: ${causeOf(error)}`);
    }
  }

  protected readChecked(offset: number, length: number): Buffer {
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(this.plainPath, 'r');
      this.requireUnchanged(fs.fstatSync(descriptor));
      return readFully(descriptor, offset, length);
    } catch (error) {
      throw new FileError(`cannot read ${this.path}: ${causeOf(error)}`);
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  private requireUnchanged({ size, mtimeMs }: fs.Stats): void {
    if (size === this.opened.size && mtimeMs === this.opened.mtimeMs) return;
    throw new Error('it has changed since it was opened; open it again');
  }
}

/** Bytes that are already in memory. */
export class MemorySource extends ByteSource {
  constructor(
    path: string,
    private readonly bytes: Uint8Array,
  ) {
    super(path, bytes.length);
  }

  get plainPath(): string {
    throw new FileError(`${this.path}: this format can only be read from a file`);
  }

  protected readChecked(offset: number, length: number): Buffer {
    return Buffer.from(this.bytes.subarray(offset, offset + length));
  }
}

const LONGEST_SYSTEM_READ = 2 ** 30;

function readFully(descriptor: number, offset: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(length);
  for (let done = 0; done < length;) {
    const wanted = Math.min(length - done, LONGEST_SYSTEM_READ);
    const count = fs.readSync(descriptor, bytes, done, wanted, offset + done);
    if (count === 0) throw new Error(`it ends at byte ${offset + done}`);
    done += count;
  }
  return bytes;
}
