/** Histo-Scope's `.hs` files. */
import type { FileEntry, Format } from '../format';
import { SIGNATURE } from './layout';
import { readHistoscope } from './read';
import { writeHistoscope } from './write';
import { WORD_BYTES } from './xdr';

/** The format has no sum of squared weights, so the errors that it implies are stored instead. */
function withErrorsOfWeights(entry: FileEntry): FileEntry {
  const { object } = entry;
  // A script that books with `hs` expects back only the errors that it set, and such items have a uid.
  if (object.kind !== 'histogram' || object.errors || !object.squaredWeights || entry.uid) {
    return entry;
  }
  const copy = object.clone();
  copy.errors = { positive: object.squaredWeights.map(Math.sqrt) };
  return { ...entry, object: copy };
}

export const histoscopeFormat: Format = {
  name: 'Histo-Scope',
  extensions: ['.hs'],
  recognizes: (head) =>
    Buffer.from(head.subarray(WORD_BYTES, WORD_BYTES + SIGNATURE.length)).toString() ===
      SIGNATURE && head[0] === 0,
  read: (source, _options, monitor) => readHistoscope(source, monitor),
  write: (entries, sink, monitor) =>
    writeHistoscope(entries.map(withErrorsOfWeights), sink, monitor),
};
