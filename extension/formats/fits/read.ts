import type { Monitor } from '../../compute/monitor';
import { OpaqueObject } from '../../objects/data-object';
import type { StoredObject } from '../../objects/stored-object';
import type { ByteSource } from '../byte-source';
import type { FileEntry, ReadOptions } from '../format';
import { readAsciiTable } from './ascii-table';
import { readBinaryTable } from './binary-table';
import { readTiledImage } from './compression/tiled-image';
import { listHdus, type Hdu } from './hdu';
import { skyMapsOf } from './healpix';
import { readImage } from './image';
import { readRandomGroups } from './random-groups';

export const TITLE_KEY = 'EXTTITLE';

function extensionOf(hdu: Hdu): string {
  return hdu.index === 0 ? 'IMAGE' : hdu.text('XTENSION').trim();
}

function objectOf(hdu: Hdu): StoredObject {
  if (hdu.hasRandomGroups) return readRandomGroups(hdu);
  const extension = extensionOf(hdu);
  switch (extension) {
    case 'IMAGE':
    case 'IUEIMAGE':
      return hdu.axes().length === 0 ? new OpaqueObject('empty HDU') : readImage(hdu);
    case 'TABLE':
      return readAsciiTable(hdu);
    case 'BINTABLE':
    case 'A3DTABLE':
      if (hdu.value('ZTABLE') === true) {
        return new OpaqueObject('compressed table (funpack unpacks it)');
      }
      return hdu.value('ZIMAGE') === true ? readTiledImage(hdu) : readBinaryTable(hdu);
    default:
      return new OpaqueObject(`${extension} extension`);
  }
}

function entryOf(hdu: Hdu): FileEntry {
  const object = objectOf(hdu);
  object.header = hdu.header;
  const entry = { name: hdu.text('EXTNAME'), title: hdu.text(TITLE_KEY) || undefined, object };
  if (object.kind !== 'table' || extensionOf(hdu) !== 'BINTABLE') return entry;
  const [first] = skyMapsOf(hdu);
  return first ? { ...entry, object: first.map, storedAs: object } : entry;
}

export function readFits(source: ByteSource, _options: ReadOptions, monitor: Monitor): FileEntry[] {
  return listHdus(source, monitor).map(entryOf);
}
