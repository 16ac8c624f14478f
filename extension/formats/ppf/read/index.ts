/** Goes through a file from its start, so that it needs no trailer. The names come last. */
import type { Monitor } from '../../../compute/monitor';
import type { ByteSource } from '../../byte-source';
import type { FileEntry } from '../../format';
import { BIG_ENDIAN, FIELD_BYTES, LITTLE_ENDIAN, SIGNATURE, TAG } from '../layout';
import { readObject, type Outcome } from './classes';
import { ItemReader } from './item-reader';

const HEADER_BYTES = 3 * FIELD_BYTES;
const OLDEST_VERSION = 2;
const NEWEST_VERSION = 4;
const TRAILER_FIGURES = 8;

interface Found extends Outcome {
  /** The offsets by which the trailer may name the object: its marks, and last its own. */
  readonly offsets: readonly number[];
}

function readHeader(source: ByteSource): { version: number; reader: ItemReader } {
  const header = source.read(0, HEADER_BYTES).toString('latin1');
  const versionText = header.slice(`${SIGNATURE} V`.length, FIELD_BYTES).trim();
  const version = Number.parseInt(versionText);
  if (!(version >= OLDEST_VERSION && version <= NEWEST_VERSION)) {
    throw source.damaged(
      'header',
      `version "${versionText}" of PPF cannot be read, only ${OLDEST_VERSION} to ${NEWEST_VERSION}`,
    );
  }
  const order = [LITTLE_ENDIAN, BIG_ENDIAN].find((each) => header.startsWith(each, FIELD_BYTES));
  if (!order) {
    throw source.damaged('header', `the byte order is neither ${LITTLE_ENDIAN} nor ${BIG_ENDIAN}`);
  }
  return { version, reader: new ItemReader(source, order === LITTLE_ENDIAN, HEADER_BYTES) };
}

function readObjects(reader: ItemReader, monitor: Monitor): Found[] {
  const found: Found[] = [];
  let looseItems = 0;
  while (!reader.isAtEnd) {
    monitor.progress('Reading objects', reader.position / reader.source.size);
    const marks: number[] = [];
    const tag = reader.peek((offset) => marks.push(offset));
    if (tag === TAG.trailer || tag === TAG.endOfFile) break;
    if (tag === TAG.objectEnd) throw reader.unexpected('an object');
    if (tag === TAG.objectStart || tag === TAG.reference) {
      found.push({ offsets: [...marks, reader.position], ...readObject(reader) });
    } else if (reader.skipItem() !== TAG.nullObject) looseItems++;
  }
  if (looseItems > 0) {
    monitor.notice(
      `${reader.source.path}: skipped what belongs to no object (numbers, arrays or strings: ${looseItems})`,
    );
  }
  return found;
}

/** The names by their offsets. */
function readTrailer(reader: ItemReader, version: number): Map<number, string> {
  const names = new Map<number, string>();
  if (reader.isAtEnd) return names;
  if (version === OLDEST_VERSION) {
    while (reader.takeTag(TAG.trailer)) names.set(Number(reader.rawLong()), reader.rawString());
  } else if (reader.takeTag(TAG.trailer)) {
    reader.array('int64', TRAILER_FIGURES);
    for (let left = reader.rawLong(); left > 0; left--) {
      names.set(Number(reader.rawLong()), reader.string());
    }
    reader.rawLong();
  }
  reader.expect(TAG.endOfFile, 'the end of the file');
  // Only version 2 has anything after its end: the offset of its names.
  if (version > OLDEST_VERSION && !reader.isAtEnd) {
    throw reader.damaged('more follows the end of the file');
  }
  return names;
}

export function readPpf(source: ByteSource, monitor: Monitor): FileEntry[] {
  const { version, reader } = readHeader(source);
  const found = readObjects(reader, monitor);
  if (reader.isAtEnd && found.some(({ offsets }) => offsets.length > 1)) {
    monitor.notice(
      `${source.path} was never closed or is cut short, so its objects have lost their names`,
    );
  }
  const names = readTrailer(reader, version);
  return found.flatMap(({ offsets, object, remarks }) => {
    const name = offsets.map((offset) => names.get(offset)).find(Boolean) ?? '';
    const label = name ? `"${name}"` : `the object at byte ${offsets.at(-1)}`;
    for (const remark of remarks) monitor.notice(`${source.path}: ${label} ${remark}`);
    return object ? [{ name, object }] : [];
  });
}
