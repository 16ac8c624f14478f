import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { causeOf } from '../../language/errors';
import { FileError } from './byte-source';
import { FileSource } from './file-source';

/** A file that is being written. */
export interface ByteSink {
  /** The name that the file will have. */
  readonly path: string;
  /** Where it is until then, for libraries that open files themselves. It exists and starts empty. */
  readonly temporaryPath: string;
  /** Bytes written so far. */
  readonly size: number;
  /** Appends; text is written as UTF-8. */
  write(data: Uint8Array | string): void;
}

function isSystemError(error: unknown): boolean {
  return error instanceof Error && 'syscall' in error;
}

/**
 * Writes under a temporary name and renames, so that a fault or a kill leaves an old file whole.
 * `name` is what the sink and any error call the file.
 */
export function writeAtomically(
  file: string,
  produce: (sink: ByteSink) => void,
  name = file,
): void {
  // Renaming onto a link would replace the link rather than the file that it points to.
  const target = fs.existsSync(file) ? fs.realpathSync(file) : file;
  const temporaryName = `.${path.basename(target)}.${randomBytes(4).toString('hex')}.tmp`;
  const temporaryPath = path.join(path.dirname(target), temporaryName);
  try {
    const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
    const descriptor = fs.openSync(
      temporaryPath,
      'wx',
      mode === undefined ? undefined : mode | 0o200,
    );
    try {
      produce(sinkFor(name, temporaryPath, descriptor));
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    FileSource.spareReadersOf(target);
    fs.renameSync(temporaryPath, target);
  } catch (error) {
    if (fs.existsSync(temporaryPath)) fs.rmSync(temporaryPath);
    throw isSystemError(error) ? new FileError(`cannot write ${name}: ${causeOf(error)}`) : error;
  }
}

function sinkFor(file: string, temporaryPath: string, descriptor: number): ByteSink {
  const sink = {
    path: file,
    temporaryPath,
    size: 0,
    write(data: Uint8Array | string): void {
      const bytes = typeof data === 'string' ? Buffer.from(data) : data;
      fs.writeFileSync(descriptor, bytes);
      sink.size += bytes.length;
    },
  };
  return sink;
}
