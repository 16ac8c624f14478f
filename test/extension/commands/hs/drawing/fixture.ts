import { Axis } from '../../../../../extension/objects/axis';
import { Histogram } from '../../../../../extension/objects/histogram';
import { plotSession, tableOf } from '../../../displays/figures';

/** Items 1 and 2 are 1-D histograms, 3 is 2-D, and 4 is an ntuple. All are in the category `home`. */
export function drawn(script) {
  const axis = Axis.regular(2, 0, 2, 'mass');
  const test = plotSession({
    one: new Histogram([axis]),
    two: new Histogram([axis]),
    plane: new Histogram([axis, axis]),
    t: tableOf({ p: [3, 1, 2], q: [30, 10, 20] }),
  });
  test.hsx('hs::1d_hist_block_fill 1 {4 9}; hs::2d_hist_block_fill 3 {1 2 3 4}');
  return { ...test, result: test.hsx(script) };
}

export const values = (...numbers) => Float64Array.from(numbers);
