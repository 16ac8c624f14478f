/** `zlib stream`. Node's streams are asynchronous, so these are built on its one-shot calls. */
import zlib from 'node:zlib';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { toSmallInteger } from '../values/convert';
import { TclError, WrongArguments } from '../values/tcl-error';
import { ByteArray, fromBoolean, toBytes, toText, type Value } from '../values/value';
import type { Builtin } from './builtin';
import { optionReader } from './options';
import { adler32, crc32, expand, METHODS, MODES, readLevel, type Mode } from './zlib-methods';

const STREAM_OPTIONS = { '-level level': 'From 0 (quickest) to 9 (smallest).' };
const readStreamOptions = optionReader(STREAM_OPTIONS, { all: true });
const readPutOptions = optionReader(
  { '-finalize': '', '-flush': '', '-fullflush': '' },
  { all: true, keep: 1 },
);
const ACTIONS = [
  'add',
  'checksum',
  'close',
  'eof',
  'finalize',
  'flush',
  'fullflush',
  'get',
  'put',
  'reset',
] as const;
const UNFINISHED = { finishFlush: zlib.constants.Z_SYNC_FLUSH };
/** For each packing mode, how many bytes stand before and after the deflated data. */
const WRAPPERS: Partial<Record<Mode, readonly [head: number, tail: number]>> = {
  compress: [2, 4],
  deflate: [0, 0],
  gzip: [10, 8],
};

class Stream {
  private input = '';
  private output = '';
  /** How much of the input has been converted, and how much of the output fetched. */
  private converted = 0;
  private fetched = 0;
  private isFinished = false;

  constructor(
    private readonly mode: Mode,
    private readonly level: number | undefined,
  ) {}

  get isAtEnd(): boolean {
    return this.isFinished && this.fetched === this.output.length;
  }

  get checksum(): number {
    const plain = WRAPPERS[this.mode] ? this.input : this.output;
    return this.mode === 'gzip' || this.mode === 'gunzip' ? crc32(plain) : adler32(plain);
  }

  put(data: Value, ending: string | undefined): void {
    const wrapper = WRAPPERS[this.mode];
    if (wrapper && this.isFinished) {
      throw new TclError('already past compressed stream end', 'TCL ZIP CLOSED');
    }
    this.input += toBytes(data).toString('latin1');
    if (wrapper && ending) this.pack(wrapper, ending.endsWith('finalize'));
  }

  get(count: number): Value {
    if (!WRAPPERS[this.mode] && this.converted < this.input.length) this.unpack();
    const bytes = this.output.slice(this.fetched, count < 0 ? undefined : this.fetched + count);
    this.fetched += bytes.length;
    return new ByteArray(bytes);
  }

  /** Deflated pieces that end on a flush may follow one another. */
  private pack([head, tail]: readonly [number, number], isLast: boolean): void {
    const wrapped = (plain: string): string =>
      METHODS[this.mode](toBytes(plain), { level: this.level }).toString('latin1');
    if (this.output === '') this.output = wrapped('').slice(0, head);
    const options = { level: this.level, ...(isLast ? {} : UNFINISHED) };
    const piece = toBytes(this.input.slice(this.converted));
    this.output += zlib.deflateRawSync(piece, options).toString('latin1');
    if (isLast && tail > 0) this.output += wrapped(this.input).slice(-tail);
    this.converted = this.input.length;
    this.isFinished = isLast;
  }

  private unpack(): void {
    const method = METHODS[this.mode];
    try {
      this.output = toText(expand(method, this.input));
      this.isFinished = true;
    } catch (error) {
      if (!(error instanceof TclError)) throw error;
      this.output = toText(expand(method, this.input, UNFINISHED));
    }
    this.converted = this.input.length;
  }
}

class Numbering {
  streams = 0;
}

function feed(stream: Stream, args: Value[], usage: string): void {
  if (args.length === 0) throw new WrongArguments(`${usage} ?-option...? data`);
  const ending = [...readPutOptions(args).keys()].at(0);
  stream.put(args[0], ending);
}

function defineStream(tcl: Runtime, makeStream: () => Stream): Value {
  let stream = makeStream();
  const run = (_: Runtime, [given, ...args]: Value[], name: Value): Value => {
    if (given === undefined) throw new WrongArguments(`${toText(name)} option data ?...?`);
    const action = choose(given, ACTIONS);
    if (action === 'checksum') return stream.checksum;
    if (action === 'eof') return fromBoolean(stream.isAtEnd);
    if (action === 'get') return stream.get(toSmallInteger(args[0] ?? -1));
    if (action === 'add' || action === 'put') feed(stream, args, `${toText(name)} ${action}`);
    else if (action === 'close') tcl.commands.remove(command);
    else if (action === 'reset') stream = makeStream();
    else stream.put('', action);
    return action === 'add' ? stream.get(-1) : '';
  };
  const tail = `streamcmd_${++tcl.state(Numbering).streams}`;
  const command = tcl.commands.define(tcl.global.create('tcl::zlib'), tail, { run });
  return command.fullName;
}

export const ZLIB_STREAM: Builtin = {
  usage: 'stream mode ?-level level?',
  summary: 'Makes a command that compresses or expands piece by piece, with `put` and `get`.',
  example: 'set s [zlib stream gzip]; $s put muon; $s finalize; puts [zlib gunzip [$s get]]',
  options: STREAM_OPTIONS,
  run: (tcl, [given, ...args]) => {
    const mode = choose(given, MODES, 'mode');
    const level = readLevel(readStreamOptions(args).get('-level'));
    return defineStream(tcl, () => new Stream(mode, level));
  },
};
