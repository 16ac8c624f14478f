import { ChannelTable, channelNamed } from '../io/channel-table';
import { systemError, trySystem } from '../io/system';
import { EventLoop } from '../runtime/event-loop';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { asNumeric, toSmallInteger } from '../values/convert';
import { filterByGlob } from '../values/glob-match';
import { listOf } from '../values/list';
import { formatList } from '../values/list-syntax';
import { isInteger } from '../values/numbers';
import { TclError } from '../values/tcl-error';
import { fromBoolean, likeValue, toText, type Value } from '../values/value';
import { Misuse, nameOf, optionalText, type Builtin, type Declaration } from './builtin';
import { FCONFIGURE } from './channel-options';
import { optionReader, takeFlag } from './options';
import { SCRIPTED_CHANNEL_SUBCOMMANDS } from './scripted-channels';

const COPY_SIZE = 1 << 20;
const COPY_OPTIONS = {
  '-size count': 'Copy at most this many characters.',
  '-command callback': 'Called from the event loop with the count, once the copy is done.',
};
const readCopyOptions = optionReader(COPY_OPTIONS, { all: true });

/** A script that opens a file of two lines as `$f`, runs `script` and closes it. */
function withSample(script: string): string {
  return `set f [open sample.txt w+]; puts $f "1 2\\n3 4"; seek $f 0; ${script}; close $f`;
}

function puts(tcl: Runtime, args: Value[]): Value {
  const endsLine = args.length === 1 || !takeFlag(args, '-nonewline');
  const hasOldFlag = args.length === 3 && toText(args[2]) === 'nonewline';
  if (args.length > 2 && !hasOldFlag) throw new Misuse();
  const [name, text] = args.length === 1 ? ['stdout', args[0]] : args;
  channelNamed(tcl, name).write(endsLine && !hasOldFlag ? `${toText(text)}\n` : toText(text));
  return '';
}

function read(tcl: Runtime, args: Value[]): Value {
  const dropsLineEnd = takeFlag(args, '-nonewline');
  if (args.length === 0 || args.length > (dropsLineEnd ? 1 : 2)) throw new Misuse();
  const channel = channelNamed(tcl, args[0]);
  if (args.length === 2) {
    const count = asNumeric(args[1]);
    if (isInteger(count) && count >= 0) return channel.read(Number(count));
    throw new TclError(
      `expected non-negative integer but got "${toText(args[1])}"`,
      'TCL VALUE NUMBER',
    );
  }
  const all = channel.read();
  return dropsLineEnd && toText(all).endsWith('\n')
    ? likeValue(all, toText(all).slice(0, -1))
    : all;
}

function close(tcl: Runtime, [name, direction]: Value[]): Value {
  const channel = channelNamed(tcl, name);
  if (direction !== undefined) {
    const use = choose(direction, ['read', 'write'], 'direction') === 'read' ? 'reads' : 'writes';
    channel.require(use).flush();
    if (use === 'writes') channel.device.endWriting?.();
    channel.access = { ...channel.access, [use]: false };
    if (channel.access.reads || channel.access.writes) return '';
  }
  tcl.state(ChannelTable).open.delete(channel.name);
  channel.close();
  return '';
}

function copy(tcl: Runtime, [from, to, ...args]: Value[]): Value {
  const options = readCopyOptions(args);
  const [input, output] = [channelNamed(tcl, from), channelNamed(tcl, to).require('writes')];
  const size = toSmallInteger(options.get('-size') ?? -1);
  const limit = size < 0 ? Infinity : size;
  let count = 0;
  do {
    const text = toText(input.readFully(Math.min(COPY_SIZE, limit - count)));
    output.write(text);
    count += text.length;
  } while (count < limit && !input.isAtEnd);
  output.flush();
  const callback = options.get('-command');
  if (callback === undefined) return count;
  tcl.state(EventLoop).schedule(`${toText(callback)} ${formatList([count])}`, 0);
  return '';
}

/** These are commands of their own, and also subcommands of `chan`. */
const COMMANDS: readonly Builtin[] = [
  {
    usage: 'puts ?-nonewline? ?channelId? string',
    summary: 'Writes a line to standard output or to a channel.',
    example: 'puts "mass = [expr {2 * 45.6}] GeV"',
    options: { '-nonewline': 'Leave out the line end.' },
    run: puts,
  },
  {
    usage: 'gets channelId ?varName?',
    summary: 'Reads a line. With a variable, gives its length, or -1 at the end.',
    example: withSample('while {[gets $f line] >= 0} {puts $line}'),
    run: (tcl, [name, variable]) => {
      const line = channelNamed(tcl, name).readLine();
      if (variable === undefined) return line ?? '';
      tcl.frame.set(toText(variable), line ?? '');
      return line === undefined ? -1 : toText(line).length;
    },
  },
  {
    usage: 'read ?-nonewline? channelId ?numChars?',
    summary: 'Reads the rest of a channel, or a number of characters.',
    example: withSample('puts [read $f]'),
    options: { '-nonewline': 'Drop a last line end.' },
    run: read,
  },
  {
    usage: 'close channelId ?direction?',
    summary: 'Closes a channel, or its `read` or `write` side.',
    example: 'close [open empty.txt w]',
    run: close,
  },
  {
    usage: 'eof channelId',
    summary: 'Tells whether the last read met the end of a channel.',
    example: withSample('read $f; puts [eof $f]'),
    run: (tcl, [name]) => fromBoolean(channelNamed(tcl, name).isAtEnd),
  },
  {
    usage: 'flush channelId',
    summary: 'Passes on the output that is waiting in a channel.',
    example: 'puts -nonewline working; flush stdout',
    run: (tcl, [name]) => {
      channelNamed(tcl, name).require('writes').flush();
      return '';
    },
  },
  {
    usage: 'seek channelId offset ?origin?',
    summary: 'Moves to a byte of a file, counted from its `start`, `current` position or `end`.',
    example: withSample('seek $f -4 end; puts [gets $f]'),
    run: (tcl, [name, offset, origin = 'start']) => {
      channelNamed(tcl, name).seek(
        toSmallInteger(offset),
        choose(origin, ['start', 'current', 'end'], 'origin'),
      );
      return '';
    },
  },
  {
    usage: 'tell channelId',
    summary: 'Gives the position in a file, in bytes.',
    example: withSample('gets $f; puts [tell $f]'),
    run: (tcl, [name]) => channelNamed(tcl, name).tell(),
  },
  {
    usage: 'fblocked channelId',
    summary: 'Tells whether the last read of a non-blocking pipe was cut short for want of input.',
    example: 'fblocked stdin',
    run: (tcl, [name]) => fromBoolean(channelNamed(tcl, name).require('reads').isBlocked),
  },
  {
    usage: 'fcopy input output ?-size size? ?-command callback?',
    summary: 'Copies from one channel to another.',
    example: withSample('fcopy $f stdout'),
    options: COPY_OPTIONS,
    run: copy,
  },
  {
    usage: 'fileevent channelId event ?script?',
    summary:
      'Sets the script that the event loop runs while a channel is `readable` or `writable`.',
    example: withSample('fileevent $f readable {set line [gets $f]}; vwait line'),
    run: (tcl, [name, given, script]) => {
      const event = choose(given, ['readable', 'writable'], 'event name');
      const { handlers, access, base } = channelNamed(tcl, name);
      if (!access[event === 'readable' ? 'reads' : 'writes']) {
        throw new TclError(`channel is not ${event}`);
      }
      if (script === undefined) return handlers.get(event) ?? '';
      if (toText(script) === '') handlers.delete(event);
      else handlers.set(event, script);
      base.watchEvents?.([...handlers.keys()]);
      return '';
    },
  },
  FCONFIGURE,
];

const NAMES_IN_CHAN: Readonly<Record<string, string>> = {
  fblocked: 'blocked',
  fconfigure: 'configure',
  fcopy: 'copy',
  fileevent: 'event',
};

function inChan(command: Builtin): Builtin {
  const name = nameOf(command);
  return { ...command, usage: command.usage.replace(name, NAMES_IN_CHAN[name] ?? name) };
}

export const CHANNEL_NAMES: Builtin = {
  usage: 'names ?pattern?',
  summary: 'Lists the open channels.',
  example: 'chan names std*',
  run: (tcl, [pattern]) =>
    listOf(filterByGlob(tcl.state(ChannelTable).open.keys(), optionalText(pattern))),
};

const ONLY_IN_CHAN: readonly Builtin[] = [
  CHANNEL_NAMES,
  {
    usage: 'pending mode channelId',
    summary: 'Counts the bytes of `input` or `output` that wait in a channel.',
    example: 'chan pending output stdout',
    run: (tcl, [mode, name]) => {
      const { access, pendingInput, pendingOutput } = channelNamed(tcl, name);
      if (choose(mode, ['input', 'output'], 'mode') === 'input') {
        return access.reads ? pendingInput : -1;
      }
      return access.writes ? pendingOutput : -1;
    },
  },
  {
    usage: 'truncate channelId ?length?',
    summary: 'Cuts a file to a length, or at the current position.',
    example: withSample('chan truncate $f 4'),
    run: (tcl, [name, given]) => {
      const channel = channelNamed(tcl, name).require('writes');
      const length = given === undefined ? channel.tell() : toSmallInteger(given);
      const lead = `error during truncate on "${channel.name}"`;
      if (length < 0 || !channel.device.truncate) throw systemError(lead, 'EINVAL');
      channel.seek(0, 'current');
      trySystem(lead, () => channel.device.truncate?.(length));
      return '';
    },
  },
  ...SCRIPTED_CHANNEL_SUBCOMMANDS,
];

export const CHANNEL_COMMANDS: readonly Declaration[] = [
  ...COMMANDS,
  {
    usage: 'chan subcommand ?arg ...?',
    summary: 'Reads, writes and sets up channels.',
    example: 'chan puts stdout hello',
    subcommands: [...COMMANDS.map(inChan), ...ONLY_IN_CHAN],
  },
];
