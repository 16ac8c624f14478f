/** Booking histograms and profiles. */
import { finite, integer } from '../../../../language/parameters';
import { Axis } from '../../../objects/axis';
import { Histogram } from '../../../objects/histogram';
import { Profile } from '../../../objects/profile';
import { picCommands } from '../../declare';
import { NEW_NAME } from './parameters';

const declare = picCommands('Histograms');

const X_RANGE = {
  xmin: finite('The lower edge of the first bin along x.'),
  xmax: finite('The upper edge of the last bin along x.'),
};
const BINS = integer('The number of bins.', { min: 1 });

const newh1d = declare({
  name: 'newh1d',
  summary: 'Makes an empty 1-D histogram.',
  parameters: { name: NEW_NAME, ...X_RANGE, nbins: BINS },
  example: 'newh1d mass 60 120 30\necho ${mass.binw}',
  run({ name, xmin, xmax, nbins }, { store }) {
    store.addAt(name, new Histogram([Axis.regular(nbins, xmin, xmax)]));
  },
});

const newh2d = declare({
  name: 'newh2d',
  summary: 'Makes an empty 2-D histogram.',
  parameters: {
    name: NEW_NAME,
    ...X_RANGE,
    nx: integer('The number of bins along x.', { min: 1 }),
    ymin: finite('The lower edge of the first bin along y.'),
    ymax: finite('The upper edge of the last bin along y.'),
    ny: integer('The number of bins along y.', { min: 1 }),
  },
  example: 'newh2d hits -5 5 50 0 10 25\nprint hits',
  run({ name, xmin, xmax, nx, ymin, ymax, ny }, { store }) {
    store.addAt(name, new Histogram([Axis.regular(nx, xmin, xmax), Axis.regular(ny, ymin, ymax)]));
  },
});

const newprof = declare({
  name: 'newprof',
  summary: 'Makes an empty profile, which keeps the mean of a value in each bin of x.',
  parameters: { name: NEW_NAME, ...X_RANGE, nbins: BINS },
  example: 'newprof response 0 100 20\nprint response',
  run({ name, xmin, xmax, nbins }, { store }) {
    store.addAt(name, new Profile([Axis.regular(nbins, xmin, xmax)]));
  },
});

export const bookingCommands = [newh1d, newh2d, newprof];
