/** Reads a text file in blocks of UTF-8, whatever its encoding. */
import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { UserError } from '../../../language/errors';
import type { ByteSource } from '../byte-source';

const BLOCK_BYTES = 2 ** 20;
const HEAD_BYTES = 4096;
const FALLBACK_ENCODING = 'windows-1252';
const UTF8_MARK = Buffer.from('\ufeff');
/** Of text, only tabs, line and page ends, escapes and DOS's end mark lie below the space. */
const TEXT_CONTROLS = [0x09, 0x0a, 0x0b, 0x0c, 0x0d, 0x1a, 0x1b];

const BYTE_ORDER_MARKS = [
  { encoding: 'utf-32le', mark: [0xff, 0xfe, 0, 0] },
  { encoding: 'utf-32be', mark: [0, 0, 0xfe, 0xff] },
  { encoding: 'utf-16le', mark: [0xff, 0xfe] },
  { encoding: 'utf-16be', mark: [0xfe, 0xff] },
  { encoding: 'utf-8', mark: [...UTF8_MARK] },
];

/** By the byte-order mark, or by the zero halves of Latin letters in UTF-16. */
function evidentEncoding(head: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => mark.every((byte, at) => head[at] === byte));
  if (marked) return marked.encoding;
  const [even, odd] = [0, 1].map(
    (side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  if (odd > head.length / 4 && even < odd / 8) return 'utf-16le';
  return even > head.length / 4 && odd < even / 8 ? 'utf-16be' : undefined;
}

type Transcoder = (block: Buffer, isLast: boolean) => Buffer;

function utf32Transcoder(isLittleEndian: boolean): Transcoder {
  return (block) => {
    const characters = Array.from({ length: block.length >> 2 }, (_, index) => {
      const code = isLittleEndian ? block.readUInt32LE(4 * index) : block.readUInt32BE(4 * index);
      return code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
    });
    return Buffer.from(characters.join(''));
  };
}

function transcoderFrom(encoding: string): Transcoder {
  if (/^utf-32[lb]e$/.test(encoding)) return utf32Transcoder(encoding === 'utf-32le');
  try {
    const decoder = new TextDecoder(encoding);
    return (block, isLast) =>
      Buffer.from(decoder.decode(block, { stream: true }) + (isLast ? decoder.decode() : ''));
  } catch {
    throw new UserError(`unknown encoding "${encoding}"; try utf-8, utf-16le or windows-1252`);
  }
}

export function looksLikeText(head: Uint8Array): boolean {
  const encoding = evidentEncoding(head);
  const bytes = encoding ? transcoderFrom(encoding)(Buffer.from(head), false) : head;
  return bytes.every((byte) => byte >= 0x20 || TEXT_CONTROLS.includes(byte));
}

/** The length of the block without a character that the next block may complete. */
function wholeCharacters(block: Buffer): number {
  for (let at = block.length - 1; at >= block.length - 3; at--) {
    if (block[at] >= 0xc0) return at;
  }
  return block.length;
}

export class Utf8Blocks {
  /** What is assumed, once bytes have turned up that are not UTF-8. */
  assumedEncoding?: string;
  private offset = 0;
  private transcode?: Transcoder;
  private hasSeenUtf8: boolean;

  constructor(
    private readonly source: ByteSource,
    encoding: string | undefined,
  ) {
    const known = encoding ?? evidentEncoding(source.read(0, Math.min(HEAD_BYTES, source.size)));
    this.hasSeenUtf8 = /^utf-?8$/i.test(known ?? '');
    if (known && !this.hasSeenUtf8) this.transcode = transcoderFrom(known.toLowerCase());
  }

  get fractionRead(): number {
    return this.offset / this.source.size;
  }

  /** Nothing at the end of the file. */
  next(): Buffer | undefined {
    const { source, offset } = this;
    if (offset >= source.size) return undefined;
    let block = source.read(offset, Math.min(BLOCK_BYTES, source.size - offset));
    const isLast = offset + block.length === source.size;
    if (!this.transcode && !isLast) block = block.subarray(0, wholeCharacters(block));
    if (!this.transcode) this.checkUtf8(block);
    this.offset += block.length;
    const text = this.transcode?.(block, isLast) ?? block;
    const hasMark = offset === 0 && UTF8_MARK.equals(text.subarray(0, UTF8_MARK.length));
    return hasMark ? text.subarray(UTF8_MARK.length) : text;
  }

  /** ASCII reads alike in UTF-8 and in code pages, so the choice waits for the first other byte. */
  private checkUtf8(block: Buffer): void {
    if (isAscii(block)) return;
    if (isUtf8(block)) {
      this.hasSeenUtf8 = true;
      return;
    }
    const foreign = block.toString().replace(/[^\u0080-\uffff]+/g, '');
    const isMostlyUtf8 =
      this.hasSeenUtf8 || foreign.replaceAll('\ufffd', '').length > foreign.length / 2;
    this.assumedEncoding = isMostlyUtf8 ? 'utf-8' : FALLBACK_ENCODING;
    this.transcode = transcoderFrom(this.assumedEncoding);
  }
}
