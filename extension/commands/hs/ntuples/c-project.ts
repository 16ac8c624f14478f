/** Filling histograms and ntuples from C code. */
import { UserError } from '../../../../language/errors';
import { optional, repeated } from '../../../../language/parameters';
import { adaptiveAxis } from '../../../compute/histograms/adaptive-axis';
import { project } from '../../../compute/scan';
import { effectiveCount } from '../../../compute/statistics/moments';
import { sortedSample } from '../../../compute/statistics/samples';
import { weightedSummaryOfSorted } from '../../../compute/statistics/summary';
import { appendRows } from '../../../compute/tables/appending';
import { Histogram } from '../../../objects/histogram';
import { doubleColumn } from '../../../objects/memory-column';
import { hsxCommands } from '../../declare';
import { positive } from '../checked-numbers';
import { printBins } from '../examples';
import { bookItem, NEW_ITEM, requireFreeUid } from '../new-item';
import { C_FILTER, C_OPTIONS, C_WEIGHT, evaluateCode, expression, selectionOf } from './c-code';
import { ntuple, withTracks } from './parameters';
import {
  fillFromColumns,
  PROJECTED_VALUES,
  PROJECTION_TARGET,
  requireValueCount,
} from './projection-target';

const command = hsxCommands('Scanning ntuples with C');

const projectCommand = command({
  name: 'hs::ntuple_c_project',
  summary: 'Fills a histogram or another ntuple from C expressions over an ntuple.',
  parameters: {
    ntuple_id: ntuple('The ntuple to scan.'),
    proj_id: PROJECTION_TARGET,
    filter: C_FILTER,
    expressions: repeated(expression(PROJECTED_VALUES)),
  },
  options: C_OPTIONS,
  optionPlace: 'anywhere',
  example: withTracks(
    'set h [hs::create_1d_hist 2 Momentum Demo p tracks 5 0 100]',
    'hs::ntuple_c_project $tracks $h {pt > 20} 1 {pt * cosh(eta)}',
    printBins(1),
  ),
  run(
    { ntuple_id: { object: table }, proj_id: { object: target }, expressions, ...code },
    context,
  ) {
    requireValueCount(target, expressions.length);
    if (target.kind === 'table') {
      const { values } = evaluateCode(table, code, expressions, context);
      appendRows(
        target,
        values.map((each, at) => doubleColumn(expressions[at], each)),
        context,
      );
      return;
    }
    const [weight, ...coordinates] = expressions;
    const projection = { ...selectionOf(code, context), weight, expressions: coordinates };
    project(table, target, projection, context);
  },
});

const adaptiveProject = command({
  name: 'hs::adaptive_c_project',
  summary: 'Makes a histogram of a C expression, in bins chosen to suit it, and gives its id.',
  details: "The bin width follows Scott's rule, with the spread taken from the weighted quartiles.",
  parameters: {
    ntuple_id: ntuple('The ntuple to scan.'),
    ...NEW_ITEM,
    filter: C_FILTER,
    weight: C_WEIGHT,
    x: expression('The value to histogram.'),
    bin_width_multiplier: optional(positive('Multiplies the chosen width; 1 by default.'), 1),
  },
  options: C_OPTIONS,
  optionPlace: 'anywhere',
  example: withTracks(printBins(1, '[hs::adaptive_c_project $tracks 2 Spectrum Demo 1 1 pt]')),
  run({ ntuple_id, weight, x, bin_width_multiplier, ...call }, context) {
    requireFreeUid(context, call);
    const [weights, values] = evaluateCode(ntuple_id.object, call, [weight, x], context).values;
    if (values.length === 0) throw new UserError('no row passes the filter');
    const sample = sortedSample(values, weights, context);
    const summary = weightedSummaryOfSorted(sample);
    const axis = adaptiveAxis(summary, effectiveCount(sample.weights), bin_width_multiplier);
    const histogram = new Histogram([axis.withLabel(x)], 'Frequency');
    fillFromColumns(histogram, [doubleColumn(x, values)], doubleColumn(weight, weights), context);
    return bookItem(context, call, histogram);
  },
});

export const cProjectCommands = [projectCommand, adaptiveProject];
