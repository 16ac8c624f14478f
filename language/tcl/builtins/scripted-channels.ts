/** The subcommands of `chan` that make channels, or put a transform on one. */
import { Channel } from '../io/channel';
import { channelNamed, ChannelTable } from '../io/channel-table';
import { memoryPipe } from '../io/memory-pipe';
import { ChannelHandler, ScriptedDevice, transformingDevice } from '../io/scripted-devices';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { toItems } from '../values/convert';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Builtin } from './builtin';

const SAMPLE_SOURCE =
  'proc ones {method args} {switch $method initialize {list initialize finalize watch read} read {return "1\\n"}}; set f [chan create read ones]';
const SAMPLE_TRANSFORM =
  'proc loud {method f {data ""}} {if {$method eq "initialize"} {list initialize finalize write} else {string toupper $data}}; chan push stdout loud; puts muon; chan pop stdout';

class Numbering {
  channels = 0;
  transforms = 0;
}

function readDirections(list: Value, what: string): ('read' | 'write')[] {
  const items = toItems(list);
  if (items.length === 0) throw new TclError(`bad ${what} list: is empty`);
  return items.map((item) => choose(item, ['read', 'write'], what));
}

function create(tcl: Runtime, [mode, prefix]: Value[]): Value {
  const directions = readDirections(mode, 'mode');
  const access = { reads: directions.includes('read'), writes: directions.includes('write') };
  const name = `rc${tcl.state(Numbering).channels++}`;
  const handler = new ChannelHandler(tcl, prefix, name, access);
  handler.require(['initialize', 'finalize', 'watch']);
  const lacking = directions.find((method) => !handler.has(method));
  if (lacking) throw new TclError(`chan handler "${toText(prefix)}" lacks a "${lacking}" method`);
  const channel = new Channel(name, new ScriptedDevice(handler), access, tcl.host);
  tcl.state(ChannelTable).open.set(name, channel);
  return name;
}

function postEvent(tcl: Runtime, [name, events]: Value[]): Value {
  const { base, handlers, name: text } = channelNamed(tcl, name);
  if (!base.posted) throw new TclError(`can not find reflected channel named "${text}"`);
  for (const direction of readDirections(events, 'event')) {
    const event = direction === 'read' ? 'readable' : 'writable';
    if (!handlers.has(event)) {
      throw new TclError(`tried to post events channel "${text}" is not interested in`);
    }
    base.posted.add(event);
  }
  return '';
}

function push(tcl: Runtime, [name, prefix]: Value[]): Value {
  const channel = channelNamed(tcl, name);
  const { access } = channel;
  const handler = new ChannelHandler(tcl, prefix, `rt${tcl.state(Numbering).transforms++}`, access);
  handler.require(['initialize', 'finalize']);
  channel.push((below) => transformingDevice(below, handler, access));
  return channel.name;
}

export const SCRIPTED_CHANNEL_SUBCOMMANDS: readonly Builtin[] = [
  {
    usage: 'create mode cmdprefix',
    summary: 'Makes a channel whose reading and writing are done by a command.',
    example: `${SAMPLE_SOURCE}; puts [gets $f]; close $f`,
    run: create,
  },
  {
    usage: 'postevent channelId eventspec',
    summary:
      'Tells the event loop that a channel from `chan create` is ready to `read` or `write`.',
    example: `${SAMPLE_SOURCE}; chan event $f readable {set line [gets $f]}; chan postevent $f read; vwait line; close $f`,
    run: postEvent,
  },
  {
    usage: 'push channelId cmdprefix',
    summary: 'Has a command convert the bytes that pass through a channel.',
    example: SAMPLE_TRANSFORM,
    run: push,
  },
  {
    usage: 'pop channelId',
    summary: 'Takes the newest transform off a channel, or closes a channel that has none.',
    example: SAMPLE_TRANSFORM,
    run: (tcl, [name]) =>
      channelNamed(tcl, name).pop() ? '' : tcl.invoke(['::tcl::chan::close', name]),
  },
  {
    usage: 'pipe',
    summary: 'Gives two channels: the first reads what is written to the second.',
    example:
      'lassign [chan pipe] from to; puts $to muon; close $to; puts [gets $from]; close $from',
    run: (tcl) => {
      const table = tcl.state(ChannelTable);
      const [reader, writer] = memoryPipe();
      return listOf([
        table.add(reader, { reads: true, writes: false }).name,
        table.add(writer, { reads: false, writes: true }).name,
      ]);
    },
  },
];
