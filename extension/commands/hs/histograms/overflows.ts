/** The weights that fell outside the axes. Each dimension has its own way to list them. */
import { UserError } from '../../../../language/errors';
import { real, text } from '../../../../language/parameters';
import { unexpectedWord } from '../../../../language/word';
import type { Histogram } from '../../../objects/histogram';
import { hsxCommands } from '../../declare';
import { withHistogram } from '../examples';
import { numberList } from '../float-data';
import { histogramToChange, histogramToRead } from '../histogram-parameters';

const command = hsxCommands('Overflows of histograms');

const SIDES = [0, 1, 2];

/** Regions of `Binned.outside`, in the order in which commands list them. */
const LINE_REGIONS = [0, 2];
const PLANE_REGIONS = SIDES.flatMap((x) => SIDES.toReversed().map((y) => x + 3 * y));
const CUBE_KEYS = SIDES.flatMap((z) => SIDES.flatMap((y) => SIDES.map((x) => `${x},${y},${z}`)));

const PLANE_ORDER =
  'The nine values are for x below, inside and above its axis; within each, for y above, inside and below. The fifth means nothing.';
const CUBE_ORDER =
  'Elements are named i,j,k for x, y and z, each being 0 below its axis, 1 inside and 2 above. Element 1,1,1 means nothing.';

function setOutside(
  histogram: Histogram,
  regions: readonly number[],
  weights: ArrayLike<number>,
): void {
  const inside = (histogram.outside.length - 1) / 2;
  regions.forEach(
    (region, at) => (histogram.outside[region] = region === inside ? 0 : weights[at]),
  );
  histogram.changed();
}

const readLine = command({
  name: 'hs::1d_hist_overflows',
  summary: 'Gives the underflow and the overflow of a 1-D histogram.',
  example: withHistogram(1, 'hs::fill_1d_hist $h 99 1', 'puts [hs::1d_hist_overflows $h]'),
  parameters: { id: histogramToRead('The histogram.', 1) },
  run: ({ id: { outside } }) => LINE_REGIONS.map((region) => outside[region]),
});

const setLine = command({
  name: 'hs::1d_hist_set_overflows',
  summary: 'Sets the underflow and the overflow of a 1-D histogram.',
  example: withHistogram(1, 'hs::1d_hist_set_overflows $h 3 5', 'puts [hs::1d_hist_overflows $h]'),
  parameters: {
    id: histogramToChange('The histogram.', 1),
    underflow: real('The weight below the axis.'),
    overflow: real('The weight above it.'),
  },
  run: ({ id, underflow, overflow }) => setOutside(id, LINE_REGIONS, [underflow, overflow]),
});

const readPlane = command({
  name: 'hs::2d_hist_overflows',
  summary: 'Gives the weights in the regions around a 2-D histogram.',
  details: PLANE_ORDER,
  example: withHistogram(2, 'hs::fill_2d_hist $h -1 99 1', 'puts [hs::2d_hist_overflows $h]'),
  parameters: { id: histogramToRead('The histogram.', 2) },
  run: ({ id: { outside } }) => PLANE_REGIONS.map((region) => outside[region]),
});

const setPlane = command({
  name: 'hs::2d_hist_set_overflows',
  summary: 'Sets the weights in the regions around a 2-D histogram.',
  details: PLANE_ORDER,
  example: withHistogram(2, 'hs::2d_hist_set_overflows $h {1 2 3  4 0 6  7 8 9}'),
  parameters: {
    id: histogramToChange('The histogram.', 2),
    overflow_list: numberList('The weights.'),
  },
  run({ id, overflow_list: weights }) {
    if (weights.length !== PLANE_REGIONS.length) {
      throw new UserError(
        `overflow_list: expected ${PLANE_REGIONS.length} values but got ${weights.length}`,
      );
    }
    setOutside(id, PLANE_REGIONS, weights);
  },
});

const readCube = command({
  name: 'hs::3d_hist_overflows',
  summary: 'Puts the weights in the regions around a 3-D histogram into a Tcl array.',
  details: CUBE_ORDER,
  example: withHistogram(
    3,
    'hs::fill_3d_hist $h -1 0.5 99 1',
    'hs::3d_hist_overflows $h around',
    'puts $around(0,1,2)',
  ),
  parameters: {
    id: histogramToRead('The histogram.', 3),
    array_name: text('The array to set.', 'variable'),
  },
  run({ id: { outside }, array_name }, { tcl }) {
    CUBE_KEYS.forEach((key, region) => tcl.setVariable(`${array_name}(${key})`, outside[region]));
  },
});

const setCube = command({
  name: 'hs::3d_hist_set_overflows',
  summary: 'Sets the weights in the regions around a 3-D histogram from a Tcl array.',
  details: CUBE_ORDER,
  example: withHistogram(
    3,
    'hs::3d_hist_overflows $h around',
    'set around(2,1,1) 5',
    'hs::3d_hist_set_overflows $h around',
  ),
  parameters: {
    id: histogramToChange('The histogram.', 3),
    array_name: text('The array, with all 27 elements.', 'variable'),
  },
  run({ id, array_name }, { tcl }) {
    const weights = CUBE_KEYS.map((key) => {
      const element = `${array_name}(${key})`;
      const word = tcl.getVariable(element);
      if (!word) throw new UserError(`array_name: ${element} is not set`);
      const weight = word.number();
      if (weight === undefined) throw unexpectedWord(`a number in ${element}`, word);
      return weight;
    });
    setOutside(id, [...CUBE_KEYS.keys()], weights);
  },
});

export const overflowCommands = [readLine, setLine, readPlane, setPlane, readCube, setCube];
