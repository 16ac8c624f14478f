/** Arrays and sky maps: a description, a block of values, and the header. */
import { elementCount, type DataArray } from '../../../objects/data-array';
import type { HeaderEntry } from '../../../objects/data-object';
import type { SkyMap } from '../../../objects/sky-map';
import {
  ARRAY_KIND,
  FRAME_KEY,
  FRAMES,
  handlerId,
  HEALPIX_FLAG,
  MAX_RANK,
  THETA_PHI_FLAG,
  typedClassId,
  UNIT_KEY,
  type StoredType,
} from '../layout';
import type { Output } from './output';
import { writeVariables } from './variables';

const VALUES_PER_WRITE = 2 ** 20;
const VERSION = { block: 2, array: 2, frame: 2, healpix: 3, thetaPhi: 2 };
/** In SOPHYA's default order: the axes of the rows, of the columns and of a vector. */
const AXIS_ROLES = [1, 0, 1];
const KINDS_BY_RANK = [ARRAY_KIND.vector, ARRAY_KIND.vector, ARRAY_KIND.matrix];
/** What FITS files write for the frames that HEALPix calls G, C and E. */
const FRAME_SPELLINGS: Partial<Record<string, string>> = {
  GALACTIC: 'G',
  CELESTIAL: 'C',
  EQUATORIAL: 'C',
  Q: 'C',
  ECLIPTIC: 'E',
};

function storedType({ type }: DataArray): StoredType {
  return type === 'boolean' ? 'uint8' : type;
}

function writeBlock(array: DataArray, output: Output): void {
  const { writer, monitor } = output;
  const { size } = array;
  if (array.type === 'boolean') output.lose('the boolean type (its values become bytes)');
  const writeBody = (): void => {
    writer.array('uint64', [VERSION.block, size, 0]);
    if (size > 0) writer.startArray(storedType(array), size);
    for (let start = 0; start < size; start += VALUES_PER_WRITE) {
      monitor.progress('Writing values', start / size);
      writer.raw(array.read(start, Math.min(VALUES_PER_WRITE, size - start)));
    }
  };
  writer.object(typedClassId('NDataBlock', storedType(array)), writeBody, { isShared: true });
}

/** SOPHYA's own units need their dimensions, which a mere name does not give. */
function withUnit(header: readonly HeaderEntry[], unit?: string): readonly HeaderEntry[] {
  if (!unit || header.some(({ key, value }) => key === UNIT_KEY && value === unit)) return header;
  return [...header.filter(({ key }) => key !== UNIT_KEY), { key: UNIT_KEY, value: unit }];
}

/** The fastest axis first. A vector is a matrix of one column. */
function sizesOf({ shape, size }: DataArray, output: Output): number[] {
  if (shape.length <= 1) return [1, size];
  const sizes = shape.toReversed();
  if (sizes.length <= MAX_RANK) return sizes;
  output.lose(`more than ${MAX_RANK} axes (the slowest are merged)`);
  return [...sizes.slice(0, MAX_RANK - 1), elementCount(sizes.slice(MAX_RANK - 1))];
}

function padded(numbers: readonly number[], filler: number): number[] {
  return Array.from({ length: MAX_RANK }, (_, along) => numbers[along] ?? filler);
}

export function writeArray(array: DataArray, output: Output): void {
  const { writer } = output;
  const header = withUnit(array.header, array.unit);
  const kind = KINDS_BY_RANK.at(array.shape.length) ?? ARRAY_KIND.array;
  const sizes = sizesOf(array, output);
  const strides = sizes.map((_, along) => elementCount(sizes.slice(0, along)));
  writer.object(typedClassId('TArray', storedType(array)), () => {
    writer.array('uint32', [VERSION.array, kind, Number(header.length > 0), 0, 0]);
    writer.array('int32', [sizes.length, ...AXIS_ROLES, 0]);
    writer.array('int64', padded(sizes, 1));
    writer.array('int64', padded(strides, 0));
    writer.array('int64', [array.size, 0, 1, 1, 0]);
    writeBlock(array, output);
    if (header.length > 0) writeVariables(header, output);
  });
}

function frameNumberOf(map: SkyMap): number {
  const given = String(map.headerValue(FRAME_KEY)).trim().toUpperCase();
  const frame = FRAME_SPELLINGS[given] ?? given;
  return [...FRAMES].find(([, name]) => name === frame)?.[0] ?? 0;
}

function gridFields({ pixelization }: SkyMap, hasInfo: boolean): number[] {
  if (pixelization.scheme === 'healpix') {
    const order = pixelization.ordering === 'ring' ? HEALPIX_FLAG.ring : 0;
    return [VERSION.healpix, pixelization.nside, order + (hasInfo ? HEALPIX_FLAG.hasInfo : 0)];
  }
  const variant = pixelization.inThrees ? THETA_PHI_FLAG.inThrees : 0;
  return [VERSION.thetaPhi, variant + (hasInfo ? THETA_PHI_FLAG.hasInfo : 0), pixelization.slices];
}

export function writeSkyMap(map: SkyMap, output: Output): void {
  const { writer } = output;
  const header = withUnit(map.header, map.pixels.unit);
  const className = map.pixelization.scheme === 'healpix' ? 'SphereHEALPix' : 'SphereThetaPhi';
  writer.object(typedClassId(className, storedType(map.pixels)), () => {
    writer.array('uint64', gridFields(map, header.length > 0));
    writer.object(handlerId('FIO_SphereCoordSys'), () => {
      writer.array('uint64', [VERSION.frame, 0, frameNumberOf(map)]);
      writer.string('');
    });
    writeBlock(map.pixels, output);
    if (header.length > 0) writeVariables(header, output);
  });
}
