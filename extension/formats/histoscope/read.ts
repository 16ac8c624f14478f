import type { Monitor } from '../../compute/monitor';
import type { ByteSource } from '../byte-source';
import type { FileEntry } from '../format';
import { SIGNATURE, type Version } from './layout';
import { isKnownTag, readRecord, type ItemRecord } from './read-record';
import { WORD_BYTES, XdrReader } from './xdr';

function readVersion(reader: XdrReader): Version {
  const letter = reader.string().slice(SIGNATURE.length);
  if (letter === 'A' || letter === 'B' || letter === 'C') return letter;
  throw reader.damaged(
    `version "${letter}" of the Histo-Scope format is unknown; A, B and C can be read`,
  );
}

/** Puts the reader at the start of each record in turn. Before version C, they simply follow each other. */
function* seekRecords(reader: XdrReader, version: Version, monitor: Monitor): Generator<void> {
  if (version !== 'C') {
    while (!reader.isAtEnd) yield;
    return;
  }
  reader.skip(WORD_BYTES); // The table of offsets repeats the number of items.
  let endOfLast = 0;
  for (const offset of reader.list('items', () => reader.integer())) {
    if (offset < endOfLast) {
      throw reader.damaged(`the table of items points back to byte ${offset}`);
    }
    reader.position = offset;
    const tag = reader.integer();
    if (isKnownTag(tag)) {
      reader.position = offset;
      yield;
    } else {
      monitor.notice(
        `${reader.source.path}, byte ${offset}: skipped a record with the unknown tag ${tag}`,
      );
    }
    endOfLast = reader.position;
  }
}

function connectGroups(records: readonly ItemRecord[]): void {
  const objects = new Map(
    records.filter(({ members }) => !members).map((each) => [each.writtenId, each.object]),
  );
  for (const { object: group, members = [] } of records) {
    if (group.kind !== 'group') continue;
    group.members = members.flatMap(({ id, errorBars }) => {
      const object = objects.get(id);
      return object ? [{ object, errorBars }] : [];
    });
  }
}

export function readHistoscope(source: ByteSource, monitor: Monitor): FileEntry[] {
  const reader = new XdrReader(source);
  const version = readVersion(reader);
  const records: ItemRecord[] = [];
  const positions = seekRecords(reader, version, monitor);
  while (!positions.next().done) {
    monitor.progress('Reading items', reader.position / source.size);
    const record = readRecord(reader, version);
    if (record) records.push(record);
    else monitor.notice(`${source.path}: skipped a fit record of the NFit program`);
  }
  connectGroups(records);
  return records;
}
