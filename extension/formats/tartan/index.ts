import type { FileEntry, Format } from '../format';
import { startsWith } from '../library-faults';
import { SQLITE_SIGNATURE } from '../sqlite/connection';
import { readContents, writeContents } from './contents';
import { APPLICATION_ID } from './schema';

const APPLICATION_ID_OFFSET = 68;

/** Members that were saved only through their group become entries too, so that they can be named. */
function withMembers(entries: readonly FileEntry[]): FileEntry[] {
  const all = [...entries];
  const listed = new Set<object>(entries.map(({ object }) => object));
  for (const { name, folder, object: group } of all) {
    if (group.kind !== 'group') continue;
    group.members.forEach(({ object }, index) => {
      if (listed.has(object)) return;
      listed.add(object);
      all.push({ name: `${name}_${index + 1}`, folder, object: object as FileEntry['object'] });
    });
  }
  return all;
}

export const tartanFormat: Format = {
  name: 'Tartan',
  extensions: ['.tartan'],
  recognizes: (head) =>
    startsWith(head, SQLITE_SIGNATURE) &&
    head.length >= APPLICATION_ID_OFFSET + 4 &&
    Buffer.from(head).readUInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID,
  read: (source, _options, monitor) => withMembers(readContents(source, monitor).entries),
  write: (entries, sink, monitor) => writeContents({ entries }, sink, monitor),
};
