import { gunzipSync } from 'node:zlib';
import { causeOf, Stopped } from '../../language/errors';
import { BlockingWorker } from '../compute/blocking-worker';
import type { Monitor } from '../compute/monitor';
import { MemorySource, type ByteSource } from './byte-source';
import { FileSource } from './file-source';
import type { GzipService } from './gzip.worker';

const MAX_UNPACKED_BYTES = 64 * 2 ** 30;
const MAX_BYTES_IN_MEMORY = 64 * 2 ** 20;
const MAGIC = Buffer.from([0x1f, 0x8b, 0x08]);

const worker = new BlockingWorker<GzipService>('gzip');

export function isGzip(source: ByteSource): boolean {
  return source.size >= MAGIC.length && source.read(0, MAGIC.length).equals(MAGIC);
}

function unpackInMemory(source: ByteSource): ByteSource | undefined {
  if (source.size > MAX_BYTES_IN_MEMORY) return undefined;
  try {
    const bytes = gunzipSync(source.read(0, source.size), { maxOutputLength: MAX_BYTES_IN_MEMORY });
    return new MemorySource(source.path, bytes);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function unpack(source: ByteSource, monitor: Monitor): ByteSource {
  try {
    return (
      unpackInMemory(source) ??
      FileSource.derived(source.path, (file) =>
        worker.call('unpack', [source.plainPath, file, MAX_UNPACKED_BYTES], monitor),
      )
    );
  } catch (error) {
    throw error instanceof Stopped ? error : source.damaged('gzip stream', causeOf(error));
  }
}

export function pack(from: string, to: string, monitor: Monitor): void {
  worker.call('pack', [from, to], monitor);
}
