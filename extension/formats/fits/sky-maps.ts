/** Sees a table that holds a value for every pixel of the sphere as sky maps, one for each column. */
import { DataArray } from '../../objects/data-array';
import { thetaPhiOfSize } from '../../objects/sky/geometry';
import { SkyMap, type Pixelization } from '../../objects/sky-map';
import {
  allocateShared,
  elementsPerValue,
  isComplex,
  isFloating,
  type NumericArray,
  type NumericType,
} from '../../objects/value-types';
import { fieldReaders, type FieldReader } from './binary-table';
import type { Hdu } from './hdu';
import { THETA_PHI } from './own-keywords';
import { Rows } from './rows';

/** HEALPix's mark for a pixel with no data. */
export const UNSEEN = -1.6375e30;
/** The mark may have passed through single precision. */
const UNSEEN_TOLERANCE = 1e-5 * Math.abs(UNSEEN);
const PIXELS_PER_READ = 2 ** 20;

interface NamedMap {
  readonly column: string;
  readonly map: SkyMap;
}

function pixelizationOf(hdu: Hdu): Pixelization | undefined {
  const word = (key: string): string => hdu.text(key).trim().toUpperCase();
  if (word('PIXTYPE') === THETA_PHI.pixelType) {
    const rows = hdu.count('NAXIS2');
    return thetaPhiOfSize(hdu.count(THETA_PHI.slicesKey, undefined, rows), rows);
  }
  const nside = Number(hdu.value('NSIDE'));
  const isHealpix =
    ['HEALPIX', ''].includes(word('PIXTYPE')) && Number.isInteger(nside) && nside > 0;
  const isPartial = word('INDXSCHM') === 'EXPLICIT' || word('OBJECT') === 'PARTIAL';
  if (!isHealpix || isPartial) return undefined;
  if (word('ORDERING') === 'RING') return { scheme: 'healpix', nside, ordering: 'ring' };
  const isNested = word('ORDERING').startsWith('NEST') && Number.isInteger(Math.log2(nside));
  return isNested ? { scheme: 'healpix', nside, ordering: 'nested' } : undefined;
}

function readPixels(
  field: FieldReader,
  type: NumericType,
  start: number,
  count: number,
): NumericArray {
  const perRow = Number(field.info.vectorLength ?? 1);
  const pixels = allocateShared(type, count);
  const hasNaN = isFloating(type) && !isComplex(type);
  const step = elementsPerValue(type);
  for (let filled = 0; filled < pixels.length;) {
    const done = filled / step;
    const firstRow = Math.floor((start + done) / perRow);
    const skipped = start + done - firstRow * perRow;
    const rows = Math.ceil((skipped + Math.min(PIXELS_PER_READ, count - done)) / perRow);
    const { values, missing } = field.load(firstRow, rows);
    for (let index = skipped * step; index < values.length && filled < pixels.length; index++) {
      const value = values[index] as number;
      const isUnseen =
        hasNaN && (missing?.[index] || Math.abs(Number(value) - UNSEEN) < UNSEEN_TOLERANCE);
      const seen = hasNaN ? Number(value) : value;
      pixels[filled++] = isUnseen ? NaN : seen;
    }
  }
  return pixels;
}

/** Empty unless the table covers the whole sphere at one resolution. */
export function skyMapsOf(hdu: Hdu): NamedMap[] {
  const pixelization = pixelizationOf(hdu);
  if (!pixelization) return [];
  const table = Rows.ofTable(hdu);
  const size = pixelization.scheme === 'healpix' ? 12 * pixelization.nside ** 2 : table.count;
  return fieldReaders(table).flatMap((field, index) => {
    const { name, type: stored, unit, vectorLength = 1 } = field.info;
    if (stored === 'string' || Number(vectorLength) * table.count !== size) {
      return [];
    }
    const hasNulls = !isFloating(stored) && hdu.value(`TNULL${index + 1}`) !== undefined;
    const type = hasNulls ? 'float64' : stored;
    const pixels = new DataArray(type, [size], (start, count) =>
      readPixels(field, type, start, count),
    );
    pixels.unit = unit;
    return [{ column: name, map: new SkyMap(pixelization, pixels) }];
  });
}
