/** Single items as bytes: one record of a `.hs` file, without the file's header. */
import { UserError } from '../../../language/errors';
import type { Monitor } from '../../compute/monitor';
import { MemorySource } from '../byte-source';
import type { FileEntry } from '../format';
import { readRecord } from './read-record';
import { RecordEncoder } from './write-record';
import { XdrReader } from './xdr';

export function packItem(entry: FileEntry, monitor: Monitor): Uint8Array {
  return Buffer.concat([...new RecordEncoder(entry, new Map(), monitor).encode().parts()]);
}

export function unpackItem(bytes: Uint8Array): FileEntry {
  const record = readRecord(new XdrReader(new MemorySource('the packed item', bytes.slice())), 'C');
  if (!record || record.members) {
    throw new UserError('the binary string holds no item that can be unpacked');
  }
  return record;
}
