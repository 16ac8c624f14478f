/** Commands on the errors that a histogram stores. Filling never changes those. */
import { UserError } from '../../../../language/errors';
import { choice, optional, orEmpty, real } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { asHistogram } from '../../../compute/histograms/as-histogram';
import {
  clampPositiveErrors,
  scaleErrors,
  setGaussianErrors,
  swapContentsAndErrors,
} from '../../../compute/histograms/stored-errors';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { toListOrder } from '../bin-order';
import { notNegative, positive } from '../checked-numbers';
import { printBins, printErrors, withHistogram } from '../examples';
import { toBinaryString } from '../float-data';
import { histogramToChange, histogramToRead } from '../histogram-parameters';
import { possibleItem } from '../possible-item';
import { inEachDimension, orderNote } from './dimensions';

const command = hsxCommands('Errors of histograms');

const SET_GAUSS_ERRORS = 'hs::hist_set_gauss_errors $h';

function readErrors(dimension: number): TartanCommand {
  return command({
    name: `hs::${dimension}d_hist_errors`,
    summary: `Gives the stored errors of a ${dimension}-D histogram as a binary string${orderNote(dimension)}.`,
    details: 'The string is empty if the histogram stores no errors of that sign.',
    example: withHistogram(dimension, SET_GAUSS_ERRORS, printErrors(dimension)),
    parameters: {
      id: histogramToRead('The histogram.', dimension),
      type: optional(choice('Positive errors (the default) or negative ones.', ['p', 'n']), 'p'),
    },
    run({ id: { axes, errors }, type }) {
      const values = type === 'p' ? errors?.positive : errors?.negative;
      return toBinaryString(values ? toListOrder(axes, values) : []);
    },
  });
}

const errorStatus = command({
  name: 'hs::hist_error_status',
  summary: 'Tells which errors a histogram stores: 0 none, 1 positive ones, 2 both kinds.',
  details: 'Gives -1 for an id that is not that of a histogram.',
  example: withHistogram(1, SET_GAUSS_ERRORS, 'puts [hs::hist_error_status $h]'),
  parameters: { id: possibleItem('The histogram.') },
  run({ id: { item } }) {
    if (item?.object.kind !== 'histogram' && item?.object.kind !== 'profile') return asInteger(-1);
    const { errors } = asHistogram(item.object);
    return asInteger([errors?.positive, errors?.negative].filter(Boolean).length);
  },
});

const setGaussErrors = command({
  name: 'hs::hist_set_gauss_errors',
  summary:
    'Replaces the stored errors by the square roots of the contents, of which none may be negative.',
  example: withHistogram(1, SET_GAUSS_ERRORS, printErrors(1)),
  parameters: { id: histogramToChange('The histogram.') },
  run: ({ id }) => setGaussianErrors(id),
});

const setErrorRange = command({
  name: 'hs::hist_set_error_range',
  summary: 'Moves the positive errors into a range; if none were stored, all become its minimum.',
  example: withHistogram(1, SET_GAUSS_ERRORS, 'hs::hist_set_error_range $h 1.5 3', printErrors(1)),
  parameters: {
    id: histogramToChange('The histogram.'),
    min: notNegative('The smallest error.'),
    max: orEmpty(real('The largest error, or "" for no limit.')),
  },
  run({ id, min, max = Infinity }) {
    if (!(max >= min)) throw new UserError(`max: expected at least ${min} but got ${max}`);
    clampPositiveErrors(id, min, max);
  },
});

const scaleStoredErrors = command({
  name: 'hs::hist_scale_errors',
  summary: 'Multiplies the stored errors of a histogram, and leaves the contents alone.',
  example: withHistogram(1, SET_GAUSS_ERRORS, 'hs::hist_scale_errors $h 2', printErrors(1)),
  parameters: { id: histogramToChange('The histogram.'), scale: positive('The factor.') },
  run: ({ id, scale }) => scaleErrors(id, scale),
});

const swapDataErrors = command({
  name: 'hs::swap_data_errors',
  summary: 'Exchanges the contents of a histogram with its errors of one sign.',
  details: 'Errors that were not stored count as 0. The overflows are cleared.',
  example: withHistogram(1, SET_GAUSS_ERRORS, 'hs::swap_data_errors $h pos', printBins(1)),
  parameters: {
    id: histogramToChange('The histogram.'),
    errtype: choice('The positive or the negative errors.', ['pos', 'neg']),
  },
  run: ({ id, errtype }) => swapContentsAndErrors(id, errtype === 'pos' ? 'positive' : 'negative'),
});

export const errorCommands = [
  ...inEachDimension(readErrors),
  errorStatus,
  setGaussErrors,
  setErrorRange,
  scaleStoredErrors,
  swapDataErrors,
];
