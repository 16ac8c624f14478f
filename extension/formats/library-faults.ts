/** Guards around libraries that do not check a file as our own readers do. */
import { causeOf, Stopped } from '../../language/errors';
import type { Monitor } from '../compute/monitor';
import { FileError, type ByteSource } from './byte-source';

const PATIENCE_SECONDS = 60;
const MAX_LISTED_NAMES = 8;

/** Whatever goes wrong in `work` becomes a fault of the file at `place`. */
export function blamingFile<Result>(source: ByteSource, place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Stopped || error instanceof FileError) throw error;
    throw source.damaged(place, causeOf(error));
  }
}

/** For one short call to a worker: gives up if damage has sent the library into an endless loop. */
export function impatient(monitor: Monitor): Pick<Monitor, 'safePoint'> {
  const deadline = performance.now() + PATIENCE_SECONDS * 1000;
  return {
    safePoint() {
      monitor.safePoint();
      if (performance.now() < deadline) return;
      throw new Error(`it could not be decoded within ${PATIENCE_SECONDS} seconds`);
    },
  };
}

/** One notice for all the parts of a file that are left out. */
export function noticeSkipped(where: string, skipped: readonly string[], monitor: Monitor): void {
  if (skipped.length === 0) return;
  const unlisted = skipped.length - MAX_LISTED_NAMES;
  const names = skipped.slice(0, MAX_LISTED_NAMES).join(', ');
  const rest = unlisted > 0 ? ` and ${unlisted} more` : '';
  monitor.notice(`${where}: skipped what Tartan cannot read: ${names}${rest}`);
}

/** Whether `head` starts with the given ASCII text. */
export function startsWith(head: Uint8Array, signature: string): boolean {
  return Buffer.from(signature, 'latin1').equals(head.subarray(0, signature.length));
}
