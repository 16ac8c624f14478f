/** A histogram of a table whose bins are small where the entries are dense. */
import type { Rectangles } from '../../../webview/figure/series';
import type { Monitor } from '../../compute/monitor';
import { Axis } from '../../objects/axis';
import { Histogram } from '../../objects/histogram';
import { adaptiveBins, type AdaptiveBin } from '../adaptive-bins';
import { finiteValuesOf } from '../bindings';
import type { AdaptiveDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { solidLooks } from '../fields/views';
import { DisplayCache } from '../sources';
import { drawDensity } from './density';

const LEAST_USUAL_LIMIT = 20;
/** A limit is raised if even full bins would be more than this. */
const MOST_FULL_BINS = 5000;

const cachedBins = new DisplayCache<AdaptiveBin[]>();

function splitEntries(display: AdaptiveDisplay, monitor: Monitor): AdaptiveBin[] {
  const coordinates = finiteValuesOf(display, display.axes, monitor);
  const count = coordinates[0].length;
  const usual = Math.max(LEAST_USUAL_LIMIT, (2 * Math.sqrt(count)) / coordinates.length ** 2);
  const binLimit = Math.max(display.binLimit ?? usual, count / MOST_FULL_BINS);
  return adaptiveBins(coordinates, { binLimit, split: display.split }, monitor);
}

function histogramOf(bins: readonly AdaptiveBin[], label: string): Histogram {
  const edges = [bins[0].ranges[0][0], ...bins.map(({ ranges }) => ranges[0][1])];
  const histogram = new Histogram([Axis.variable(edges, label)]);
  histogram.contents.set(bins.map(({ entries }) => entries));
  histogram.entries = bins.reduce((sum, { entries }) => sum + entries, 0);
  return histogram;
}

function rectanglesOf(bins: readonly AdaptiveBin[]): Rectangles {
  const filled = bins.filter(({ entries }) => entries > 0);
  const side = (along: number, end: number): Float64Array =>
    Float64Array.from(filled, ({ ranges }) => ranges[along][end]);
  const values = Float64Array.from(filled, ({ ranges, entries }) =>
    ranges.reduce((density, [low, high]) => density / (high - low), entries),
  );
  return { xLow: side(0, 0), xHigh: side(0, 1), yLow: side(1, 0), yHigh: side(1, 1), values };
}

export function drawAdaptive(display: AdaptiveDisplay, viewport: Viewport): Drawing {
  const { axes, style } = display;
  const bins = cachedBins.get(display, () => splitEntries(display, viewport.monitor));
  const [x, y] = axes.map(({ label }) => ({ label }));
  if (axes.length === 1) return drawDensity(histogramOf(bins, x.label), style, viewport);
  const cells = rectanglesOf(bins);
  const density = { label: 'Entries per unit area' };
  if (style.cellView !== 'lego') {
    return { layer: { kind: 'rectangles', ...cells, line: style.line }, x, y, color: density };
  }
  const looks = solidLooks(style, viewport);
  const color = looks.colorByValue ? density : undefined;
  return { layer: { kind: 'lego', cells, ...looks }, x, y, z: density, color };
}
