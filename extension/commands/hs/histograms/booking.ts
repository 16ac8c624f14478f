import type { Parameter } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { finite, integer, optional, text } from '../../../../language/parameters';
import { AXIS_NAMES } from '../../../compute/histograms/layout';
import type { Monitor } from '../../../compute/monitor';
import { Axis } from '../../../objects/axis';
import { Histogram } from '../../../objects/histogram';
import { MAX_BINS, requireAtMost } from '../../../objects/limits';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { withHistogram } from '../examples';
import { histogramToRead } from '../histogram-parameters';
import { bookItem, NEW_ITEM } from '../new-item';
import { inEachDimension, parameterRun } from './dimensions';

const command = hsxCommands('Making and filling histograms');

interface AxisRequest {
  readonly label: string;
  readonly bins: number;
  readonly min: number;
  readonly max: number;
}

function axisFor({ label, bins, min, max }: AxisRequest, name: string, monitor: Monitor): Axis {
  if (min === max) throw new UserError(`the ${name} axis has no width: both its limits are ${min}`);
  if (min > max) monitor.notice(`the ${name} limits ${min} and ${max} were swapped`);
  return Axis.regular(bins, Math.min(min, max), Math.max(min, max), label);
}

function histogramFor(requests: AxisRequest[], valueLabel: string, monitor: Monitor): Histogram {
  const binCount = requests.reduce((count, { bins }) => count * bins, 1);
  requireAtMost(binCount, MAX_BINS, 'bins');
  const axes = requests.map((request, along) => axisFor(request, AXIS_NAMES[along], monitor));
  return new Histogram(axes, valueLabel);
}

const axisLabel = (name: string): Parameter<string> => text(`The label of the ${name} axis.`);
const binCount = (name: string): Parameter<number> =>
  integer(`The number of bins along ${name}.`, { min: 1 });
const lowLimit = (name: string): Parameter<number> => finite(`Where the first ${name} bin starts.`);
const highLimit = (name: string): Parameter<number> => finite(`Where the last ${name} bin ends.`);
const VALUE_LABEL = text('What the bin contents measure.');

function createOfDimension(dimension: number): TartanCommand {
  const labels = parameterRun(['x_label', 'y_label', 'z_label', 'q_label'], dimension + 1, (at) =>
    at < dimension ? axisLabel(AXIS_NAMES[at]) : VALUE_LABEL,
  );
  const counts = parameterRun(['x_bins', 'y_bins', 'z_bins'], dimension, (along) =>
    binCount(AXIS_NAMES[along]),
  );
  const limits = parameterRun(
    ['x_min', 'x_max', 'y_min', 'y_max', 'z_min', 'z_max'],
    2 * dimension,
    (at) => (at % 2 === 0 ? lowLimit : highLimit)(AXIS_NAMES[Math.floor(at / 2)]),
  );
  return command({
    name: `hs::create_${dimension}d_hist`,
    summary: `Makes an empty ${dimension}-D histogram and gives its id.`,
    details: 'A bin holds its lower edge but not its upper one, so the maximum is an overflow.',
    example: withHistogram(dimension, 'puts [hs::hist_integral $h]'),
    parameters: { ...NEW_ITEM, ...labels.parameters, ...counts.parameters, ...limits.parameters },
    run(values, context) {
      const [texts, ends] = [labels.from(values), limits.from(values)];
      const requests = counts.from(values).map((bins, along) => ({
        label: texts[along],
        bins,
        min: ends[2 * along],
        max: ends[2 * along + 1],
      }));
      return bookItem(context, values, histogramFor(requests, texts[dimension], context));
    },
  });
}

/** No axis when none of its four arguments is given. */
function optionalAxis(name: string, given: Partial<AxisRequest>): AxisRequest[] {
  const { label, min, max, bins } = given;
  if (label === undefined) return [];
  if (min !== undefined && max !== undefined && bins !== undefined) {
    return [{ label, min, max, bins }];
  }
  throw new UserError(`the ${name} axis needs a label, two limits and a number of bins`);
}

const createHistogram = command({
  name: 'hs::create_histogram',
  summary: 'Makes an empty histogram with as many axes as are described, and gives its id.',
  example: 'puts [hs::type [hs::create_histogram 1 Hits Demo hits x -5 5 20 y 0 1 10]]',
  parameters: {
    ...NEW_ITEM,
    qlabel: VALUE_LABEL,
    xlabel: axisLabel('x'),
    xmin: lowLimit('x'),
    xmax: highLimit('x'),
    nxbins: binCount('x'),
    ylabel: optional(axisLabel('y')),
    ymin: optional(lowLimit('y')),
    ymax: optional(highLimit('y')),
    nybins: optional(binCount('y')),
    zlabel: optional(axisLabel('z')),
    zmin: optional(lowLimit('z')),
    zmax: optional(highLimit('z')),
    nzbins: optional(binCount('z')),
  },
  run(values, context) {
    const { xlabel, xmin, xmax, nxbins, ylabel, ymin, ymax, nybins } = values;
    const { zlabel, zmin, zmax, nzbins, qlabel } = values;
    const requests = [
      { label: xlabel, min: xmin, max: xmax, bins: nxbins },
      ...optionalAxis('y', { label: ylabel, min: ymin, max: ymax, bins: nybins }),
      ...optionalAxis('z', { label: zlabel, min: zmin, max: zmax, bins: nzbins }),
    ];
    return bookItem(context, values, histogramFor(requests, qlabel, context));
  },
});

const duplicateAxes = command({
  name: 'hs::duplicate_axes',
  summary: 'Makes an empty histogram with the bins and labels of another, and gives its id.',
  example: withHistogram(1, 'puts [hs::1d_hist_range [hs::duplicate_axes $h 2 Blank Demo]]'),
  parameters: { id: histogramToRead('The model.'), ...NEW_ITEM },
  run: ({ id: model, ...names }, context) =>
    bookItem(context, names, new Histogram(model.axes, model.valueLabel)),
});

export const bookingCommands = [
  ...inEachDimension(createOfDimension),
  createHistogram,
  duplicateAxes,
];
