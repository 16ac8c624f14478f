/** The fixed-width rows of a table, and how one field is taken out of them. */
import {
  allocateShared,
  bytesOf,
  bytesPerValue,
  type NumericArray,
  type NumericType,
} from '../../objects/value-types';
import type { Hdu } from './hdu';

/** The most that is read at once: a whole chunk, if its rows have up to 1 KiB. */
const SLAB_BYTES = 64 * 2 ** 20;
/** When a field leaves this much of each row unused, reading row by row is quicker. */
const SKIP_WORTH_A_READ = 32 * 2 ** 10;
const MAX_PIECE_BYTES = 2 ** 31 - 1;

/** Where a field is in each row, in bytes. */
export interface Span {
  readonly offset: number;
  readonly width: number;
}

/** Gets `rows` fields, which start at `at` and are `stride` apart; `done` fields came before. */
type FieldVisitor = (bytes: Buffer, at: number, stride: number, rows: number, done: number) => void;
type FieldCopier = (from: DataView, at: number, stride: number, rows: number, to: number) => void;

/** Scans take the same rows of several columns in turn, so the last slab is kept. */
let lastSlab: { owner: Rows; start: number; bytes: Buffer } | undefined;

/** Copies fields of `width` bytes into `target`, and puts their elements in the machine's order. */
function copierInto(target: NumericArray, width: number): FieldCopier {
  const { buffer, BYTES_PER_ELEMENT: size } = target;
  const wordBytes = Math.min(size, 4);
  const words = { 1: Uint8Array, 2: Uint16Array }[wordBytes] ?? Int32Array;
  const out = new words(buffer as ArrayBuffer);
  return (from, at, stride, rows, firstRow) => {
    let to = (firstRow * width) / wordBytes;
    for (let start = at, row = 0; row < rows; row++, start += stride) {
      for (let byte = start; byte < start + width; byte += size) {
        if (size === 8) out[to++] = from.getInt32(byte + 4);
        if (size >= 4) out[to++] = from.getInt32(byte);
        else out[to++] = size === 2 ? from.getUint16(byte) : from.getUint8(byte);
      }
    }
  };
}

export class Rows {
  constructor(
    readonly hdu: Hdu,
    readonly rowBytes: number,
    readonly count: number,
  ) {
    // Rows of no width would let a small file announce endless work.
    if (Math.max(rowBytes, 1) * count > hdu.source.size) {
      throw hdu.damaged(`${count} rows do not fit in the file`);
    }
  }

  static ofTable(hdu: Hdu): Rows {
    if (hdu.bitpix() !== 8 || hdu.axes().length !== 2) {
      throw hdu.damaged('a table must have BITPIX = 8 and NAXIS = 2');
    }
    return new Rows(hdu, hdu.count('NAXIS1'), hdu.count('NAXIS2'));
  }

  /** Room for values that the file announces, unless they are too many to hold in one piece. */
  allocate(type: NumericType, count: number): NumericArray {
    if (count * bytesPerValue(type) <= MAX_PIECE_BYTES) return allocateShared(type, count);
    throw this.hdu.damaged('neighbouring cells of one column hold more than the limit of 2 GiB');
  }

  /** The stored numbers of a field in consecutive rows, in the machine's byte order. */
  numbers(span: Span, type: NumericType, firstRow: number, rows: number): NumericArray {
    const values = this.allocate(type, (rows * span.width) / bytesPerValue(type));
    const copy = copierInto(values, span.width);
    this.visit(span, firstRow, rows, (bytes, ...place) => {
      copy(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), ...place);
    });
    return values;
  }

  /** The bytes of a field in consecutive rows. */
  bytes(span: Span, firstRow: number, rows: number): Buffer {
    return Buffer.from(bytesOf(this.numbers(span, 'uint8', firstRow, rows)).buffer);
  }

  private visit(span: Span, firstRow: number, rows: number, take: FieldVisitor): void {
    const { rowBytes } = this;
    if (span.width === 0) return;
    if (rowBytes - span.width >= SKIP_WORTH_A_READ) {
      for (let row = 0; row < rows; row++) {
        take(this.hdu.read((firstRow + row) * rowBytes + span.offset, span.width), 0, 0, 1, row);
      }
      return;
    }
    const slabRows = Math.max(1, Math.floor(SLAB_BYTES / rowBytes));
    for (let done = 0; done < rows; done += slabRows) {
      const count = Math.min(slabRows, rows - done);
      take(
        this.slab((firstRow + done) * rowBytes, count * rowBytes),
        span.offset,
        rowBytes,
        count,
        done,
      );
    }
  }

  private slab(start: number, length: number): Buffer {
    if (lastSlab?.owner !== this || lastSlab.start !== start || lastSlab.bytes.length < length) {
      lastSlab = { owner: this, start, bytes: this.hdu.read(start, length) };
    }
    return lastSlab.bytes;
  }
}
