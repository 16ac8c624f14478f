import { UserError } from '../../../../language/errors';
import type { Monitor } from '../../../compute/monitor';
import { nounFor, type StoredObject } from '../../../objects/stored-object';
import type { ByteSink } from '../../byte-sink';
import type { FileEntry } from '../../format';
import { uniqueNames } from '../../unique-names';
import { writeArray, writeSkyMap } from './arrays';
import { writeBinned } from './histograms';
import { ItemWriter } from './item-writer';
import { fitsInNtuple, writeNtuple } from './ntuples';
import type { Output } from './output';
import { writeVariables } from './variables';

/** How to write an object, if the format has any form for it. */
function writerOf(object: StoredObject): ((output: Output) => void) | undefined {
  switch (object.kind) {
    case 'histogram':
    case 'profile':
      return (output) => writeBinned(object, output);
    case 'table':
      return fitsInNtuple(object) ? (output) => writeNtuple(object, output) : undefined;
    case 'array':
      return (output) => writeArray(object, output);
    case 'sky-map':
      return (output) => writeSkyMap(object, output);
    case 'opaque':
      return (output) => writeVariables(object.header, output);
    default:
      return undefined;
  }
}

function refusalOf({ name, object }: FileEntry): string {
  const noun = object.kind === 'table' ? 'table without a numeric column' : nounFor(object);
  return `a PPF file cannot hold the ${noun} "${name}"`;
}

/** A file has one level of bare names. */
function lostNames(
  { name, title, uid, folder }: FileEntry,
  savedAs: string,
  commonFolder?: string,
): string[] {
  const losses: string[] = [];
  if (name && name !== savedAs) losses.push(`its name (it becomes ${savedAs})`);
  if (title && title !== name) losses.push('its title');
  if (uid) losses.push('its uid');
  if (folder !== commonFolder) losses.push('its folder');
  return losses;
}

export function writePpf(entries: readonly FileEntry[], sink: ByteSink, monitor: Monitor): void {
  if (entries.length > 0 && !entries.some(({ object }) => writerOf(object))) {
    throw new UserError(refusalOf(entries[0]));
  }
  const writer = new ItemWriter(sink);
  const names = uniqueNames(entries.map(({ name }, index) => name || `object${index}`));
  entries.forEach((entry, index) => {
    monitor.safePoint();
    const write = writerOf(entry.object);
    if (!write) {
      monitor.notice(`${refusalOf(entry)}, so it is left out`);
      return;
    }
    const losses = new Set(lostNames(entry, names[index], entries[0].folder));
    writer.name(names[index]);
    write({ writer, monitor, lose: (what) => losses.add(what) });
    if (losses.size > 0) {
      monitor.notice(
        `${entry.name || names[index]}: a PPF file does not keep ${[...losses].join(', ')}`,
      );
    }
  });
  writer.finish();
}
