import type { Result } from '../../../../language/word';
import type { Cell } from '../../../objects/column';

/** Numbers are doubles, as in all ntuples of `hs`, except for integers that a double would round. */
export function cellResult(cell: Cell): Result {
  if (cell === undefined) return NaN;
  if (typeof cell === 'bigint') return Number.isSafeInteger(Number(cell)) ? Number(cell) : cell;
  if (typeof cell !== 'object') return cell;
  return 'real' in cell ? [cell.real, cell.imaginary] : cell.map(cellResult);
}
