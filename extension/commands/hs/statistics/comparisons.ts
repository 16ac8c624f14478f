/** Whether two samples come from one distribution. */
import { orEmpty } from '../../../../language/parameters';
import type { Monitor } from '../../../compute/monitor';
import { kolmogorovDistance, twoSampleLevel } from '../../../compute/statistics/kolmogorov';
import { sortedSample, type WeightedSample } from '../../../compute/statistics/samples';
import type { Item } from '../../../objects/store';
import type { Table } from '../../../objects/table';
import { hsxCommands } from '../../declare';
import { positive } from '../checked-numbers';
import { columnName, ntuple, valuesOf, withTracks } from '../ntuples/parameters';

const command = hsxCommands('Statistics of ntuples');

const DETAILS =
  'The result is the confidence level, from the formula for large samples, and the largest gap between the two cumulative distributions.';
const [FIRST, SECOND] = [ntuple('The ntuple of one sample.'), ntuple('That of the other.')];
const VALUES = columnName('Its column of values.');
const WEIGHTS = orEmpty(columnName('Its column of weights, or "" for equal weights.'));
const COUNT = positive('Its effective number of points.');

function sampleOf(
  { object }: Item<Table>,
  name: string,
  weightName: string | undefined,
  monitor: Monitor,
): WeightedSample {
  const weights = weightName === undefined ? undefined : valuesOf(object, weightName, monitor);
  return sortedSample(valuesOf(object, name, monitor), weights, monitor);
}

const plainTest = command({
  name: 'hs::unbinned_ks_test',
  summary: 'Compares two columns with the Kolmogorov-Smirnov test.',
  details: DETAILS,
  parameters: { id1: FIRST, varname1: VALUES, id2: SECOND, varname2: VALUES },
  example: withTracks('puts [hs::unbinned_ks_test $tracks event $tracks eta]'),
  run({ id1, varname1, id2, varname2 }, context) {
    const first = sampleOf(id1, varname1, undefined, context);
    const second = sampleOf(id2, varname2, undefined, context);
    const distance = kolmogorovDistance(first, second);
    return [twoSampleLevel(distance, first.values.length, second.values.length), distance];
  },
});

const weightedTest = command({
  name: 'hs::weighted_unbinned_ks_test',
  summary: 'Compares two weighted columns with the Kolmogorov-Smirnov test.',
  details: DETAILS,
  parameters: {
    id1: FIRST,
    xvar1: VALUES,
    weightvar1: WEIGHTS,
    neff1: COUNT,
    id2: SECOND,
    xvar2: VALUES,
    weightvar2: WEIGHTS,
    neff2: COUNT,
  },
  example: withTracks('puts [hs::weighted_unbinned_ks_test $tracks eta pt 3 $tracks eta "" 4]'),
  run(call, context) {
    const distance = kolmogorovDistance(
      sampleOf(call.id1, call.xvar1, call.weightvar1, context),
      sampleOf(call.id2, call.xvar2, call.weightvar2, context),
    );
    return [twoSampleLevel(distance, call.neff1, call.neff2), distance];
  },
});

export const comparisonCommands = [plainTest, weightedTest];
