/** Reading and writing files of any format. */
import fs from 'node:fs';
import { didYouMean } from '../../language/suggest';
import type { Monitor } from '../compute/monitor';
import { writeAtomically } from './byte-sink';
import { FileError, MemorySource, type ByteSource } from './byte-source';
import { FileSource } from './file-source';
import type { FileEntry, Format, ReadOptions } from './format';
import { isGzip, pack, unpack } from './gzip';
import { FORMATS } from './registry';
import { scratchFileFor } from './scratch';

const HEAD_BYTES = 4096;
/** A file this small is read at once, so a script may go on to delete or rewrite it. */
const SMALL_FILE_BYTES = 8 * 2 ** 20;
const GZIP_EXTENSION = /\.gz$/i;

/** The bytes of a file, unpacked if it is gzipped. */
export function openSource(path: string, monitor: Monitor): ByteSource {
  const file = FileSource.open(path);
  if (isGzip(file)) return unpack(file, monitor);
  return file.size <= SMALL_FILE_BYTES ? new MemorySource(path, file.read(0, file.size)) : file;
}

export function formatOf(source: ByteSource): Format {
  if (source.size === 0) throw new FileError(`${source.path} is empty`);
  const head = source.read(0, Math.min(HEAD_BYTES, source.size));
  const format = FORMATS.find((each) => each.recognizes(head));
  if (format) return format;
  const known = FORMATS.map(({ name }) => name).join(', ');
  throw new FileError(`${source.path} is in none of the formats that Tartan reads (${known})`);
}

function requireKnownOptions(format: Format, source: ByteSource, options: ReadOptions): void {
  const known = Object.keys(format.readOptions ?? {});
  const unknown = Object.keys(options).find(
    (name) => options[name] !== undefined && !known.includes(name),
  );
  if (unknown === undefined) return;
  const cause = `the ${format.name} reader has no option "${unknown}"`;
  throw new FileError(`${source.path}: ${cause}${didYouMean(unknown, known)}`);
}

/** Lists a file's objects. The format is told by content; `expected` refuses any other. */
export function readFile(
  path: string,
  options: ReadOptions,
  monitor: Monitor,
  expected?: Format,
): FileEntry[] {
  const source = openSource(path, monitor);
  const format = formatOf(source);
  if (expected && format !== expected) {
    throw new FileError(`${path} holds ${format.name}, not ${expected.name}`);
  }
  requireKnownOptions(format, source, options);
  return format.read(source, options, monitor);
}

function formatForName(path: string): Format {
  const name = path.toLowerCase().replace(GZIP_EXTENSION, '');
  const format = FORMATS.find(({ extensions }) => extensions.some((each) => name.endsWith(each)));
  if (format) return format;
  const known = FORMATS.flatMap((each) => (each.write ? each.extensions : [])).join(' ');
  throw new FileError(`cannot tell the format of ${path} from its name; end it in one of ${known}`);
}

/** Writes objects to a file, gzipped if its name ends in `.gz`. The format follows the name by default. */
export function writeFile(
  path: string,
  entries: readonly FileEntry[],
  monitor: Monitor,
  format = formatForName(path),
): void {
  const write = format.write?.bind(format);
  if (!write) {
    throw new FileError(`cannot write ${path}: Tartan reads ${format.name} but does not write it`);
  }
  if (!GZIP_EXTENSION.test(path)) {
    writeAtomically(path, (sink) => write(entries, sink, monitor));
    return;
  }
  const plain = scratchFileFor(entries);
  try {
    const name = path.replace(GZIP_EXTENSION, '');
    writeAtomically(plain, (sink) => write(entries, sink, monitor), name);
    writeAtomically(path, (sink) => pack(plain, sink.temporaryPath, monitor));
  } finally {
    fs.rmSync(plain, { force: true });
  }
}

/** Every reader's options, with their descriptions. */
export function allReadOptions(): Record<string, string> {
  return Object.fromEntries(FORMATS.flatMap((format) => Object.entries(format.readOptions ?? {})));
}
