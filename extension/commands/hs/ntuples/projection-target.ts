/** What the Tcl and the C form of a projection share. */
import { UserError } from '../../../../language/errors';
import type { Monitor } from '../../../compute/monitor';
import { project } from '../../../compute/scan';
import { withInfo, type Column } from '../../../objects/column';
import type { Histogram } from '../../../objects/histogram';
import type { Profile } from '../../../objects/profile';
import { Table } from '../../../objects/table';
import { itemById } from '../../parameters';

export const PROJECTION_TARGET = itemById('What to fill. It is not reset first.', {
  kinds: ['histogram', 'profile', 'table'],
});

export const PROJECTED_VALUES =
  'For a histogram, the weight and then one for each axis; a profile takes the value to average last. For an ntuple, one for each column.';

export function requireValueCount(target: Histogram | Profile | Table, count: number): void {
  const wanted =
    target.kind === 'table'
      ? target.columns.length
      : 1 + target.dimension + Number(target.kind === 'profile');
  if (count === wanted) return;
  const expressions = wanted === 1 ? 'expression' : 'expressions';
  throw new UserError(`${wanted} ${expressions} must follow the filter, not ${count}`);
}

/** Fills from a column for each coordinate, with one weight for all rows or a column of them. */
export function fillFromColumns(
  target: Histogram | Profile,
  coordinates: readonly Column[],
  weight: Column | number,
  monitor: Monitor,
): void {
  const expressions = coordinates.map((_, at) => `coordinate${at}`);
  const columns = coordinates.map((column, at) => withInfo(column, { name: expressions[at] }));
  const isConstant = typeof weight === 'number';
  if (!isConstant) columns.push(withInfo(weight, { name: 'weight' }));
  const projection = { expressions, weight: isConstant ? weight.toExponential() : 'weight' };
  project(new Table(columns), target, projection, monitor);
}
