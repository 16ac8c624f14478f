import zlib from 'node:zlib';
import { causeOf } from '../../errors';
import { toInteger, toSmallInteger } from '../values/convert';
import { TclError } from '../values/tcl-error';
import { ByteArray, toBytes, type Value } from '../values/value';
import { absentSubcommand } from './absent';
import { direct, type Builtin, type BuiltinEnsemble } from './builtin';
import { optionReader } from './options';

const ADLER_MODULUS = 65521;
const CRC_POLYNOMIAL = 0xedb88320;
const LARGEST_OUTPUT = 500_000_000;
const GZIP_OPTIONS = { '-level level': 'From 0 (quickest) to 9 (smallest).' };
const readGzipOptions = optionReader(GZIP_OPTIONS, { all: true });

function startValue(value: Value): number {
  return Number(BigInt.asUintN(32, BigInt(toInteger(value))));
}

function adler32(data: Value, start: Value = 1): number {
  let [low, high] = [startValue(start) & 0xffff, startValue(start) >>> 16];
  for (const byte of toBytes(data)) {
    low = (low + byte) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

function crc32(data: Value, start: Value = 0): number {
  let sum = ~startValue(start);
  for (const byte of toBytes(data)) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (CRC_POLYNOMIAL & -(sum & 1));
  }
  return ~sum >>> 0;
}

function compress(method: typeof zlib.gzipSync, data: Value, given: Value | undefined): Value {
  const level = given === undefined ? undefined : toSmallInteger(given);
  if (level !== undefined && (level < 0 || level > 9))
    throw new TclError('level must be 0 to 9', 'TCL VALUE COMPRESSIONLEVEL');
  return ByteArray.of(method(toBytes(data), { level }));
}

function expander(usage: string, packer: string, method: typeof zlib.gunzipSync): Builtin {
  return direct({
    usage,
    summary: `Undoes \`zlib ${packer}\`.`,
    example: `zlib ${usage.split(' ')[0]} [zlib ${packer} muon]`,
    pure: (data) => {
      try {
        return ByteArray.of(method(toBytes(data), { maxOutputLength: LARGEST_OUTPUT }));
      } catch (error) {
        throw new TclError('data error', 'TCL ZLIB DATA').advise(() => `: ${causeOf(error)}`);
      }
    },
  });
}

export const ZLIB: BuiltinEnsemble = {
  usage: 'zlib command ?arg ...?',
  summary: 'Compresses and expands binary strings, and works out checksums.',
  example: 'zlib gunzip [zlib gzip muon]',
  firstWord: 'command',
  subcommands: [
    direct({
      usage: 'adler32 data ?startValue?',
      summary: 'Gives the Adler-32 checksum.',
      example: 'zlib adler32 muon',
      pure: adler32,
    }),
    direct({
      usage: 'crc32 data ?startValue?',
      summary: 'Gives the CRC-32 checksum.',
      example: 'zlib crc32 muon',
      pure: crc32,
    }),
    direct({
      usage: 'compress data ?level?',
      summary: 'Compresses to the zlib format.',
      example: 'zlib compress muon',
      pure: (data, level?: Value) => compress(zlib.deflateSync, data, level),
    }),
    direct({
      usage: 'deflate data ?level?',
      summary: 'Compresses to a bare deflate stream.',
      example: 'zlib deflate muon',
      pure: (data, level?: Value) => compress(zlib.deflateRawSync, data, level),
    }),
    direct({
      usage: 'gzip data ?-level level?',
      summary: 'Compresses to the format of `.gz` files.',
      example: 'zlib gzip muon -level 9',
      options: GZIP_OPTIONS,
      pure: (data, ...args) => compress(zlib.gzipSync, data, readGzipOptions(args).get('-level')),
    }),
    expander('decompress data ?bufferSize?', 'compress', zlib.inflateSync),
    expander('inflate data ?bufferSize?', 'deflate', zlib.inflateRawSync),
    expander('gunzip data', 'gzip', zlib.gunzipSync),
    absentSubcommand('zlib', 'push', 'stacked channels; read the whole file and use zlib gunzip'),
    absentSubcommand('zlib', 'stream', 'compression streams'),
  ],
};
