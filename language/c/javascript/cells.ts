/**
 * How generated code reads a chunk of rows. It sees `values`, `offsets` and `missing` of each
 * input, the current `row`, and `skip`, which it sets on meeting a missing element.
 */
import type { Expression, ExpressionOf, Input, Iteration } from '../tree';
import { isLongCell } from '../walk';
import { zeroText } from './numbers';
import type { Symbols } from './symbols';

export interface CellReader {
  /** `index` is code. With `exact`, a 64-bit cell gives a bigint, or NaN if it is missing. */
  read(cell: ExpressionOf<'cell'>, index: string | undefined, exact: boolean): string;
}

export function missingElement({ type }: Expression): string {
  return `(skip = true, ${type.kind === 'floating' ? 'NaN' : zeroText(type)})`;
}

function lengthOf({ slot }: Input): string {
  return `(offsets${slot}[row + 1] - offsets${slot}[row])`;
}

export function elementCount({ vectors, limit }: Iteration): string {
  const lengths = [...vectors.map(lengthOf), ...(limit < Infinity ? [limit] : [])];
  return lengths.length === 1 ? `${lengths[0]}` : `Math.min(${lengths.join()})`;
}

export function bindInputs(inputs: readonly Input[]): string {
  const bind = ({ slot }: Input): string =>
    `const {values: values${slot}, offsets: offsets${slot}, missing: missing${slot}} = chunks[${slot}];`;
  return inputs.map(bind).join('');
}

function valueAt(cell: ExpressionOf<'cell'>, position: string, exact: boolean): string {
  const { slot, storedType = 'float64' } = cell.input;
  if (storedType.startsWith('complex')) {
    return `values${slot}[2 * ${position} + ${Number(cell.isImaginaryPart)}]`;
  }
  const stored = `values${slot}[${position}]`;
  if (storedType === 'string' || storedType.startsWith('float')) return stored;
  const value = isLongCell(cell) && !exact ? `Number(${stored})` : stored;
  return `(missing${slot} !== undefined && missing${slot}[${position}] !== 0 ? NaN : ${value})`;
}

export function chunkReader(symbols: Symbols): CellReader {
  return {
    read(cell, index, exact) {
      if (index === undefined) return valueAt(cell, 'row', exact);
      const at = symbols.temporary();
      const value = valueAt(cell, `(offsets${cell.input.slot}[row] + ${at})`, exact);
      const isThere = `(${at} = ${index}) >= 0 && ${at} < ${lengthOf(cell.input)}`;
      return `(${isThere} ? ${value} : ${missingElement(cell)})`;
    },
  };
}
