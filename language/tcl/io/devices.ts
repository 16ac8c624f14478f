/** What channels read from and write to. Bytes are held as strings of characters below 256. */
import fs from 'node:fs';
import type { OutputStream, ScriptHost } from '../../interpreter';
import { UTF8 } from './encodings';

export type SeekOrigin = 'start' | 'current' | 'end';

export type ChannelEvent = 'readable' | 'writable';

export interface Access {
  readonly reads: boolean;
  readonly writes: boolean;
}

export interface Device {
  /** The next bytes, or none at the end. */
  read?(): string;
  /** Whether `read` would give its answer at once; absent if it always does. */
  isReady?(): boolean;
  write?(bytes: string): void;
  /** Says that nothing more will be written. */
  endWriting?(): void;
  /** Gives the new position. */
  seek?(offset: number, origin: SeekOrigin): number;
  truncate?(length: number): void;
  close?(): void;
  /** Learns which events scripts are waiting for. */
  watchEvents?(events: readonly ChannelEvent[]): void;
  /** Present if the device announces its events itself. */
  readonly posted?: Set<ChannelEvent>;
  /** Tartan's own commands write to it too, so output must not wait in a buffer. */
  readonly isShared?: boolean;
}

const READ_SIZE = 1 << 16;

export class FileDevice implements Device {
  /** Node has no `lseek`, so the position is kept here. It is null for a terminal or a pipe. */
  private position: number | null;
  private readonly buffer = Buffer.allocUnsafe(READ_SIZE);

  constructor(
    private readonly descriptor: number,
    private readonly appends = false,
  ) {
    this.position = fs.fstatSync(descriptor).isFile() ? 0 : null;
  }

  read(): string {
    const count = fs.readSync(this.descriptor, this.buffer, 0, READ_SIZE, this.position);
    if (this.position !== null) this.position += count;
    return this.buffer.toString('latin1', 0, count);
  }

  write(bytes: string): void {
    if (this.appends) this.seek(0, 'end');
    const buffer = Buffer.from(bytes, 'latin1');
    for (let done = 0; done < buffer.length;) {
      const count = fs.writeSync(
        this.descriptor,
        buffer,
        done,
        buffer.length - done,
        this.position,
      );
      done += count;
      if (this.position !== null) this.position += count;
    }
  }

  seek(offset: number, origin: SeekOrigin): number {
    if (this.position === null) return -1;
    const bases = {
      start: 0,
      current: this.position,
      end: origin === 'end' ? fs.fstatSync(this.descriptor).size : 0,
    };
    if (bases[origin] + offset < 0) return -1;
    return (this.position = bases[origin] + offset);
  }

  truncate(length: number): void {
    fs.ftruncateSync(this.descriptor, length);
  }

  close(): void {
    fs.closeSync(this.descriptor);
  }
}

/** The same device, but that some bytes which were taken from it come first. */
export function withUnread(device: Device, bytes: string): Device {
  const unread = [bytes];
  return {
    read: () => unread.pop() ?? device.read?.() ?? '',
    isReady: () => unread.length > 0 || (device.isReady?.() ?? true),
    write: (written) => device.write?.(written),
  };
}

export function hostInput(host: ScriptHost): Device {
  return {
    read: () => {
      const line = host.readLine();
      return line === undefined ? '' : UTF8.encode(`${line}\n`);
    },
  };
}

export function hostOutput(host: ScriptHost, stream: OutputStream): Device {
  return { isShared: true, write: (bytes) => host.write(stream, UTF8.decode(bytes)) };
}
