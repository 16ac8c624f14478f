import type { ScriptHost } from '../../interpreter';
import { TclError } from '../values/tcl-error';
import { ByteArray, type Value } from '../values/value';
import {
  withUnread,
  type Access,
  type ChannelEvent,
  type Device,
  type SeekOrigin,
} from './devices';
import { BINARY, UTF8, type Encoding } from './encodings';
import { systemError, trySystem } from './system';

export type Translation = 'auto' | 'lf' | 'cr' | 'crlf';

const LINE_ENDS = { auto: /\r\n?|\n/g, lf: /\n/g, cr: /\r/g, crlf: /\r\n/g };
const WRITTEN_LINE_ENDS = { auto: '\n', lf: '\n', cr: '\r', crlf: '\r\n' };
const SMALLEST_WRITE = 1 << 16;

/** A device with buffers, an encoding and the translation of line ends. */
export class Channel {
  encoding: Encoding = UTF8;
  inputTranslation: Translation = 'auto';
  outputTranslation: Translation = process.platform === 'win32' ? 'crlf' : 'lf';
  buffering: 'full' | 'line' | 'none' = 'full';
  bufferSize = 4096;
  blocking = true;
  /** Input ends at this character, if there is one. */
  endCharacter = '';
  /** Whether the last read met the end. */
  isAtEnd = false;
  /** Whether the last read gave up rather than wait. */
  isBlocked = false;
  /** The scripts of `fileevent`. */
  readonly handlers = new Map<ChannelEvent, Value>();

  /** Bytes that have been read ahead; those before `taken` are used up. */
  private input = '';
  private taken = 0;
  /** How many bytes were read from the end character onwards. */
  private beyondEnd = 0;
  private output = '';
  /** What lies under each transform, the newest last. */
  private readonly covered: { device: Device; access: Access }[] = [];

  constructor(
    readonly name: string,
    public device: Device,
    public access: Access,
    private readonly host: ScriptHost,
  ) {}

  get pendingInput(): number {
    return this.input.length - this.taken + this.beyondEnd;
  }

  get pendingOutput(): number {
    return this.output.length;
  }

  /** Whether the script of `fileevent` is due. This uses up an event that was posted. */
  takeEvent(event: ChannelEvent): boolean {
    if (event === 'readable' && this.pendingInput > 0 && !this.isBlocked) return true;
    const { posted } = this.base;
    if (posted) return posted.delete(event);
    return event === 'writable' || (this.device.isReady?.() ?? true);
  }

  /** The device under all transforms. */
  get base(): Device {
    return this.covered.at(0)?.device ?? this.device;
  }

  /** Puts a transform on top. Input that was read ahead passes through it too. */
  push(transform: (below: Device) => Device): void {
    this.flush();
    if (this.pendingInput > 0 && this.tell() >= 0) this.seek(0, 'current');
    const { device, access } = this;
    this.covered.push({ device, access });
    const unread = this.take(Infinity);
    this.device = transform(unread === '' ? device : withUnread(device, unread));
  }

  /** Takes the newest transform off, and tells whether there was one. */
  pop(): boolean {
    const below = this.covered.pop();
    if (!below) return false;
    try {
      this.flush();
      this.device.close?.();
    } finally {
      this.device = below.device;
      this.access = below.access;
    }
    return true;
  }

  makeBinary(): void {
    this.encoding = BINARY;
    this.inputTranslation = this.outputTranslation = 'lf';
    this.endCharacter = '';
  }

  require(use: keyof Access): this {
    if (this.access[use]) return this;
    throw new TclError(
      `channel "${this.name}" wasn't opened for ${use === 'reads' ? 'reading' : 'writing'}`,
    );
  }

  /** Undefined at the end. */
  readLine(): Value | undefined {
    this.startReading();
    if (this.encoding.name === 'unicode') return this.readWideLine();
    const pattern = LINE_ENDS[this.inputTranslation];
    if (this.wouldWait(() => this.input.slice(this.taken).search(pattern) >= 0)) return undefined;
    let line = '';
    for (;;) {
      pattern.lastIndex = this.taken;
      const found = pattern.exec(this.input);
      // A carriage return at the end of the buffer may have its line feed still to come.
      const endsInReturn = this.input.endsWith('\r') && this.taken < this.input.length;
      const mayGoOn = !found || (endsInReturn && pattern.lastIndex === this.input.length);
      if (found && (!mayGoOn || this.isAtEnd)) {
        line += this.take(found.index - this.taken);
        this.taken += found[0].length;
        this.isAtEnd = false;
        return this.toValue(this.encoding.decode(line));
      }
      if (this.isAtEnd) {
        line += this.take(Infinity);
        return line === '' ? undefined : this.toValue(this.encoding.decode(line));
      }
      line += this.take(this.input.length - this.taken - (endsInReturn ? 1 : 0));
      this.fill();
    }
  }

  /** Reads `count` characters, or all that remain. */
  read(count = Infinity): Value {
    this.startReading();
    if (!this.wouldWait(() => this.pendingInput >= count)) return this.readFully(count);
    const text = this.encoding.decode(this.take(Infinity));
    return this.toValue(this.translate(text));
  }

  /** Like `read`, but it waits even if the channel is non-blocking. */
  readFully(count: number): Value {
    this.startReading();
    let text = '';
    while (text.length < count && !this.isAtEnd) {
      let piece = this.encoding.decode(this.takeCharacters(count - text.length));
      const joinsPairs = this.inputTranslation === 'auto' || this.inputTranslation === 'crlf';
      if (joinsPairs && piece.endsWith('\r') && this.skipLineFeed()) piece += '\n';
      text += this.translate(piece);
    }
    return this.toValue(text);
  }

  write(text: string): void {
    this.require('writes');
    if (this.pendingInput > 0 && this.tell() >= 0) this.seek(0, 'current');
    const lineEnd = WRITTEN_LINE_ENDS[this.outputTranslation];
    this.output += this.encoding.encode(lineEnd === '\n' ? text : text.replaceAll('\n', lineEnd));
    const isDue =
      this.device.isShared ||
      this.buffering === 'none' ||
      (this.buffering === 'line' && text.includes('\n'));
    if (isDue || this.output.length >= Math.max(this.bufferSize, SMALLEST_WRITE)) this.flush();
  }

  /** Writes what another program has encoded already. */
  writeBytes(bytes: string): void {
    this.require('writes').output += bytes;
    this.flush();
  }

  flush(): void {
    const { output } = this;
    this.output = '';
    if (output !== '') trySystem(`error writing "${this.name}"`, () => this.device.write?.(output));
  }

  /** -1 if the device has no positions. */
  tell(): number {
    const position = this.device.seek?.(0, 'current') ?? -1;
    return position < 0 ? -1 : position - this.pendingInput + this.pendingOutput;
  }

  seek(offset: number, origin: SeekOrigin): void {
    this.flush();
    const position =
      this.device.seek?.(origin === 'current' ? offset - this.pendingInput : offset, origin) ?? -1;
    if (position < 0) throw systemError(`error during seek on "${this.name}"`, 'EINVAL');
    this.input = '';
    this.taken = this.beyondEnd = 0;
    this.isAtEnd = false;
  }

  close(): void {
    this.handlers.clear();
    try {
      while (this.covered.length > 0) this.pop();
      this.flush();
    } finally {
      this.base.close?.();
    }
  }

  private translate(text: string): string {
    if (this.inputTranslation === 'lf' || !text.includes('\r')) return text;
    return text.replace(LINE_ENDS[this.inputTranslation], '\n');
  }

  private toValue(text: string): Value {
    return this.encoding === BINARY ? new ByteArray(text) : text;
  }

  private startReading(): void {
    this.require('reads');
    if (this.output !== '') this.flush();
    this.isAtEnd = false;
  }

  /** For a non-blocking channel: takes in what has arrived, and tells whether that is too little. */
  private wouldWait(hasEnough: () => boolean): boolean {
    this.isBlocked = false;
    if (this.blocking || !this.device.isReady) return false;
    while (!hasEnough() && !this.isAtEnd && this.device.isReady()) this.fill();
    return (this.isBlocked = !hasEnough() && !this.isAtEnd);
  }

  private take(count: number): string {
    const bytes = this.input.slice(this.taken, this.taken + count);
    this.taken += bytes.length;
    return bytes;
  }

  private fill(): void {
    this.host.safePoint();
    const read = (): string => this.device.read?.() ?? '';
    let bytes = this.beyondEnd > 0 ? '' : trySystem(`error reading "${this.name}"`, read);
    const end = this.endCharacter === '' ? -1 : bytes.indexOf(this.endCharacter);
    if (end >= 0) [bytes, this.beyondEnd] = [bytes.slice(0, end), bytes.length - end];
    this.input = this.input.slice(this.taken) + bytes;
    this.taken = 0;
    this.isAtEnd = bytes === '';
  }

  private takeCharacters(count: number): string {
    // No character is shorter than a byte, so this much can be read without looking at it.
    while (this.input.length - this.taken < count && !this.isAtEnd) this.fill();
    while (!this.isAtEnd) {
      const size = this.encoding.measure(this.input.slice(this.taken), count);
      if (this.taken + size <= this.input.length) return this.take(size);
      this.fill();
    }
    return this.take(Infinity);
  }

  private skipLineFeed(): boolean {
    const lineFeed = this.encoding.encode('\n');
    if (this.taken === this.input.length && !this.isAtEnd) {
      this.fill();
      this.isAtEnd = false;
    }
    const isThere = this.input.startsWith(lineFeed, this.taken);
    if (isThere) this.taken += lineFeed.length;
    return isThere;
  }

  /** In UTF-16 a byte may look like a line end without being one. */
  private readWideLine(): Value | undefined {
    let line = '';
    for (let next = this.readFully(1); next !== '\n'; next = this.readFully(1)) {
      if (next === '') return line === '' ? undefined : line;
      line += next.toString();
    }
    return line;
  }
}
