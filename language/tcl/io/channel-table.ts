import type { Runtime } from '../runtime/runtime';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { Channel } from './channel';
import { hostInput, hostOutput, type Access, type Device } from './devices';

/** Numbers below this belong to the standard channels. */
const FIRST_NUMBER = 3;

/** The open channels of one interpreter. */
export class ChannelTable {
  readonly open = new Map<string, Channel>();

  constructor(private readonly tcl: Runtime) {
    const { host } = tcl;
    const input = new Channel('stdin', hostInput(host), { reads: true, writes: false }, host);
    this.open.set('stdin', input);
    for (const stream of ['stdout', 'stderr'] as const) {
      const output = new Channel(
        stream,
        hostOutput(host, stream),
        { reads: false, writes: true },
        host,
      );
      output.buffering = stream === 'stdout' ? 'line' : 'none';
      output.outputTranslation = 'lf';
      this.open.set(stream, output);
    }
  }

  add(device: Device, access: Access, prefix = 'file'): Channel {
    let number = FIRST_NUMBER;
    while (this.open.has(`${prefix}${number}`)) number++;
    const channel = new Channel(`${prefix}${number}`, device, access, this.tcl.host);
    this.open.set(channel.name, channel);
    return channel;
  }

  flushAll(): void {
    for (const channel of this.open.values()) channel.flush();
  }
}

export function channelNamed(tcl: Runtime, value: Value): Channel {
  const name = toText(value);
  const channel = tcl.state(ChannelTable).open.get(name);
  if (channel) return channel;
  throw new TclError(
    `can not find channel named "${name}"`,
    listOf(['TCL', 'LOOKUP', 'CHANNEL', name]),
  );
}
