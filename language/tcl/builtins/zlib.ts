import { channelNamed } from '../io/channel-table';
import type { Device } from '../io/devices';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { toText, type Value } from '../values/value';
import { direct, type Builtin, type BuiltinEnsemble } from './builtin';
import { optionReader } from './options';
import { adler32, compress, crc32, expand, METHODS, MODES } from './zlib-methods';
import { ZLIB_STREAM } from './zlib-stream';

const GZIP_OPTIONS = { '-level level': 'From 0 (quickest) to 9 (smallest).' };
const readGzipOptions = optionReader(GZIP_OPTIONS, { all: true });

function expander(usage: string, packer: string, method: typeof METHODS.gunzip): Builtin {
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
    },
  };
}

function push(tcl: Runtime, [given, name, ...args]: Value[]): Value {
  const mode = choose(given, MODES, 'mode');
  const level = readGzipOptions(args).get('-level');
  const expands = mode === 'decompress' || mode === 'gunzip' || mode === 'inflate';
  const channel = channelNamed(tcl, name).require(expands ? 'reads' : 'writes');
  const convert = (bytes: string): string =>
    toText(expands ? expand(METHODS[mode], bytes) : compress(METHODS[mode], bytes, level));
  channel.push((below) => convertingDevice(below, convert, expands));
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
    ZLIB_STREAM,
  ],
};
