/** Kernel density estimates from expressions. */
import { choice, optional, text } from '../../../../language/parameters';
import { suitableBandwidth } from '../../../compute/density/bandwidth';
import { densityOnLine, densityOnPlane } from '../../../compute/density/estimate';
import {
  LINE_KERNEL_NAMES,
  LINE_KERNELS,
  PLANE_KERNEL_NAMES,
  PLANE_KERNELS,
} from '../../../compute/density/kernels';
import { replaceBins } from '../../../compute/histograms/contents';
import { centersOf } from '../../../compute/histograms/layout';
import { evaluate } from '../../../compute/scan';
import { extremeRows, finiteRows, sortedSample } from '../../../compute/statistics/samples';
import { roundAxis } from '../../../displays/automatic-axis';
import { bindExpression } from '../../../displays/bindings';
import type { Axis } from '../../../objects/axis';
import { Histogram } from '../../../objects/histogram';
import type { CommandContext } from '../../context';
import { picCommands } from '../../declare';
import { positive } from '../../hs/checked-numbers';
import { requireKind } from '../../parameters';
import { graphicAttributes, type Attributes } from '../drawing/attributes';
import { displayItem } from '../drawing/placement';
import { cutExpression, EXAMPLE_TABLE, rowRange } from '../drawing/table-parameters';
import { prepareScan, SCANNED_OBJECT, type ScanArguments } from './selection';

const declare = picCommands('Tables');

/** Along each axis of a new histogram, by its dimension. */
const NEW_BINS = [200, 100];
/** In bandwidths: how far a new axis reaches beyond the outermost points. */
const MARGIN = 3;

const DETAILS =
  'The estimate is taken at the bin centres, replaces what the target held, and integrates to the sum of the weights. ' +
  'A target that does not exist is made. It is drawn if it is new or if attributes are given.';
const KERNEL = 'The shape around each point; gaussian by default.';
const BANDWIDTH = optional(
  positive("The sigma of the Gaussian that the kernel matches; by default, from Silverman's rule."),
);
const FIRST_PARAMETERS = {
  target: text('The histogram that takes the estimate.', 'object'),
  object: SCANNED_OBJECT,
  x: text('The value along x.', 'expression'),
};
const LAST_PARAMETERS = {
  weight: optional(text('The weight of each row; 1 by default.', 'expression'), '1'),
  cut: cutExpression,
  attributes: optional(graphicAttributes),
  rows: rowRange,
};

interface DensityArguments extends ScanArguments {
  readonly target: string;
  readonly weight: string;
  readonly attributes?: Attributes;
}

/** What is asked along one axis. */
interface Wanted {
  readonly text: string;
  readonly bandwidth?: number;
}

interface Coordinate {
  readonly label: string;
  readonly values: Float64Array;
  readonly bandwidth: number;
}

type Estimator = (
  coordinates: Coordinate[],
  weights: Float64Array,
  nodes: Float64Array[],
) => Float64Array;

function axisAround({ label, values, bandwidth }: Coordinate, bins: number): Axis {
  const [least, greatest] = (extremeRows(values) ?? []).map((row) => values[row]);
  const [min, max] = [least - MARGIN * bandwidth, greatest + MARGIN * bandwidth];
  return roundAxis({ count: values.length, min, max }, bins, true, label);
}

function readPoints(
  call: DensityArguments,
  wanted: readonly Wanted[],
  context: CommandContext,
): { coordinates: Coordinate[]; weights: Float64Array } {
  const { table, selection } = prepareScan(call, context);
  const bindings = wanted.map((each) => bindExpression(table, each.text));
  const expressions = [call.weight, ...bindings.map(({ expression }) => expression)];
  const { values } = evaluate(table, { ...selection, expressions }, context);
  const [weights, ...columns] = finiteRows(values, context);
  const coordinates = columns.map((column, along) => ({
    label: bindings[along].label,
    values: column,
    bandwidth:
      wanted[along].bandwidth ??
      suitableBandwidth(sortedSample(column, weights, context), wanted.length),
  }));
  return { coordinates, weights };
}

function estimateInto(
  call: DensityArguments,
  wanted: readonly Wanted[],
  estimate: Estimator,
  context: CommandContext,
): void {
  const dimension = wanted.length;
  const existing = context.store.find(call.target);
  const given = existing && requireKind(existing, { kinds: ['histogram'], dimension }).object;
  const { coordinates, weights } = readPoints(call, wanted, context);
  const target =
    given ??
    new Histogram(
      coordinates.map((each) => axisAround(each, NEW_BINS[dimension - 1])),
      'Density',
    );
  const contents = estimate(coordinates, weights, target.axes.map(centersOf));
  // A density is no count, so its root is not its error.
  replaceBins(target, { contents, squaredWeights: new Float64Array(contents.length) });
  target.entries = weights.length;
  target.labelAxes(coordinates.map(({ label }) => label));
  const item = existing ?? context.store.addAt(call.target, target);
  if (call.attributes ?? !existing) {
    displayItem(item, call.attributes ?? graphicAttributes.read([], context), context);
  }
}

const kde1d = declare({
  name: 'kde1d',
  summary: 'Estimates the density of an expression over a table, with a kernel around each value.',
  details: DETAILS,
  parameters: { ...FIRST_PARAMETERS, ...LAST_PARAMETERS },
  options: {
    bandwidth: BANDWIDTH,
    kernel: optional(choice(KERNEL, LINE_KERNEL_NAMES), 'gaussian'),
  },
  optionPlace: 'before',
  example: `${EXAMPLE_TABLE}\nkde1d -bandwidth 0.05 smooth v val 1 n>10`,
  run(call, context) {
    const estimate: Estimator = ([{ values, bandwidth }], weights, [nodes]) => {
      const points = { x: values, weights, bandwidthOf: () => bandwidth };
      return densityOnLine(points, nodes, LINE_KERNELS[call.kernel], context);
    };
    estimateInto(call, [{ text: call.x, bandwidth: call.bandwidth }], estimate, context);
  },
});

const kde2d = declare({
  name: 'kde2d',
  summary:
    'Estimates the density of two expressions over a table, with a kernel around each point.',
  details: DETAILS,
  parameters: {
    ...FIRST_PARAMETERS,
    y: text('The value along y.', 'expression'),
    ...LAST_PARAMETERS,
  },
  options: {
    xbandwidth: BANDWIDTH,
    ybandwidth: BANDWIDTH,
    kernel: optional(choice(KERNEL, PLANE_KERNEL_NAMES), 'gaussian'),
  },
  optionPlace: 'before',
  example: `${EXAMPLE_TABLE}\nkde2d -kernel biweight smooth v n val`,
  run(call, context) {
    const estimate: Estimator = ([x, y], weights, nodes) => {
      const metric = { xx: x.bandwidth ** -2, xy: 0, yy: y.bandwidth ** -2 };
      const points = { x: x.values, y: y.values, weights, metricOf: () => metric };
      return densityOnPlane(points, nodes, PLANE_KERNELS[call.kernel], context);
    };
    const wanted = [
      { text: call.x, bandwidth: call.xbandwidth },
      { text: call.y, bandwidth: call.ybandwidth },
    ];
    estimateInto(call, wanted, estimate, context);
  },
});

export const densityCommands = [kde1d, kde2d];
