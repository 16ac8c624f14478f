import { UserError } from '../../../language/errors';
import type { Monitor } from '../../compute/monitor';
import type { DataObject } from '../../objects/data-object';
import type { ByteSink } from '../byte-sink';
import type { FileEntry } from '../format';
import { SIGNATURE } from './layout';
import { RecordEncoder, type EncodedRecord } from './write-record';
import { XdrWriter } from './xdr';

/** Offsets are signed 32-bit integers. */
const MAX_OFFSET = 2 ** 31 - 1;

function encodeHeader(
  entries: readonly FileEntry[],
  records: readonly EncodedRecord[],
  start: number,
): Buffer {
  let end = start;
  const offsets = records.map(({ size }) => (end += size) - size);
  if (offsets.some((offset) => offset > MAX_OFFSET)) {
    throw new UserError('an item of a .hs file cannot start past 2 GiB; use .tartan or .fits');
  }
  const writer = new XdrWriter();
  writer.string(`${SIGNATURE}C`);
  writer.integers(entries.length);
  writer.integerList(offsets);
  writer.integerList(entries.map(({ uid = 0 }) => uid));
  writer.stringList(records.map(({ category }) => category));
  return writer.bytes();
}

/** The original reader refuses a group without members. */
export function withoutEmptyGroups<Entry extends Pick<FileEntry, 'object'>>(
  entries: readonly Entry[],
): Entry[] {
  const objects = new Set<DataObject>(entries.map(({ object }) => object));
  return entries.filter(
    ({ object }) =>
      object.kind !== 'group' || object.members.some((member) => objects.has(member.object)),
  );
}

export function writeHistoscope(
  given: readonly FileEntry[],
  sink: ByteSink,
  monitor: Monitor,
): void {
  const entries = withoutEmptyGroups(given);
  if (entries.length === 0) {
    throw new UserError('a .hs file needs at least one item that holds data');
  }
  const ids = new Map<DataObject, number>(entries.map(({ object }, index) => [object, index + 1]));
  const records = entries.map((entry) => new RecordEncoder(entry, ids, monitor).encode());
  // The header's own length does not depend on the offsets that it holds.
  sink.write(encodeHeader(entries, records, encodeHeader(entries, records, 0).length));
  for (const record of records) for (const part of record.parts()) sink.write(part);
}
