/** Spells the cells of a table so that they read back as they were. */
import { cellInChunk, type Chunk, type ColumnInfo, type Scalar } from '../../objects/column';
import {
  elementsPerValue,
  formatValue,
  isComplex,
  type ValueType,
} from '../../objects/value-types';
import { DATE_UNITS, isoDateOf } from './dates';
import { guardFormula, looksLikeWord } from './words';

const NO_VALUE = 'NaN';
/** Text that holds no separator, quote or comment mark of any dialect. */
const SAFE_WITHOUT_QUOTES = /^[\p{L}\d_][\p{L}\d_.:+\-/[\]]*$/u;

/** One column of the file. A vector or a complex column of the table takes several. */
interface CellWriter {
  readonly name: string;
  cell(chunk: Chunk, row: number): string;
}

export function inQuotes(text: string): string {
  return `"${guardFormula(text).replaceAll('"', '""')}"`;
}

/** Quotes also keep text such as `007` from reading back as a number. */
export function spellText(text: string): string {
  return SAFE_WITHOUT_QUOTES.test(text) && looksLikeWord(text) ? text : inQuotes(text);
}

export function spellNumber(value: number | bigint, type: ValueType): string {
  if (typeof value === 'bigint') return String(value);
  if (Math.abs(value) === Infinity) return value > 0 ? 'Inf' : '-Inf';
  if (Object.is(value, -0)) return '-0';
  const text = formatValue(value, type);
  // Written in full, a large double would read back as a long integer.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? Number(text).toExponential() : text;
}

/** The element at `part` of the value at `position`. */
function spellElement(
  chunk: Chunk,
  { type, unit }: ColumnInfo,
  position: number,
  part: number,
): string {
  const value = chunk.values[position * elementsPerValue(type) + part];
  if (typeof value === 'string') return spellText(value);
  if (chunk.missing?.[position]) return NO_VALUE;
  const date = unit === DATE_UNITS.mjd ? isoDateOf(Number(value)) : undefined;
  return date ?? spellNumber(value, type);
}

function spellListed(value: Scalar, type: ValueType): string {
  if (value === undefined) return NO_VALUE;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object') return spellNumber(value, type);
  return `[${spellNumber(value.real, type)}, ${spellNumber(value.imaginary, type)}]`;
}

function listWriter({ name, type }: ColumnInfo): CellWriter {
  return {
    name,
    cell(chunk, row) {
      const values = cellInChunk(chunk, type, row) as Scalar[];
      return inQuotes(`[${values.map((value) => spellListed(value, type)).join(', ')}]`);
    },
  };
}

export function cellWritersFor(info: ColumnInfo): CellWriter[] {
  const { name, type, vectorLength } = info;
  if (vectorLength === 'variable') return [listWriter(info)];
  const parts = isComplex(type) ? ['_real', '_imaginary'] : [''];
  return Array.from({ length: vectorLength ?? 1 }, (_, element) =>
    parts.map((suffix, part): CellWriter => ({
      name: vectorLength === undefined ? name + suffix : `${name}_${element}${suffix}`,
      cell(chunk, row) {
        const { offsets } = chunk;
        if (!offsets) return spellElement(chunk, info, row, part);
        const position = offsets[row] + element;
        return position < offsets[row + 1] ? spellElement(chunk, info, position, part) : NO_VALUE;
      },
    })),
  ).flat();
}
