/** A histogram of a table whose bins hold about the same number of entries. */
import type { Monitor } from '../../compute/monitor';
import { Axis } from '../../objects/axis';
import { Histogram } from '../../objects/histogram';
import { roundAxis, suitableBinCount } from '../automatic-axis';
import { finiteValuesOf } from '../bindings';
import type { EqualEntriesDisplay } from '../description';
import { extentOf, type Drawing, type Viewport } from '../drawing';
import { DisplayCache } from '../sources';
import { drawDensity } from './density';

/** Of the whole range. The greatest value would fall beyond an axis that ends on it. */
const TOP_MARGIN = 1e-6;

const histograms = new DisplayCache<Histogram>();

/** Equal values cannot be parted, so many of them make the bins fewer. */
function axisFor(sorted: Float64Array, bins: number, label: string): Axis {
  const { min, max } = extentOf(sorted);
  const top = max + TOP_MARGIN * (max - min);
  if (!(top > max)) return roundAxis({ count: sorted.length, min, max }, 1, true, label);
  const starts = Array.from(
    { length: bins },
    (_, bin) => sorted[Math.floor((bin * sorted.length) / bins)],
  );
  return Axis.variable([...new Set(starts.filter((start) => start < max)), top], label);
}

function fill(display: EqualEntriesDisplay, monitor: Monitor): Histogram {
  const { x, weight } = display;
  const columns = finiteValuesOf(display, weight ? [x, weight] : [x], monitor);
  const [values, weights] = [columns[0], columns.at(1)];
  const bins = x.bins ?? suitableBinCount(values.length, 2);
  const histogram = new Histogram([axisFor(values.toSorted(), bins, x.label)]);
  values.forEach((value, entry) => histogram.fill([value], weights?.[entry]));
  return histogram;
}

export function drawEqualEntries(display: EqualEntriesDisplay, viewport: Viewport): Drawing {
  const histogram = histograms.get(display, () => fill(display, viewport.monitor));
  return drawDensity(histogram, display.style, viewport);
}
