/** `binary encode` and `binary decode`. */
import { toSmallInteger } from '../values/convert';
import { TclError } from '../values/tcl-error';
import { ByteArray, toBytes, toText, type Value } from '../values/value';
import { Misuse, type Builtin, type BuiltinEnsemble } from './builtin';
import { optionReader } from './options';

const WRAP_OPTIONS = {
  '-maxlen length': 'Break lines at this length.',
  '-wrapchar text': 'What ends a line.',
};
const STRICT_OPTIONS = { '-strict': 'White space and stray characters are errors.' };
const readWrapOptions = optionReader(WRAP_OPTIONS, { keep: 1, all: true });
const readStrictOptions = optionReader(STRICT_OPTIONS, { keep: 1, all: true });

const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const UU_LINE_LENGTH = 61;

function pieces(text: string, length: number): string[] {
  return Array.from({ length: Math.ceil(text.length / length) }, (_, at) =>
    text.slice(at * length, (at + 1) * length),
  );
}

function uuDigit(sixBits: number): string {
  return String.fromCharCode(32 + (sixBits || 64));
}

function uuValue(digit: string): number {
  return (digit.charCodeAt(0) - 32) & 63;
}

function uuencodeLine(bytes: string): string {
  const digits = [...toBytes(bytes).toString('base64').replaceAll('=', '')];
  return (
    uuDigit(bytes.length) + digits.map((digit) => uuDigit(BASE64_DIGITS.indexOf(digit))).join('')
  );
}

function uudecodeLine(line: string): Buffer {
  const digits = Array.from(line.slice(1), (digit) => BASE64_DIGITS[uuValue(digit)]);
  return Buffer.from(digits.join(''), 'base64').subarray(0, uuValue(line));
}

function wrappingEncoder(
  name: string,
  defaultLength: number,
  encode: (data: Value, length: number, lineEnd: string) => string,
): Builtin {
  return {
    usage: `${name} ?-maxlen len? ?-wrapchar char? data`,
    summary: `Writes bytes as ${name} text.`,
    example: `binary encode ${name} muon`,
    options: WRAP_OPTIONS,
    run: (_, args) => {
      if (args.length % 2 === 0) throw new Misuse();
      const options = readWrapOptions(args);
      const length = toSmallInteger(options.get('-maxlen') ?? defaultLength);
      const isAllowed = name === 'base64' ? length >= 0 : length >= 5 && length <= 85;
      if (!isAllowed) {
        throw new TclError('line length out of range', 'TCL BINARY ENCODE LINE_LENGTH');
      }
      return encode(args[0], length, toText(options.get('-wrapchar') ?? '\n'));
    },
  };
}

/** `stray` finds the first character that is not allowed, with or without -strict. */
function decoder(
  name: string,
  digit: string,
  stray: (isStrict: boolean) => RegExp | undefined,
  decode: (text: string) => Buffer,
): Builtin {
  return {
    usage: `${name} ?options? data`,
    summary: `Reads ${name} text as bytes.`,
    example: `binary decode ${name} [binary encode ${name} muon]`,
    options: STRICT_OPTIONS,
    run: (_, args) => {
      const pattern = stray(readStrictOptions(args).has('-strict'));
      const text = toText(args[0]);
      const found = pattern?.exec(text);
      if (found) {
        throw new TclError(
          `invalid ${digit} "${found[0]}" at position ${found.index}`,
          'TCL BINARY DECODE INVALID',
        );
      }
      return ByteArray.of(decode(text));
    },
  };
}

export const BINARY_ENCODE: BuiltinEnsemble = {
  usage: 'encode subcommand ?arg ...?',
  summary: 'Writes bytes as `base64`, `hex` or `uuencode` text.',
  example: 'binary encode hex muon',
  subcommands: [
    wrappingEncoder('base64', 0, (data, length, lineEnd) => {
      const text = toBytes(data).toString('base64');
      return length === 0 ? text : pieces(text, length).join(lineEnd);
    }),
    {
      usage: 'hex data',
      summary: 'Writes bytes as pairs of hexadecimal digits.',
      example: 'binary encode hex muon',
      run: (_, [data]) => toBytes(data).toString('hex'),
    },
    wrappingEncoder('uuencode', UU_LINE_LENGTH, (data, length, lineEnd) => {
      const lines = pieces(toText(data), 3 * Math.floor((length - 1) / 4));
      return lines.map((line) => uuencodeLine(line) + lineEnd).join('');
    }),
  ],
};

export const BINARY_DECODE: BuiltinEnsemble = {
  usage: 'decode subcommand ?arg ...?',
  summary: 'Reads `base64`, `hex` or `uuencode` text as bytes.',
  example: 'binary decode hex 6d75',
  subcommands: [
    decoder(
      'base64',
      'base64 character',
      (isStrict) => (isStrict ? /[^a-z\d+/=]/i : undefined),
      (text) => Buffer.from(text.replace(/[^a-z\d+/=]/gi, ''), 'base64'),
    ),
    decoder(
      'hex',
      'hexadecimal digit',
      (isStrict) => (isStrict ? /[^\da-f]/i : /[^\da-f\s]/i),
      (text) => Buffer.from(text.replace(/\s/g, ''), 'hex'),
    ),
    decoder(
      'uuencode',
      'uuencode character',
      (isStrict) => (isStrict ? /[^ -`\n]/ : /[^ -`\s]/),
      (text) => Buffer.concat(text.split(/[\t-\r]+/).map(uudecodeLine)),
    ),
  ],
};
