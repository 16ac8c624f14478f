import fs from 'node:fs';
import type { Channel } from '../io/channel';
import { ChannelTable } from '../io/channel-table';
import { FileDevice, type Access, type Device } from '../io/devices';
import { RunningPipeline } from '../io/pipeline';
import { parsePipeline } from '../io/pipeline-syntax';
import { nativePath, trySystem } from '../io/system';
import type { Runtime } from '../runtime/runtime';
import { listAlternatives } from '../values/choices';
import { toSmallInteger, toTexts } from '../values/convert';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Builtin } from './builtin';

const { constants } = fs;
const FLAGS: Readonly<Record<string, number>> = {
  RDONLY: constants.O_RDONLY,
  WRONLY: constants.O_WRONLY,
  RDWR: constants.O_RDWR,
  APPEND: constants.O_APPEND,
  BINARY: 0,
  CREAT: constants.O_CREAT,
  EXCL: constants.O_EXCL,
  NOCTTY: constants.O_NOCTTY,
  NONBLOCK: constants.O_NONBLOCK,
  TRUNC: constants.O_TRUNC,
};
const SHORT_MODES: Readonly<Record<string, string>> = {
  r: 'RDONLY',
  'r+': 'RDWR',
  w: 'WRONLY CREAT TRUNC',
  'w+': 'RDWR CREAT TRUNC',
  a: 'WRONLY CREAT APPEND',
  'a+': 'RDWR CREAT APPEND',
};
const DEFAULT_PERMISSIONS = 0o666;

function readMode(value: Value): string[] {
  const text = toText(value);
  if (/^[a-z]/.test(text)) {
    if (!/^[rwa](\+?b?|b\+)$/.test(text)) throw new TclError(`illegal access mode "${text}"`);
    return [
      ...SHORT_MODES[text.replace('b', '')].split(' '),
      ...(text.includes('b') ? ['BINARY'] : []),
    ];
  }
  const names = toTexts(value);
  const strange = names.find((name) => !Object.hasOwn(FLAGS, name));
  if (strange !== undefined) {
    throw new TclError(
      `invalid access mode "${strange}": must be ${listAlternatives(Object.keys(FLAGS))}`,
    );
  }
  if (!names.some((name) => /RDONLY|WRONLY|RDWR/.test(name))) {
    throw new TclError('access mode must include either RDONLY, WRONLY, or RDWR');
  }
  return names;
}

function pipeDevice(tcl: Runtime, command: string, access: Access): Device {
  const pipeline = parsePipeline(toTexts(command));
  if (!access.reads) pipeline.output ??= { kind: 'channel', target: 'stdout' };
  const running = new RunningPipeline(tcl, pipeline);
  if (!access.writes) running.endWriting();
  return running;
}

export function openChannel(
  tcl: Runtime,
  name: string,
  mode: Value,
  permissions = DEFAULT_PERMISSIONS,
): Channel {
  const flags = readMode(mode);
  const access = { reads: !flags.includes('WRONLY'), writes: !flags.includes('RDONLY') };
  const openFile = (): Device => {
    const bits = flags.reduce((all, flag) => all | FLAGS[flag], 0);
    const device = new FileDevice(
      fs.openSync(nativePath(tcl, name), bits, permissions),
      flags.includes('APPEND'),
    );
    if (flags.includes('APPEND')) device.seek(0, 'end');
    return device;
  };
  const device = name.startsWith('|')
    ? pipeDevice(tcl, name.slice(1), access)
    : trySystem(`couldn't open "${name}"`, openFile);
  const channel = tcl.state(ChannelTable).add(device, access);
  if (flags.includes('BINARY')) channel.makeBinary();
  return channel;
}

export const OPEN: Builtin = {
  usage: 'open fileName ?access? ?permissions?',
  summary:
    'Opens a file, or a program after `|`, to read (r), write (w) or append (a), and gives a channel.',
  example: 'set f [open results.txt w]; puts $f "chi2 1.3"; close $f',
  run: (tcl, [name, mode = 'r', permissions = DEFAULT_PERMISSIONS]) =>
    openChannel(tcl, toText(name), mode, toSmallInteger(permissions)).name,
};
