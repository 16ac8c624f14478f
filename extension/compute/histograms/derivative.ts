import { UserError } from '../../../language/errors';
import { Axis } from '../../objects/axis';
import type { Histogram } from '../../objects/histogram';
import { histogramOf, variancesOf } from './contents';
import { centersOf } from './layout';

/** The slopes between neighbouring bins of a 1-D histogram. The new edges are the old centres. */
export function derivativeOf(source: Histogram): Histogram {
  const [{ bins, spacing, label }] = source.axes;
  if (bins < 2) throw new UserError('a derivative needs at least 2 bins');
  const axis = Axis.restore(
    spacing === 'regular' ? spacing : 'variable',
    centersOf(source.axes[0]),
    label,
  );
  const overNeighbours = (
    values: Float64Array,
    combine: (left: number, right: number, distance: number) => number,
  ): Float64Array =>
    values.subarray(1).map((right, index) => combine(values[index], right, axis.width(index)));
  const { contents, errors, valueLabel } = source;
  return histogramOf([axis], valueLabel, {
    contents: overNeighbours(contents, (left, right, distance) => (right - left) / distance),
    squaredWeights: overNeighbours(
      variancesOf(source),
      (left, right, distance) => (left + right) / distance ** 2,
    ),
    errors: errors && {
      positive: overNeighbours(
        errors.positive,
        (left, right, distance) => Math.hypot(left, right) / distance,
      ),
    },
  });
}
