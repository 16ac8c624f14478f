/** The constants of SOPHYA's persistence format, which the reader and the writer share. */
import { createHash } from 'node:crypto';
import type { NumericType } from '../../objects/value-types';

export const SIGNATURE = 'SOS-SOPHYA-PPersistFile';
/** The file opens with three texts of this length: the signature, the byte order and the date. */
export const FIELD_BYTES = 32;
export const LITTLE_ENDIAN = 'LITTLE-ENDIAN';
export const BIG_ENDIAN = 'BIG-ENDIAN';
/** Ids, offsets and long counts. */
export const LONG_BYTES = 8;

export const TAG = {
  nullObject: 0,
  string: 1,
  objectStart: 2,
  reference: 3,
  trailer: 4,
  endOfFile: 5,
  objectEnd: 6,
  nameMark: 7,
  positionMark: 8,
  positionTable: 9,
} as const;

/** The tag of numbers is the sum of a shape and the code of a type. */
export const SHAPE = { scalar: 0x10, array: 0x20, longArray: 0x30 } as const;
export const SHAPE_BITS = 0x30;

export type StoredType = Exclude<NumericType, 'boolean'>;

/** Each type's code in tags, and its spelling in the names of classes. */
export const TYPES: Readonly<Record<StoredType, { code: number; spelling: string }>> = {
  int8: { code: 0x81, spelling: 'int_1' },
  int16: { code: 0x82, spelling: 'int_2' },
  int32: { code: 0x84, spelling: 'int_4' },
  int64: { code: 0x88, spelling: 'int_8' },
  uint8: { code: 0xc1, spelling: 'uint_1' },
  uint16: { code: 0xc2, spelling: 'uint_2' },
  uint32: { code: 0xc4, spelling: 'uint_4' },
  uint64: { code: 0xc8, spelling: 'uint_8' },
  float32: { code: 0x44, spelling: 'r_4' },
  float64: { code: 0x48, spelling: 'r_8' },
  complex64: { code: 0x45, spelling: ' complex<r_4> ' },
  complex128: { code: 0x49, spelling: ' complex<r_8> ' },
};
export const STORED_TYPES = Object.keys(TYPES) as readonly StoredType[];

export type PlainClass = 'Histo' | 'HProf' | 'Histo2D' | 'NTuple' | 'DVList';
export type TypedClass = 'NDataBlock' | 'TArray' | 'SphereHEALPix' | 'SphereThetaPhi';

/** A class goes by a hash of the name of the C++ class that saves it. */
export function handlerId(handler: string): bigint {
  const digest = createHash('md5').update(handler).digest();
  return BigInt.asUintN(64, digest.readBigUInt64LE(0) + digest.readBigUInt64LE(LONG_BYTES));
}

export function plainClassId(name: PlainClass): bigint {
  return handlerId(`ObjFileIO<${name}>`);
}

export function typedClassId(name: TypedClass, type: StoredType): bigint {
  return handlerId(`FIO_${name}<${TYPES[type].spelling}>`);
}

export const MAX_RANK = 5;
export const ARRAY_KIND = { array: 0, matrix: 12, vector: 48 } as const;
export const NTUPLE_FLAG = { hasInfo: 1, doubles: 2 } as const;
export const HEALPIX_FLAG = { ring: 1, hasInfo: 2 } as const;
export const THETA_PHI_FLAG = { inThrees: 1, hasInfo: 2 } as const;
export const PROFILE_ERROR_KINDS = ['spread', 'mean'] as const;

/** Header keys for what a file keeps beside an object's variables. They are those of FITS. */
export const COMMENT_KEY = 'COMMENT';
export const UNIT_KEY = 'BUNIT';
export const FRAME_KEY = 'COORDSYS';

/** SOPHYA's numbers for the frames of a sky map, and their values under `FRAME_KEY`. */
export const FRAMES: ReadonlyMap<number, string> = new Map([
  [1, 'EARTH'],
  [11, 'C'],
  [21, 'G'],
  [31, 'E'],
  [41, 'HELIOECLIPTIC'],
  [51, 'SUPERGALACTIC'],
]);

/** The regions around a 2-D histogram have y fastest in a file and x fastest here. */
export function transposedRegions(regions: Float64Array): Float64Array {
  return regions.map((_, index) => regions[3 * (index % 3) + Math.floor(index / 3)]);
}
/** The region of the axes themselves, where a file has the total of the other eight. */
export const MIDDLE_REGION = 4;
