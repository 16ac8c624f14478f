/** Finds the header-data units of a file. It reads their headers only. */
import type { Monitor } from '../../compute/monitor';
import type { HeaderEntry } from '../../objects/data-object';
import type { ByteSource, FileError } from '../byte-source';
import { BLOCK_BYTES, CARD_BYTES, KEY_LENGTH, parseCards } from './cards';

const MAX_AXES = 999;
const MAX_CARDS = 1_000_000;
const BITPIX_VALUES = [8, 16, 32, 64, -32, -64];
const PRINTABLE = /^[ -~]*$/;

export function paddedToBlocks(bytes: number): number {
  return Math.ceil(bytes / BLOCK_BYTES) * BLOCK_BYTES;
}

export function product(lengths: readonly number[]): number {
  return lengths.includes(0) ? 0 : lengths.reduce((size, length) => size * length, 1);
}

/** A header with checked access to its keywords, and the place of its data. */
export class Hdu {
  private readonly values = new Map<string, HeaderEntry['value']>();

  constructor(
    readonly source: ByteSource,
    /** The primary HDU is 0. */
    readonly index: number,
    readonly header: readonly HeaderEntry[],
    readonly dataOffset: number,
  ) {
    for (const { key, value } of header.toReversed()) this.values.set(key.toUpperCase(), value);
  }

  damaged(cause: string): FileError {
    return this.source.damaged(`HDU ${this.index}`, cause);
  }

  value(key: string): HeaderEntry['value'] {
    return this.values.get(key);
  }

  /** Empty when the keyword is absent. */
  text(key: string): string {
    return String(this.value(key) ?? '');
  }

  /** Without a fallback, the keyword is required. */
  number(key: string, fallback?: number): number {
    const value = this.value(key) ?? fallback;
    if (value === undefined) throw this.damaged(`the keyword ${key} is missing`);
    const number = typeof value === 'boolean' || value === '' ? NaN : Number(value);
    if (!Number.isFinite(number)) throw this.damaged(`${key} must be a number, not "${value}"`);
    return number;
  }

  count(key: string, fallback?: number, most = Number.MAX_SAFE_INTEGER): number {
    const count = this.number(key, fallback);
    if (Number.isInteger(count) && count >= 0 && count <= most) return count;
    throw this.damaged(`${key} cannot be ${count}`);
  }

  bitpix(key = 'BITPIX'): number {
    const bitpix = this.number(key);
    if (BITPIX_VALUES.includes(bitpix)) return bitpix;
    throw this.damaged(`${key} must be one of ${BITPIX_VALUES.join(', ')}, not ${bitpix}`);
  }

  /** The lengths of the axes, fastest first. */
  axes(key = 'NAXIS'): number[] {
    const length = this.count(key, undefined, MAX_AXES);
    return Array.from({ length }, (_, axis) => this.count(`${key}${axis + 1}`));
  }

  get hasRandomGroups(): boolean {
    return this.index === 0 && this.value('GROUPS') === true && this.value('NAXIS1') === 0;
  }

  /** Without the padding. */
  get dataBytes(): number {
    const axes = this.axes().slice(this.hasRandomGroups ? 1 : 0);
    const valueBytes = Math.abs(this.bitpix()) / 8;
    const values = axes.length === 0 ? 0 : product(axes);
    if (this.index === 0 && !this.hasRandomGroups) return valueBytes * values;
    return valueBytes * (this.count('GCOUNT', 1) || 1) * (this.count('PCOUNT', 0) + values);
  }

  /** Bytes of the data, by their offset from its start. */
  read(offset: number, length: number): Buffer {
    return this.source.read(this.dataOffset + offset, length);
  }
}

function readHdu(source: ByteSource, index: number, start: number): Hdu {
  const cards: string[] = [];
  const damaged = (cause: string): FileError => source.damaged(`HDU ${index}`, cause);
  for (let offset = start; offset < source.size; offset += BLOCK_BYTES) {
    const block = source.read(offset, Math.min(BLOCK_BYTES, source.size - offset));
    for (let at = 0; at < block.length; at += CARD_BYTES) {
      const card = block.toString('latin1', at, at + CARD_BYTES).replaceAll('\0', ' ');
      const key = card.slice(0, KEY_LENGTH);
      if (key === 'END     ') {
        return new Hdu(source, index, parseCards(cards), offset + BLOCK_BYTES);
      }
      if (!PRINTABLE.test(key) || cards.length === MAX_CARDS) {
        throw damaged(`the header has no END card before byte ${offset + at}`);
      }
      cards.push(card);
    }
  }
  throw damaged(`the file ends at byte ${source.size}, inside the header`);
}

function startsExtension(source: ByteSource, offset: number): boolean {
  const start = source.read(offset, Math.min(KEY_LENGTH, source.size - offset));
  return 'XTENSION'.startsWith(start.toString('latin1'));
}

export function listHdus(source: ByteSource, monitor: Monitor): Hdu[] {
  const hdus: Hdu[] = [];
  let offset = 0;
  do {
    monitor.safePoint();
    const hdu = readHdu(source, hdus.length, offset);
    const { dataOffset, dataBytes } = hdu;
    if (dataBytes > 0 && dataOffset + dataBytes > source.size) {
      const left = Math.max(0, source.size - dataOffset);
      throw hdu.damaged(`the header announces ${dataBytes} bytes of data, but only ${left} follow`);
    }
    hdus.push(hdu);
    offset = dataOffset + paddedToBlocks(dataBytes);
  } while (offset < source.size && startsExtension(source, offset));
  if (offset < source.size) {
    const rest = `${source.size - offset} bytes after HDU ${hdus.length - 1}`;
    monitor.notice(`${source.path}: the ${rest} are no FITS extension, and were left out`);
  }
  return hdus;
}
