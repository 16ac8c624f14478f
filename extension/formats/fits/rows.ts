/** The fixed-width rows of a table, and how one field is taken out of them. */
import {
  allocateShared,
  bytesOf,
  bytesPerValue,
  type NumericArray,
  type NumericType,
} from '../../objects/value-types';
import { swapBytes } from './coding';
import type { Hdu } from './hdu';

/** The most that is read at once: a whole chunk, if its rows have up to 1 KiB. */
const SLAB_BYTES = 64 * 2 ** 20;
/** When a field leaves this much of each row unused, reading row by row is quicker. */
const SKIP_WORTH_A_READ = 32 * 2 ** 10;
/** From this width on, a field is copied whole and its bytes are swapped afterwards. */
const WIDTH_WORTH_A_COPY = 128;
const MAX_PIECE_BYTES = 2 ** 31 - 1;

/** Where a field is in each row, in bytes. */
export interface Span {
  readonly offset: number;
  readonly width: number;
}

/** Gets `rows` fields, which start at `at` and are `stride` apart; `done` fields came before. */
type FieldVisitor = (bytes: Buffer, at: number, stride: number, rows: number, done: number) => void;
type ElementCopier = (
  from: DataView,
  at: number,
  stride: number,
  target: DataView,
  to: number,
  step: number,
  rows: number,
) => void;

/** Scans take the same rows of several columns in turn, so the last slab is kept. */
let lastSlab: { owner: Rows; start: number; bytes: Buffer } | undefined;

/** Each puts one element of its size, in the machine's byte order, from every row into `target`. */
const COPIERS: Readonly<Record<number, ElementCopier>> = {
  1(from, at, stride, target, to, step, rows) {
    for (let row = 0; row < rows; row++) {
      target.setUint8(to + row * step, from.getUint8(at + row * stride));
    }
  },
  2(from, at, stride, target, to, step, rows) {
    for (let row = 0; row < rows; row++) {
      target.setInt16(to + row * step, from.getInt16(at + row * stride), true);
    }
  },
  4(from, at, stride, target, to, step, rows) {
    for (let row = 0; row < rows; row++) {
      target.setInt32(to + row * step, from.getInt32(at + row * stride), true);
    }
  },
  8(from, at, stride, target, to, step, rows) {
    COPIERS[4](from, at + 4, stride, target, to, step, rows);
    COPIERS[4](from, at, stride, target, to + 4, step, rows);
  },
};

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
    const { width } = span;
    const size = values.BYTES_PER_ELEMENT;
    const target = new DataView(values.buffer);
    const isWide = width >= WIDTH_WORTH_A_COPY;
    this.visit(span, firstRow, rows, (bytes, at, stride, count, done) => {
      if (isWide) {
        const whole = bytesOf(values);
        for (let row = 0; row < count; row++) {
          bytes.copy(whole, (done + row) * width, at + row * stride, at + row * stride + width);
        }
        return;
      }
      const from = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      for (let byte = 0; byte < width; byte += size) {
        COPIERS[size](from, at + byte, stride, target, done * width + byte, width, count);
      }
    });
    if (isWide) swapBytes(values);
    return values;
  }

  /** The bytes of a field in consecutive rows. */
  bytes(span: Span, firstRow: number, rows: number): Buffer {
    return Buffer.from(this.numbers(span, 'uint8', firstRow, rows).buffer);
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
