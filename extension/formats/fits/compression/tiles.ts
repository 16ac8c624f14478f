/** The tiles of a compressed image. Each is a row of the table that holds the image. */
import type { NumericArray } from '../../../objects/value-types';
import { binaryFields, readHeapCells, TYPE_OF_CODE, type BinaryField } from '../binary-fields';
import type { Hdu } from '../hdu';
import { Rows } from '../rows';
import { codecOf, decodeGzip, decodePlain, type Codec } from './codecs';
import { dequantize, QUANTIZATION_METHODS, type Quantization } from './quantization';
import { TileFault } from './tile-fault';

export class Tiles {
  readonly table: Rows;
  private readonly fields: ReadonlyMap<string, BinaryField>;
  private readonly isFloating: boolean;
  private readonly isQuantized: boolean;

  constructor(private readonly hdu: Hdu) {
    this.table = Rows.ofTable(hdu);
    this.fields = new Map(
      binaryFields(this.table).map((field) => [field.name.toUpperCase(), field]),
    );
    this.isFloating = hdu.bitpix('ZBITPIX') < 0;
    this.isQuantized = this.isFloating && this.has('ZSCALE') && hdu.text('ZQUANTIZ') !== 'NONE';
  }

  /** Whether a setting is given, be it as a keyword or for each tile in a column. */
  has(name: string): boolean {
    return this.fields.has(name) || this.hdu.value(name) !== undefined;
  }

  setting(name: string, tile: number): number | undefined {
    const field = this.fields.get(name);
    if (field?.repeat === 1 && !field.descriptor) {
      return Number(this.table.numbers(field, TYPE_OF_CODE[field.code], tile, 1)[0]);
    }
    return this.has(name) ? this.hdu.number(name) : undefined;
  }

  /** The stored values of a tile of `count` pixels, before BSCALE and BZERO. */
  read(tile: number, count: number): NumericArray {
    try {
      return this.unpack(tile, count);
    } catch (error) {
      if (!(error instanceof TileFault)) throw error;
      throw this.hdu.damaged(`compressed tile ${tile + 1} is damaged: ${error.message}`);
    }
  }

  private unpack(tile: number, count: number): NumericArray {
    const from = (column: string, codec: Codec, isFloating: boolean): NumericArray | undefined => {
      const field = this.fields.get(column);
      const bytes = field?.descriptor && readHeapCells(this.table, field, tile, 1).bytes;
      return bytes?.length ? codec(bytes, count, isFloating) : undefined;
    };
    const packed = from('COMPRESSED_DATA', codecOf(this.hdu), this.isFloating && !this.isQuantized);
    if (packed) return this.isQuantized ? dequantize(packed, this.quantization(tile)) : packed;
    // A tile that could not be quantised is kept exactly, in one of two other columns.
    const exact =
      from('GZIP_COMPRESSED_DATA', decodeGzip, this.isFloating) ??
      from('UNCOMPRESSED_DATA', decodePlain, this.isFloating);
    if (!exact) throw new TileFault('it is empty');
    return exact;
  }

  private quantization(tile: number): Quantization {
    const method = this.hdu.text('ZQUANTIZ') || 'NO_DITHER';
    if (!QUANTIZATION_METHODS.includes(method)) {
      throw this.hdu.damaged(`ZQUANTIZ = "${method}" is no known way to quantise`);
    }
    return {
      method,
      scale: this.setting('ZSCALE', tile) ?? 1,
      zero: this.setting('ZZERO', tile) ?? 0,
      blank: this.setting('ZBLANK', tile) ?? this.setting('BLANK', tile),
      seed: tile + this.hdu.count('ZDITHER0', 1) - 1,
    };
  }
}
