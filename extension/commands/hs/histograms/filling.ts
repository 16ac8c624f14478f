import { UserError } from '../../../../language/errors';
import { optional, real } from '../../../../language/parameters';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { printBins, withHistogram } from '../examples';
import { floatData } from '../float-data';
import { histogramToChange } from '../histogram-parameters';
import { coordinateRun, forEachAxis, inEachDimension } from './dimensions';

const command = hsxCommands('Making and filling histograms');

function fillOfDimension(dimension: number): TartanCommand {
  const point = coordinateRun(dimension);
  return command({
    name: `hs::fill_${dimension}d_hist`,
    summary: `Adds a weight at one point of a ${dimension}-D histogram.`,
    details:
      'A point outside the axes goes to the overflows. A NaN coordinate, or a weight that is not finite, is counted as an invalid entry. Stored errors stay as they are.',
    example: withHistogram(
      dimension,
      `hs::fill_${dimension}d_hist $h ${forEachAxis(dimension, '0.5')} 2`,
      printBins(dimension),
    ),
    parameters: {
      id: histogramToChange('The histogram.', dimension),
      ...point.parameters,
      weight: real('What to add.'),
    },
    run: (values) => values.id.fill(point.from(values), values.weight),
  });
}

const fillHistogram = command({
  name: 'hs::fill_histogram',
  summary: 'Adds many points of equal weight to a histogram of any dimension.',
  example: withHistogram(2, 'hs::fill_histogram $h {0.5 0.5  1.5 0.5}', printBins(2)),
  parameters: {
    id: histogramToChange('The histogram.'),
    values: floatData('The coordinates of one point after another.'),
    weight: optional(real('What each point adds; 1 by default.'), 1),
  },
  run({ id: histogram, values, weight }) {
    const { dimension } = histogram;
    if (values.length % dimension !== 0) {
      throw new UserError(
        `values: ${values.length} numbers do not make whole ${dimension}-D points`,
      );
    }
    const point = new Float64Array(dimension);
    for (let start = 0; start < values.length; start += dimension) {
      for (let along = 0; along < dimension; along++) point[along] = values[start + along];
      histogram.fill(point, weight);
    }
  },
});

export const fillingCommands = [...inEachDimension(fillOfDimension), fillHistogram];
