/** Splits the pages of a column into their levels and their values. */
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import type { CompressionCodec, Compressors, Encoding, PageHeader, SchemaElement } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage, readDataPage } from 'hyparquet/src/datapage.js';
import { requireAtMost } from '../../objects/limits';
import { levelsOf, type Field } from './fields';
import { decodeRuns } from './runs';
import { converted, type Value } from './values';

const MAX_PAGE_BYTES = 2 ** 30;
/** Runs that have no length in the page's header have one before them. */
const LENGTH_BYTES = 4;

/** Node's own are faster, and check what they unpack. */
const CODECS: Compressors = {
  ...compressors,
  GZIP: (bytes, size) => new Uint8Array(gunzipSync(bytes, { maxOutputLength: size + 1 })),
  BROTLI: (bytes, size) =>
    new Uint8Array(brotliDecompressSync(bytes, { maxOutputLength: size + 1 })),
};

export interface Page {
  readonly count: number;
  /** Those that are not null. */
  readonly values: ArrayLike<Value>;
  readonly definitions: Uint32Array;
  readonly repetitions: Uint32Array;
}

type Sections = readonly [repetitions: Uint8Array, definitions: Uint8Array, values: Uint8Array];

function splitRuns(bytes: Uint8Array, isPresent: boolean): [runs: Uint8Array, rest: Uint8Array] {
  if (!isPresent) return [bytes.subarray(0, 0), bytes];
  const end = LENGTH_BYTES + Buffer.from(bytes.subarray(0, LENGTH_BYTES)).readUInt32LE();
  return [bytes.subarray(LENGTH_BYTES, end), bytes.subarray(end)];
}

function sectionsOf(
  stored: Uint8Array,
  header: PageHeader,
  field: Field,
  codec: CompressionCodec,
): Sections {
  const { uncompressed_page_size: size, data_page_header_v2: second } = header;
  if (!second) {
    const levels = levelsOf(field);
    const [repetitions, rest] = splitRuns(
      decompressPage(stored, size, codec, CODECS),
      levels.element > 0,
    );
    return [repetitions, ...splitRuns(rest, levels.value > 0)];
  }
  // The second version of pages leaves the levels uncompressed.
  const middle = second.repetition_levels_byte_length;
  const end = middle + second.definition_levels_byte_length;
  const packing = second.is_compressed === false ? 'UNCOMPRESSED' : codec;
  const values =
    size > end
      ? decompressPage(stored.subarray(end), size - end, packing, CODECS)
      : new Uint8Array(0);
  return [stored.subarray(0, middle), stored.subarray(middle, end), values];
}

function decodeValues(
  bytes: Uint8Array,
  count: number,
  encoding: Encoding,
  element: SchemaElement,
): ArrayLike<Value> {
  if (encoding === 'RLE') return decodeRuns(bytes.subarray(LENGTH_BYTES), 1, count);
  if (encoding === 'PLAIN' && count > 8 * bytes.length) {
    throw new Error('a page has too few values');
  }
  // Without a path, hyparquet looks for no levels. It reads up to the end of the buffer, hence the copy.
  const decoder = { element, type: element.type, schemaPath: [] } as unknown as Parameters<
    typeof readDataPage
  >[2];
  const header = {
    num_values: count,
    encoding,
    definition_level_encoding: 'RLE',
    repetition_level_encoding: 'RLE',
  } as const;
  return converted(readDataPage(bytes.slice(), header, decoder).dataPage, element);
}

function lookUp(bytes: Uint8Array, count: number, dictionary: ArrayLike<Value>): Value[] {
  const indices = decodeRuns(bytes.subarray(1), bytes.at(0) ?? 0, count);
  const values = new Array<Value>(count);
  for (let index = 0; index < count; index++) {
    if (indices[index] >= dictionary.length) throw new Error('a value is not in its dictionary');
    values[index] = dictionary[indices[index]];
  }
  return values;
}

function countOf(levels: Uint32Array, wanted: number): number {
  let count = 0;
  for (let index = 0; index < levels.length; index++) if (levels[index] === wanted) count++;
  return count;
}

/** `total` is the number of values in all pages, nulls included. */
export function* pagesOf(
  bytes: Uint8Array,
  total: number,
  field: Field,
  codec: CompressionCodec,
): Generator<Page> {
  const element = field.path[field.path.length - 1];
  const levels = levelsOf(field);
  const reader = { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
  let dictionary: ArrayLike<Value> = [];
  for (let left = total; left > 0;) {
    const header = parquetHeader(reader);
    const { compressed_page_size: length, uncompressed_page_size: size } = header;
    if (!(length >= 0 && reader.offset + length <= bytes.length)) {
      throw new Error('a page is cut short');
    }
    requireAtMost(size, MAX_PAGE_BYTES, 'bytes in a page');
    const stored = bytes.subarray(reader.offset, (reader.offset += length));
    if (header.dictionary_page_header) {
      const count = header.dictionary_page_header.num_values;
      if (count > 0) {
        dictionary = decodeValues(
          decompressPage(stored, size, codec, CODECS),
          count,
          'PLAIN',
          element,
        );
      }
      continue;
    }
    const { num_values: count = -1, encoding } =
      header.data_page_header ?? header.data_page_header_v2 ?? {};
    if (!encoding || !(count >= 0 && count <= left)) throw new Error('a page has a damaged header');
    left -= count;
    const sections = sectionsOf(stored, header, field, codec);
    const repetitions = decodeRuns(sections[0], Math.sign(levels.element), count);
    const definitions = decodeRuns(sections[1], 32 - Math.clz32(levels.value), count);
    const present = countOf(definitions, levels.value);
    const values =
      encoding.endsWith('_DICTIONARY') || present === 0
        ? lookUp(sections[2], present, dictionary)
        : decodeValues(sections[2], present, encoding, element);
    yield { count, values, definitions, repetitions };
  }
}
