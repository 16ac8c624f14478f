/** Percentiles of a histogram, and their inverse, the cumulative distribution. */
import type { Parameter } from '../../../../language/command';
import { listOf, real } from '../../../../language/parameters';
import { asHistogram } from '../../../compute/histograms/as-histogram';
import { requireNoNegativeBin } from '../../../compute/histograms/bins';
import { histogramOf } from '../../../compute/histograms/contents';
import { BinnedDistribution } from '../../../compute/histograms/distribution';
import { axisName } from '../../../compute/histograms/layout';
import { reduceOnto } from '../../../compute/histograms/projection';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { targetCategory } from '../categories';
import { percentages } from '../checked-numbers';
import { printBins, withHistogram } from '../examples';
import { axisChoice, histogramToRead } from '../histogram-parameters';
import { bookItem } from '../new-item';
import { UidIndex } from '../uid-index';
import { parameterRun } from './dimensions';

const command = hsxCommands('Statistics of histograms');

/** One of the two directions in which a distribution is read. */
interface Reading {
  readonly name: string;
  readonly gives: string;
  readonly levelsName: 'percentages' | 'coords';
  readonly levels: Parameter<number[]>;
  readonly exampleLevels: string;
  read(distribution: BinnedDistribution, level: number): number;
  /** Of a histogram of results, along an axis with this label. */
  title(axisLabel: string, level: number): string;
  valueLabel(axisLabel: string): string;
}

const PERCENTILES: Reading = {
  name: 'percentiles',
  gives: 'the coordinates below which given percentages of the contents lie',
  levelsName: 'percentages',
  levels: percentages('Percentages from 0 to 100.'),
  exampleLevels: '{50 90}',
  read: (distribution, percent) => distribution.quantile(percent / 100),
  title: (axisLabel, percent) => `${axisLabel} percentile ${percent}`,
  valueLabel: (axisLabel) => axisLabel,
};

const CDF_VALUES: Reading = {
  name: 'cdfvalues',
  gives: 'the percentages of the contents that lie below given coordinates',
  levelsName: 'coords',
  levels: listOf(real('The coordinates.')),
  exampleLevels: '{0.5 1.5}',
  read: (distribution, coordinate) => 100 * distribution.shareBelow(coordinate),
  title: (axisLabel, coordinate) => `Percentage below ${axisLabel} = ${coordinate}`,
  valueLabel: () => 'percent',
};

const DETAILS = 'Each content is spread evenly over its bin, and none may be negative.';
const PURPOSE = 'cumulative distributions';

function ofLine(reading: Reading): TartanCommand {
  const name = `hs::1d_hist_${reading.name}`;
  const levels = parameterRun([reading.levelsName], 1, () => reading.levels);
  return command({
    name,
    summary: `For a 1-D histogram, gives ${reading.gives}.`,
    details: DETAILS,
    example: withHistogram(1, `puts [${name} $h ${reading.exampleLevels}]`),
    parameters: { id: histogramToRead('The histogram.', 1), ...levels.parameters },
    run(values) {
      const { id: histogram } = values;
      requireNoNegativeBin(histogram, PURPOSE);
      const distribution = new BinnedDistribution(histogram.axes[0], histogram.contents);
      return levels.from(values)[0].map((level) => reading.read(distribution, level));
    },
  });
}

function ofRows(reading: Reading): TartanCommand {
  const name = `hs::2d_hist_${reading.name}`;
  const levels = parameterRun([reading.levelsName], 1, () => reading.levels);
  return command({
    name,
    summary: `For each row or column of a 2-D histogram, finds ${reading.gives}.`,
    details: `${DETAILS} Gives the ids of new 1-D histograms over the other axis, one for each level.`,
    example: withHistogram(
      2,
      `foreach id [${name} Bands $h y ${reading.exampleLevels}] {${printBins(1, '$id')}}`,
    ),
    parameters: {
      category: targetCategory('Where the new histograms go, under the next free uids.'),
      id: itemById('The histogram.', { kinds: ['histogram', 'profile'], dimension: 2 }),
      axis: axisChoice('The axis along which the contents are summed up.', 2),
      ...levels.parameters,
    },
    run(values, context) {
      const { category, id: item, axis: along } = values;
      const source = asHistogram(item.object);
      requireNoNegativeBin(source, PURPOSE);
      const [axis, across] = [source.axes[along], 1 - along];
      const axisLabel = axis.label || axisName(along);
      const results = levels.from(values)[0].map((level) => {
        const read = (row: Float64Array): number =>
          reading.read(new BinnedDistribution(axis, row), level);
        const contents = reduceOnto(source.axes, source.contents, [across], read, context);
        return { title: `${reading.title(axisLabel, level)} of "${item.title}"`, contents };
      });
      return results.map(({ title, contents }) => {
        const uid = context.state(UidIndex).nextUid(category);
        const result = histogramOf([source.axes[across]], reading.valueLabel(axisLabel), {
          contents,
        });
        return bookItem(context, { uid, title, category }, result);
      });
    },
  });
}

export const percentileCommands = [PERCENTILES, CDF_VALUES].flatMap((reading) => [
  ofLine(reading),
  ofRows(reading),
]);
