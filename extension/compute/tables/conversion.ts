/** Moving values between columns of different types, without ever changing a whole number. */
import { UserError } from '../../../language/errors';
import {
  cellInChunk,
  chunksOf,
  columnToDoubles,
  describeType,
  isPlainNumeric,
  withInfo,
  type Cell,
  type Column,
  type ColumnInfo,
} from '../../objects/column';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../objects/limits';
import { doubleColumn, MemoryColumn } from '../../objects/memory-column';
import { bytesPerValue, isFloating } from '../../objects/value-types';
import type { Monitor } from '../monitor';

export function requirePlainNumeric(info: ColumnInfo): void {
  if (isPlainNumeric(info)) return;
  throw new UserError(`column "${info.name}" holds ${describeType(info)}, not plain numbers`);
}

/**
 * Why a column cannot take a value, if it cannot: an integer column would round or wrap it.
 * NaN becomes a missing value.
 */
export function misfitOf(cell: Cell, { name, type }: ColumnInfo): string | undefined {
  if (type === 'string' || isFloating(type)) return undefined;
  if (typeof cell !== 'bigint' && (typeof cell !== 'number' || Number.isNaN(cell))) {
    return undefined;
  }
  if (typeof cell === 'bigint' || Number.isInteger(cell)) {
    const bits = type === 'boolean' ? 1 : 8 * bytesPerValue(type);
    const whole = BigInt(cell);
    if (BigInt[type.startsWith('int') ? 'asIntN' : 'asUintN'](bits, whole) === whole) {
      return undefined;
    }
  }
  return `${cell} does not fit column "${name}", which holds ${type}`;
}

export function requireFit(cell: Cell, info: ColumnInfo): void {
  const misfit = misfitOf(cell, info);
  if (misfit) throw new UserError(misfit);
}

/** The values of a plain numeric column, with NaN for what is missing. */
export function doublesOf(column: Column, monitor: Monitor): Float64Array {
  const { info, rowCount } = column;
  requirePlainNumeric(info);
  requireAtMost(rowCount, MAX_ARRAY_ELEMENTS, 'values');
  const chunk: Column['chunk'] = (index) => {
    monitor.safePoint();
    return column.chunk(index);
  };
  return columnToDoubles({ info, rowCount, chunk });
}

/** The cells of a column under the name, unit and type of another. */
export function convertedTo(info: ColumnInfo, column: Column, monitor: Monitor): Column {
  const { name, unit } = info;
  if (describeType(info) === describeType(column.info)) return withInfo(column, { name, unit });
  if (!isPlainNumeric(info) || !isPlainNumeric(column.info)) {
    const [held, given] = [info, column.info].map(describeType);
    throw new UserError(`column "${name}" holds different kinds of value: ${held} and ${given}`);
  }
  if (info.type === 'float64') {
    return withInfo(doubleColumn(name, doublesOf(column, monitor)), { unit });
  }
  const converted = new MemoryColumn(info);
  for (const chunk of chunksOf(column)) {
    monitor.safePoint();
    for (let row = 0; row < chunk.rows; row++) {
      const cell = cellInChunk(chunk, column.info.type, row);
      requireFit(cell, info);
      converted.append(cell);
    }
  }
  return converted;
}
