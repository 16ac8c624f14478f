import zlib from 'node:zlib';
import { causeOf } from '../../errors';
import { channelNamed } from '../io/channel-table';
import type { Device } from '../io/devices';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { toInteger, toSmallInteger } from '../values/convert';
import { TclError } from '../values/tcl-error';
import { ByteArray, toBytes, toText, type Value } from '../values/value';
import { absentSubcommand } from './absent';
import { direct, type Builtin, type BuiltinEnsemble } from './builtin';
import { optionReader } from './options';

const ADLER_MODULUS = 65521;
const CRC_POLYNOMIAL = 0xedb88320;
const LARGEST_OUTPUT = 500_000_000;
const METHODS = {
  compress: zlib.deflateSync,
  decompress: zlib.inflateSync,
  deflate: zlib.deflateRawSync,
  gunzip: zlib.gunzipSync,
  gzip: zlib.gzipSync,
  inflate: zlib.inflateRawSync,
};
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
  if (level !== undefined && (level < 0 || level > 9)) {
    throw new TclError('level must be 0 to 9', 'TCL VALUE COMPRESSIONLEVEL');
  }
  return ByteArray.of(method(toBytes(data), { level }));
}

function expand(method: typeof zlib.gunzipSync, data: Value): Value {
  try {
    return ByteArray.of(method(toBytes(data), { maxOutputLength: LARGEST_OUTPUT }));
  } catch (error) {
    throw new TclError('data error', 'TCL ZLIB DATA').advise(() => `: ${causeOf(error)}`);
  }
}

function expander(usage: string, packer: string, method: typeof zlib.gunzipSync): Builtin {
  return direct({
    usage,
    summary: `Undoes \`zlib ${packer}\`.`,
    example: `zlib ${usage.split(' ')[0]} [zlib ${packer} muon]`,
    pure: (data) => expand(method, data),
  });
}

/** The whole stream is converted at once: at the first read, or on closing. */
function convertingDevice(
  inner: Device,
  convert: (bytes: string) => string,
  expands: boolean,
): Device {
  let written = '';
  return {
    read: () => {
      let bytes = '';
      for (let more = inner.read?.(); more; more = inner.read?.()) bytes += more;
      return bytes === '' ? '' : convert(bytes);
    },
    write: (bytes) => (written += bytes),
    close: () => {
      if (!expands) inner.write?.(convert(written));
      inner.close?.();
    },
  };
}

function push(tcl: Runtime, [given, name, ...args]: Value[]): Value {
  const mode = choose(
    given,
    ['compress', 'decompress', 'deflate', 'gunzip', 'gzip', 'inflate'],
    'mode',
  );
  const level = readGzipOptions(args).get('-level');
  const expands = mode === 'decompress' || mode === 'gunzip' || mode === 'inflate';
  const channel = channelNamed(tcl, name).require(expands ? 'reads' : 'writes');
  channel.flush();
  if (channel.pendingInput > 0) channel.seek(0, 'current');
  const convert = (bytes: string): string =>
    toText(expands ? expand(METHODS[mode], bytes) : compress(METHODS[mode], bytes, level));
  channel.device = convertingDevice(channel.device, convert, expands);
  channel.access = { reads: expands, writes: !expands };
  return channel.name;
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
      pure: (data, level?: Value) => compress(METHODS.compress, data, level),
    }),
    direct({
      usage: 'deflate data ?level?',
      summary: 'Compresses to a bare deflate stream.',
      example: 'zlib deflate muon',
      pure: (data, level?: Value) => compress(METHODS.deflate, data, level),
    }),
    direct({
      usage: 'gzip data ?-level level?',
      summary: 'Compresses to the format of `.gz` files.',
      example: 'zlib gzip muon -level 9',
      options: GZIP_OPTIONS,
      pure: (data, ...args) => compress(METHODS.gzip, data, readGzipOptions(args).get('-level')),
    }),
    expander('decompress data ?bufferSize?', 'compress', METHODS.decompress),
    expander('inflate data ?bufferSize?', 'deflate', METHODS.inflate),
    expander('gunzip data', 'gzip', METHODS.gunzip),
    {
      usage: 'push mode channelId ?-level level?',
      summary:
        'Makes a channel expand what is read (gunzip, inflate, decompress) or compress what is written.',
      example: 'set f [zlib push gzip [open table.gz wb]]; puts $f "1 2"; close $f',
      options: GZIP_OPTIONS,
      run: push,
    },
    absentSubcommand('zlib', 'stream', 'compression streams'),
  ],
};
