import fs from 'node:fs';
import { causeOf } from '../../language/errors';
import { ByteSource, FileError } from './byte-source';
import { scratchFileFor } from './scratch';

const LONGEST_SYSTEM_READ = 2 ** 30;

/** A file on disk. It is opened for each read, so that thousands can be in use at once. */
export class FileSource extends ByteSource {
  private static readonly inUse = new Set<WeakRef<FileSource>>();
  private static readonly forget = new FinalizationRegistry<WeakRef<FileSource>>((reference) =>
    FileSource.inUse.delete(reference),
  );

  private constructor(
    path: string,
    private location: string,
    private opened: fs.Stats,
    /** Keeps a scratch file alive for as long as this source is. */
    readonly scratchOwner?: object,
  ) {
    super(path, opened.size);
    const reference = new WeakRef(this);
    FileSource.inUse.add(reference);
    FileSource.forget.register(this, reference);
  }

  static open(path: string): FileSource {
    try {
      const stats = fs.statSync(path);
      if (stats.isDirectory()) throw new Error('it is a directory');
      if (!stats.isFile()) throw new Error('it is not a regular file');
      return new FileSource(path, fs.realpathSync(path), stats);
    } catch (error) {
      throw new FileError(`cannot open ${path}: ${causeOf(error)}`);
    }
  }

  /** A source that goes by the name `path`, and reads a scratch file that `produce` writes. */
  static derived(path: string, produce: (scratchFile: string) => void): FileSource {
    const owner = {};
    const file = scratchFileFor(owner);
    produce(file);
    return new FileSource(path, file, fs.statSync(file), owner);
  }

  /** Before a file is replaced, gives the objects that still read from it a copy of their own. */
  static spareReadersOf(realPath: string): void {
    for (const reference of FileSource.inUse) {
      const source = reference.deref();
      if (source?.location === realPath) source.moveToCopy();
    }
  }

  get plainPath(): string {
    return this.location;
  }

  protected readChecked(offset: number, length: number): Buffer {
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(this.location, 'r');
      if (!this.isUnchanged(fs.fstatSync(descriptor))) {
        throw new Error('it has changed since it was opened; open it again');
      }
      return readFully(descriptor, offset, length);
    } catch (error) {
      throw new FileError(`cannot read ${this.path}: ${causeOf(error)}`);
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  private isUnchanged(now: fs.Stats | undefined): boolean {
    return now?.size === this.opened.size && now.mtimeMs === this.opened.mtimeMs;
  }

  private moveToCopy(): void {
    if (!this.isUnchanged(fs.statSync(this.location, { throwIfNoEntry: false }))) return;
    const copy = scratchFileFor(this);
    try {
      fs.linkSync(this.location, copy);
    } catch {
      fs.copyFileSync(this.location, copy); // Links cannot cross file systems.
    }
    this.location = copy;
    this.opened = fs.statSync(copy);
  }
}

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
