/** Checksums, and compression in one step. */
import zlib from 'node:zlib';
import { causeOf } from '../../errors';
import { toInteger, toSmallInteger } from '../values/convert';
import { TclError } from '../values/tcl-error';
import { ByteArray, toBytes, type Value } from '../values/value';

const ADLER_MODULUS = 65521;
const CRC_POLYNOMIAL = 0xedb88320;
const LARGEST_OUTPUT = 500_000_000;
export const METHODS = {
  compress: zlib.deflateSync,
  decompress: zlib.inflateSync,
  deflate: zlib.deflateRawSync,
  gunzip: zlib.gunzipSync,
  gzip: zlib.gzipSync,
  inflate: zlib.inflateRawSync,
};
export const MODES = ['compress', 'decompress', 'deflate', 'gunzip', 'gzip', 'inflate'] as const;

export type Mode = (typeof MODES)[number];

function startValue(value: Value): number {
  return Number(BigInt.asUintN(32, BigInt(toInteger(value))));
}

export function adler32(data: Value, start: Value = 1): number {
  let [low, high] = [startValue(start) & 0xffff, startValue(start) >>> 16];
  for (const byte of toBytes(data)) {
    low = (low + byte) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

export function crc32(data: Value, start: Value = 0): number {
  let sum = ~startValue(start);
  for (const byte of toBytes(data)) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (CRC_POLYNOMIAL & -(sum & 1));
  }
  return ~sum >>> 0;
}

export function readLevel(given: Value | undefined): number | undefined {
  const level = given === undefined ? undefined : toSmallInteger(given);
  if (level !== undefined && (level < 0 || level > 9)) {
    throw new TclError('level must be 0 to 9', 'TCL VALUE COMPRESSIONLEVEL');
  }
  return level;
}

export function compress(
  method: typeof zlib.gzipSync,
  data: Value,
  level: Value | undefined,
): Value {
  return ByteArray.of(method(toBytes(data), { level: readLevel(level) }));
}

export function expand(
  method: typeof zlib.gunzipSync,
  data: Value,
  options?: zlib.ZlibOptions,
): Value {
  try {
    return ByteArray.of(method(toBytes(data), { ...options, maxOutputLength: LARGEST_OUTPUT }));
  } catch (error) {
    throw new TclError('data error', 'TCL ZLIB DATA').advise(() => `: ${causeOf(error)}`);
  }
}
