/** Kernel density estimates. */
import { UserError } from '../../../../language/errors';
import { boolean, choice, finite, integer, optional } from '../../../../language/parameters';
import {
  isPositiveDefinite,
  metricOf,
  UNIT_COVARIANCE,
  whitening,
  type Symmetric,
} from '../../../compute/density/bandwidth';
import { densityOnLine, densityOnPlane } from '../../../compute/density/estimate';
import {
  LINE_KERNEL_NAMES,
  LINE_KERNELS,
  PLANE_KERNEL_NAMES,
  PLANE_KERNELS,
} from '../../../compute/density/kernels';
import type { Matrix } from '../../../compute/matrices/covariance';
import type { Monitor } from '../../../compute/monitor';
import { finiteRows } from '../../../compute/statistics/samples';
import type { Table } from '../../../objects/table';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { positive } from '../checked-numbers';
import { printBins } from '../examples';
import { columnName, ntuple, valuesOf, withTracks } from '../ntuples/parameters';
import { gridOf, type Span } from './density-grid';
import { squareMatrix } from './matrices';

const command = hsxCommands('Density estimates');

const DETAILS =
  'The estimate replaces what the result held, and integrates to the sum of the weights. A histogram takes it at its bin centres. An ntuple gets a row for each point of the grid, both ends included, with the density in its last column.';
const KERNEL = 'The shape around each point; gaussian by default.';
const RESULT = itemById('The histogram or ntuple that takes the estimate.', {
  kinds: ['histogram', 'table'],
});
const WEIGHT = optional(columnName('The column of weights; each is 1 by default.'));
const MIN = optional(finite('For an ntuple as the result: where the grid starts.'));
const MAX = optional(finite('Where it ends.'));
const POINTS = optional(integer('How many points it has.', { min: 1 }));

/** The finite rows of columns that are given by name, or as a number that holds for every row. */
function pointsOf(
  table: Table,
  sources: readonly (string | number)[],
  monitor: Monitor,
): Float64Array[] {
  const columns = sources.map((source) =>
    typeof source === 'string'
      ? valuesOf(table, source, monitor)
      : new Float64Array(table.rowCount).fill(source),
  );
  return finiteRows(columns, monitor);
}

function transformationOf(matrix: Matrix, isTransformation: boolean): Matrix {
  if (matrix.length !== 2) throw new UserError('bandwidth_matrix: expected two rows of two');
  if (!isTransformation) return whitening(matrix);
  if (isPositiveDefinite(metricOf(matrix, UNIT_COVARIANCE))) return matrix;
  throw new UserError('bandwidth_matrix: the transformation is singular');
}

function localMetrics(
  transformation: Matrix,
  [xx, yy, xy]: readonly Float64Array[],
): (point: number) => Symmetric {
  return (point) => {
    const covariance = { xx: xx[point], yy: yy[point], xy: xy[point] };
    if (isPositiveDefinite(covariance)) return metricOf(transformation, covariance);
    const values = Object.values(covariance).join(', ');
    throw new UserError(`the local covariance ${values} is not positive definite`);
  };
}

const density1d = command({
  name: 'hs::kernel_density_1d',
  summary: 'Estimates the density of the values in a column by spreading a kernel around each.',
  details: `${DETAILS} Every kernel has the quartiles of a Gaussian whose sigma is the bandwidth.`,
  parameters: {
    ntuple_id: ntuple(),
    variable: columnName('The column of values.'),
    bandwidth: positive('The width of the kernel.'),
    result_id: RESULT,
    xmin: MIN,
    xmax: MAX,
    npoints: POINTS,
  },
  options: {
    kernel: optional(choice(KERNEL, LINE_KERNEL_NAMES), 'gaussian'),
    weight: WEIGHT,
    localbw: optional(columnName('A column that multiplies the bandwidth of each point.')),
  },
  example: withTracks(
    'set h [hs::create_1d_hist 2 Smooth Demo pt density 10 0 50]',
    'hs::kernel_density_1d $tracks pt 5 $h -kernel biweight',
    printBins(1),
  ),
  run(call, context) {
    const grid = gridOf(call.result_id.object, [[call.xmin, call.xmax, call.npoints]], context);
    const sources = [call.variable, call.weight ?? 1, call.localbw ?? 1];
    const [x, weights, factors] = pointsOf(call.ntuple_id.object, sources, context);
    const unfit = factors.find((factor) => factor <= 0);
    if (unfit !== undefined) throw new UserError(`-localbw: the factor ${unfit} is not above 0`);
    const points = { x, weights, bandwidthOf: (point: number) => call.bandwidth * factors[point] };
    grid.store(densityOnLine(points, grid.nodes[0], LINE_KERNELS[call.kernel], context));
  },
});

const density2d = command({
  name: 'hs::kernel_density_2d',
  summary: 'Estimates the density of the points in two columns by spreading a kernel around each.',
  details: `${DETAILS} Every kernel has the median radius of the Gaussian. A local covariance applies after the bandwidth matrix has scaled the coordinates.`,
  parameters: {
    ntuple_id: ntuple(),
    x_variable: columnName('The column of x.'),
    y_variable: columnName('The column of y.'),
    bandwidth_matrix: squareMatrix('The covariance matrix of the kernel, as two rows of two.'),
    result_id: RESULT,
    xmin: MIN,
    xmax: MAX,
    nxpoints: POINTS,
    ymin: MIN,
    ymax: MAX,
    nypoints: POINTS,
  },
  options: {
    kernel: optional(choice(KERNEL, PLANE_KERNEL_NAMES), 'gaussian'),
    weight: WEIGHT,
    transform: optional(
      boolean('Whether the matrix is instead the one that maps distances onto the unit kernel.'),
      false,
    ),
    sxsq: optional(columnName('The column with the local variance of x.')),
    sysq: optional(columnName('The column with the local variance of y.')),
    sxsy: optional(columnName('The column with the local covariance; 0 by default.')),
  },
  example: withTracks(
    'set h [hs::create_2d_hist 2 Smooth Demo pt eta density 5 4 0 50 -2 2]',
    'hs::kernel_density_2d $tracks pt eta {{25 0} {0 0.5}} $h',
    printBins(2),
  ),
  run({ sxsq, sysq, sxsy, ...call }, context) {
    const spans: Span[] = [
      [call.xmin, call.xmax, call.nxpoints],
      [call.ymin, call.ymax, call.nypoints],
    ];
    const grid = gridOf(call.result_id.object, spans, context);
    const transformation = transformationOf(call.bandwidth_matrix, call.transform);
    const isLocal = sxsq !== undefined && sysq !== undefined;
    if (!isLocal && (sxsq ?? sysq ?? sxsy) !== undefined) {
      throw new UserError('a local covariance needs both -sxsq and -sysq');
    }
    const sources = [
      call.x_variable,
      call.y_variable,
      call.weight ?? 1,
      ...(isLocal ? [sxsq, sysq, sxsy ?? 0] : []),
    ];
    const [x, y, weights, ...local] = pointsOf(call.ntuple_id.object, sources, context);
    const metric = metricOf(transformation, UNIT_COVARIANCE);
    const points = {
      x,
      y,
      weights,
      metricOf: isLocal ? localMetrics(transformation, local) : () => metric,
    };
    grid.store(densityOnPlane(points, grid.nodes, PLANE_KERNELS[call.kernel], context));
  },
});

export const densityCommands = [density1d, density2d];
