/** Columns as keys: arrays of doubles that compare as the cells do, with NaN for what is missing. */
import { UserError } from '../../../language/errors';
import { chunksOf, describeType, isPlainNumeric, type Column } from '../../objects/column';
import { requireAtMost } from '../../objects/limits';
import type { Monitor } from '../monitor';

/** What a `Map` can hold. */
const MOST_DISTINCT_TEXTS = 16_000_000;

type Value = number | bigint | string;

function mapValues(
  columns: readonly Column[],
  monitor: Monitor,
  convert: (value: Value) => number,
): Float64Array {
  const key = new Float64Array(columns.reduce((rows, { rowCount }) => rows + rowCount, 0));
  let at = 0;
  for (const column of columns) {
    for (const { rows, values, missing } of chunksOf(column)) {
      monitor.safePoint();
      for (let row = 0; row < rows; row++) key[at++] = missing?.[row] ? NaN : convert(values[row]);
    }
  }
  return key;
}

function textRanks(columns: readonly Column[], monitor: Monitor): Float64Array {
  const codes = new Map<Value, number>();
  const coded = mapValues(columns, monitor, (text) => {
    const known = codes.get(text);
    if (known !== undefined) return known;
    requireAtMost(codes.size + 1, MOST_DISTINCT_TEXTS, 'different texts');
    return codes.set(text, codes.size).size - 1;
  });
  const ranks = new Float64Array(codes.size);
  [...codes.keys()].sort().forEach((text, rank) => (ranks[codes.get(text) ?? 0] = rank));
  return coded.map((code) => ranks[code] ?? NaN);
}

/** What a 64-bit integer loses in a double. */
function roundingRemainder(value: Value): number {
  return typeof value === 'bigint' ? Number(value - BigInt(Number(value))) : 0;
}

/** The one or two keys for the rows of some columns that are laid end to end. */
export function keysOf(columns: readonly Column[], monitor: Monitor): Float64Array[] {
  const infos = columns.map(({ info }) => info);
  if (infos.every((info) => describeType(info) === 'string')) return [textRanks(columns, monitor)];
  if (!infos.every(isPlainNumeric)) {
    const described = infos.map((info) => `"${info.name}" (${describeType(info)})`);
    throw new UserError(`rows cannot be compared by ${described.join(' and ')}`);
  }
  const rounded = mapValues(columns, monitor, Number);
  const mayHaveLostDigits =
    infos.some(({ type }) => type === 'int64' || type === 'uint64') &&
    rounded.some((value) => Math.abs(value) > Number.MAX_SAFE_INTEGER);
  return mayHaveLostDigits ? [rounded, mapValues(columns, monitor, roundingRemainder)] : [rounded];
}

/** The keys for comparing rows by several columns in turn. */
export function keysOfEach(columns: readonly Column[], monitor: Monitor): Float64Array[] {
  return columns.flatMap((column) => keysOf([column], monitor));
}
