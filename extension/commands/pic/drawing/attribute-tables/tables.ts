/** Plots of expressions over a table, among them the types that HippoDraw adds. */
import { UserError } from '../../../../../language/errors';
import { attribute, styling, type Attribute } from './attribute';
import { readInteger } from './values';

const MOST_SIZES = 100;

export const TABLES: readonly Attribute[] = [
  styling(
    'sizescale sizescale=',
    'Show weights as sizes of markers; with a number, in so many steps.',
    ([steps]) => ({
      sizeByValue: true,
      sizeSteps: steps ? readInteger(steps, 1, MOST_SIZES) : undefined,
    }),
  ),
  styling('nosizescale', 'Markers of one size.', { sizeByValue: false }),
  attribute('sorted', 'Join the points in the order of x.', {
    sortedByX: true,
    style: { connected: true },
  }),
  styling(
    'strip strip=',
    'A strip chart, which starts at the least x; with a number, of so many last points.',
    ([count]) => ({
      connected: true,
      wrapped: true,
      newest: count ? readInteger(count, 1) : undefined,
    }),
  ),
  attribute('hist', 'Count the rows into bins, in up to three dimensions.', {
    form: { kind: 'histogram' },
  }),
  attribute('prof', 'Show the mean of the last quantity in bins of the others.', {
    form: { kind: 'profile' },
  }),
  attribute('nbins=', 'The number of bins on each axis.', (values) => ({
    bins: values.map((count) => readInteger(count, 1)),
  })),
  attribute('equalentries', 'Bins that hold equal numbers of entries.', {
    form: { kind: 'equal-entries' },
  }),
  attribute(
    'adaptive adaptive=',
    'Split the bins where entries are dense; with a number, until none has more.',
    ([limit]) => ({
      form: { kind: 'adaptive', binLimit: limit ? readInteger(limit, 1) : undefined },
    }),
  ),
  attribute(
    'mesh=',
    'A box for each row, coloured by z: its half width,half height as expressions.',
    (halfWidths) => {
      if (halfWidths.length === 2) return { form: { kind: 'mesh', halfWidths } };
      throw new UserError('expected two expressions, with one comma between them');
    },
  ),
];
