/** `fconfigure`. */
import type { Channel, Translation } from '../io/channel';
import { channelNamed } from '../io/channel-table';
import { BINARY, encodingNamed } from '../io/encodings';
import { ScriptedDevice, type ChannelHandler } from '../io/scripted-devices';
import { findChoice } from '../values/choices';
import { toBoolean, toItems, toSmallInteger, toTexts } from '../values/convert';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { fromBoolean, toText, type Value } from '../values/value';
import { Misuse, type Builtin } from './builtin';

interface Setting {
  get(channel: Channel): Value;
  set(channel: Channel, value: Value): void;
}

const LARGEST_BUFFER = 1 << 20;

/** A channel that both reads and writes has two values for some settings. */
function byDirection({ access }: Channel, input: string, output: string): Value {
  return listOf([...(access.reads ? [input] : []), ...(access.writes ? [output] : [])]);
}

function readTranslation(name: string, native: Translation): Translation {
  if (name === 'binary') return 'lf';
  if (name === 'platform') return process.platform === 'win32' ? 'crlf' : 'lf';
  if (name === 'auto') return native;
  if (name === 'lf' || name === 'cr' || name === 'crlf') return name;
  throw new TclError(
    'bad value for -translation: must be one of auto, binary, cr, lf, crlf, or platform',
  );
}

function setTranslation(channel: Channel, value: Value): void {
  const names = toTexts(value);
  if (names.length < 1 || names.length > 2) {
    throw new TclError('bad value for -translation: must be a one or two element list');
  }
  const [input, output = input] = names;
  const translations = [
    readTranslation(input, 'auto'),
    readTranslation(output, readTranslation('platform', 'lf')),
  ];
  if (names.includes('binary')) channel.makeBinary();
  [channel.inputTranslation, channel.outputTranslation] = translations;
}

function handlerOf({ base }: Channel): ChannelHandler | undefined {
  return base instanceof ScriptedDevice ? base.handler : undefined;
}

const SETTINGS: Readonly<Record<string, Setting>> = {
  '-blocking': {
    get: ({ blocking }) => fromBoolean(blocking),
    set: (channel, value) => {
      channel.blocking = toBoolean(value);
      handlerOf(channel)?.callIfThere('blocking', fromBoolean(channel.blocking));
    },
  },
  '-buffering': {
    get: ({ buffering }) => buffering,
    set: (channel, value) => {
      const buffering = findChoice(toText(value), ['full', 'line', 'none'] as const);
      if (!buffering) {
        throw new TclError('bad value for -buffering: must be one of full, line, or none');
      }
      channel.buffering = buffering;
    },
  },
  '-buffersize': {
    get: ({ bufferSize }) => bufferSize,
    set: (channel, value) =>
      (channel.bufferSize = Math.max(1, Math.min(LARGEST_BUFFER, toSmallInteger(value)))),
  },
  '-encoding': {
    get: ({ encoding }) => encoding.name,
    set: (channel, value) => {
      const name = toText(value);
      channel.encoding = name === 'binary' || name === '' ? BINARY : encodingNamed(name);
    },
  },
  '-eofchar': {
    get: (channel) => byDirection(channel, channel.endCharacter, ''),
    set: (channel, value) => (channel.endCharacter = toTexts(value).at(0)?.charAt(0) ?? ''),
  },
  '-translation': {
    get: (channel) => byDirection(channel, channel.inputTranslation, channel.outputTranslation),
    set: setTranslation,
  },
};

function settingNamed(channel: Channel, value: Value): Setting {
  const names = Object.keys(SETTINGS);
  const name = findChoice(toText(value), names);
  if (name !== undefined) return SETTINGS[name];
  const handler = handlerOf(channel);
  if (handler?.has('cget') || handler?.has('configure')) {
    return {
      get: () => handler.call('cget', value),
      set: (_, setting) => handler.call('configure', value, setting),
    };
  }
  const choices = `${names.slice(0, -1).join(', ')}, or ${names.at(-1)}`;
  throw new TclError(`bad option "${toText(value)}": should be one of ${choices}`);
}

export const FCONFIGURE: Builtin = {
  usage: 'fconfigure channelId ?-option value ...?',
  summary: 'Gives or changes the settings of a channel.',
  example: 'set f [open data.bin w]; fconfigure $f -translation binary; close $f',
  options: {
    '-blocking boolean': 'If false, reading a pipe gives only what has arrived.',
    '-buffering mode': 'When output is passed on: full, line or none.',
    '-buffersize bytes': 'How much output may wait.',
    '-encoding name': 'How characters are stored as bytes.',
    '-eofchar character': 'Input ends at this character.',
    '-translation mode': 'Line ends: auto, binary, cr, crlf or lf.',
  },
  run: (tcl, [name, ...args]) => {
    if (args.length > 1 && args.length % 2 !== 0) throw new Misuse();
    const channel = channelNamed(tcl, name);
    if (args.length === 1) return settingNamed(channel, args[0]).get(channel);
    if (args.length === 0) {
      const shown = (option: string, value: Value): Value => {
        const items = /-eofchar|-translation/.test(option) ? toTexts(value) : [];
        return items.length === 1 ? items[0] : value;
      };
      const own = toItems(handlerOf(channel)?.callIfThere('cgetall') ?? '');
      return listOf(
        Object.entries(SETTINGS)
          .flatMap(([option, { get }]) => [option, shown(option, get(channel))])
          .concat(own),
      );
    }
    for (let index = 0; index < args.length; index += 2) {
      settingNamed(channel, args[index]).set(channel, args[index + 1]);
    }
    return '';
  },
};
