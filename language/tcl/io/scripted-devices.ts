/** Devices whose work is done by a Tcl command: those of `chan create` and `chan push`. */
import type { Runtime } from '../runtime/runtime';
import { toItems, toSmallInteger, toTexts } from '../values/convert';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { ByteArray, toBytes, toText, type Value } from '../values/value';
import type { Access, ChannelEvent, Device, SeekOrigin } from './devices';

const READ_SIZE = 4096;

function bytesOf(value: Value): string {
  return toBytes(value).toString('latin1');
}

/** A command prefix that is called with a method, a channel's name and further words. */
export class ChannelHandler {
  private readonly methods: readonly string[];

  constructor(
    private readonly tcl: Runtime,
    private readonly prefix: Value,
    private readonly channelName: string,
    { reads, writes }: Access,
  ) {
    const mode = listOf([...(reads ? ['read'] : []), ...(writes ? ['write'] : [])]);
    this.methods = toTexts(this.call('initialize', mode));
  }

  has(method: string): boolean {
    return this.methods.includes(method);
  }

  require(methods: readonly string[]): void {
    if (methods.every((method) => this.has(method))) return;
    throw new TclError(
      `chan handler "${toText(this.prefix)} initialize" does not support all required methods`,
    );
  }

  call(method: string, ...args: Value[]): Value {
    const { tcl } = this;
    const words = [...toItems(this.prefix), method, this.channelName, ...args];
    return tcl.inFrame(tcl.globalFrame, () => tcl.invoke(words));
  }

  callIfThere(method: string, ...args: Value[]): Value | undefined {
    return this.has(method) ? this.call(method, ...args) : undefined;
  }
}

export class ScriptedDevice implements Device {
  readonly posted = new Set<ChannelEvent>();
  /** What was fetched to learn whether anything has arrived. */
  private fetched: string | undefined = undefined;

  constructor(readonly handler: ChannelHandler) {}

  isReady(): boolean {
    try {
      this.fetched ??= this.read();
      return true;
    } catch (error) {
      if (error instanceof TclError && error.message === 'EAGAIN') return false;
      throw error;
    }
  }

  read(): string {
    const bytes = this.fetched ?? bytesOf(this.handler.call('read', READ_SIZE));
    this.fetched = undefined;
    return bytes;
  }

  write(bytes: string): void {
    for (let rest = bytes; rest !== '';) {
      const count = toSmallInteger(this.handler.call('write', new ByteArray(rest)));
      if (count <= 0) throw new TclError('write wrote nothing');
      if (count > rest.length) throw new TclError('write wrote more than requested');
      rest = rest.slice(count);
    }
  }

  seek(offset: number, origin: SeekOrigin): number {
    return toSmallInteger(this.handler.callIfThere('seek', offset, origin) ?? -1);
  }

  watchEvents(events: readonly ChannelEvent[]): void {
    this.posted.clear();
    this.handler.call(
      'watch',
      listOf(events.map((each) => (each === 'readable' ? 'read' : 'write'))),
    );
  }

  close(): void {
    this.handler.call('finalize');
  }
}

/** Passes what is read from `below`, and what is written to it, through a handler. */
export function transformingDevice(below: Device, handler: ChannelHandler, access: Access): Device {
  let isDrained = false;
  const convert = (method: string, bytes: string): string =>
    bytesOf(handler.callIfThere(method, new ByteArray(bytes)) ?? bytes);
  const passOn = (bytes: string): void => {
    if (bytes !== '') below.write?.(bytes);
  };
  const flush = (): void => {
    if (access.writes) passOn(bytesOf(handler.callIfThere('flush') ?? ''));
  };
  return {
    isShared: below.isShared,
    isReady: below.isReady?.bind(below),
    read: () => {
      for (let bytes = below.read?.(); bytes; bytes = below.read?.()) {
        const converted = convert('read', bytes);
        if (converted !== '') return converted;
      }
      if (isDrained) return '';
      isDrained = true;
      return bytesOf(handler.callIfThere('drain') ?? '');
    },
    write: (bytes) => passOn(convert('write', bytes)),
    seek: (offset, origin) => {
      if (offset !== 0 || origin !== 'current') {
        handler.callIfThere('clear');
        flush();
        isDrained = false;
      }
      return below.seek?.(offset, origin) ?? -1;
    },
    close: () => {
      flush();
      handler.call('finalize');
    },
  };
}
