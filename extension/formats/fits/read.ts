import { UserError } from '../../../language/errors';
import { didYouMean } from '../../../language/suggest';
import type { Monitor } from '../../compute/monitor';
import { OpaqueObject } from '../../objects/data-object';
import type { StoredObject } from '../../objects/stored-object';
import type { Table } from '../../objects/table';
import type { ByteSource } from '../byte-source';
import type { FileEntry, ReadOptions } from '../format';
import { readAsciiTable } from './ascii-table';
import { readBinaryTable } from './binary-table';
import { binnedOf } from './binned';
import { readTiledImage } from './compression/tiled-image';
import { listHdus, type Hdu } from './hdu';
import { readImage } from './image';
import { ENTRY_KEYS } from './own-keywords';
import { readRandomGroups } from './random-groups';
import { skyMapsOf } from './sky-maps';

export const EMPTY_HDU = 'empty HDU';

export const FITS_OPTIONS = {
  map: 'The column of a HEALPix table that becomes the sky map, or none to keep the table.',
};

/** An HDU's object, and the table that holds it if it is no table itself. */
type Reading = Pick<FileEntry, 'object' | 'storedAs'>;

function extensionOf(hdu: Hdu): string {
  return hdu.index === 0 ? 'IMAGE' : hdu.text('XTENSION').trim();
}

function storedObjectOf(hdu: Hdu): StoredObject {
  if (hdu.hasRandomGroups) return readRandomGroups(hdu);
  const extension = extensionOf(hdu);
  switch (extension) {
    case 'IMAGE':
    case 'IUEIMAGE':
      return hdu.axes().length === 0 ? new OpaqueObject(EMPTY_HDU) : readImage(hdu);
    case 'TABLE':
      return readAsciiTable(hdu);
    case 'BINTABLE':
    case 'A3DTABLE':
      if (hdu.value('ZTABLE') === true) return new OpaqueObject('compressed table, for funpack');
      return hdu.value('ZIMAGE') === true ? readTiledImage(hdu) : readBinaryTable(hdu);
    default:
      return new OpaqueObject(`${extension} extension`);
  }
}

function asSkyMap(hdu: Hdu, table: Table, wanted: string | undefined): Reading | undefined {
  const maps = wanted === 'none' ? [] : skyMapsOf(hdu);
  if (maps.length === 0) return undefined;
  const chosen = maps.find(({ column }) => wanted === undefined || column === wanted);
  if (chosen) return { object: chosen.map, storedAs: table };
  const columns = maps.map(({ column }) => column);
  throw hdu.damaged(`the sky map has no column "${wanted}"${didYouMean(wanted ?? '', columns)}`);
}

function asBinned(hdu: Hdu, table: Table, monitor: Monitor): Reading | undefined {
  try {
    const object = binnedOf(hdu, table);
    return object && { object };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    monitor.notice(hdu.damaged(`this histogram is read as a table: ${error.message}`).message);
    return undefined;
  }
}

function entryOf(hdu: Hdu, options: ReadOptions, monitor: Monitor): FileEntry {
  const stored = storedObjectOf(hdu);
  const isBinaryTable = stored.kind === 'table' && extensionOf(hdu) === 'BINTABLE';
  const special = isBinaryTable
    ? (asBinned(hdu, stored, monitor) ?? asSkyMap(hdu, stored, options.map))
    : undefined;
  const reading = special ?? { object: stored };
  stored.header = reading.object.header = hdu.header;
  const uid = hdu.value(ENTRY_KEYS.uid);
  return {
    name: hdu.text('EXTNAME'),
    title: hdu.text(ENTRY_KEYS.title) || undefined,
    folder: hdu.text(ENTRY_KEYS.folder) || undefined,
    uid: Number.isInteger(uid) ? Number(uid) : undefined,
    ...reading,
  };
}

export function readFits(source: ByteSource, options: ReadOptions, monitor: Monitor): FileEntry[] {
  return listHdus(source, monitor).map((hdu) => entryOf(hdu, options, monitor));
}
