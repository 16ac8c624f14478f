/** Commands on the errors that a histogram stores. Filling never changes those. */
import { choice, optional } from '../../../../language/parameters';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { toListOrder } from '../bin-order';
import { printErrors, withHistogram } from '../examples';
import { toBinaryString } from '../float-data';
import { histogramToRead } from '../histogram-parameters';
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

export const errorCommands = [...inEachDimension(readErrors)];
