/** The bins of a histogram in pixels. */
import type { HistogramLayer } from '../../figure/layers';
import { clamp, grow } from '../geometry';
import { FINEST_DETAIL } from '../paths';
import { binsWithin, edgesUpTo, type BinRange } from './bins';
import type { Viewport } from './kind';
import { BLEED } from './strokes';

/** Its sides and level are kept close to the frame. */
export interface Bar {
  readonly bin: number;
  readonly from: number;
  readonly to: number;
  readonly level: number;
  /** It is the first bar, or NaN bins lie before it. */
  readonly startsRun: boolean;
}

/** On a log scale, what is not positive falls below the frame. */
export function levelOf(value: number, { y, frame }: Viewport): number {
  return clamp(y.position(value), frame.top - BLEED, frame.bottom + BLEED);
}

/** Of bins too close to tell apart, those that decide the picture: the ends and the extremes. */
function tellingBins({ values, errors }: HistogramLayer, { first, end }: BinRange): number[] {
  let start = first;
  while (start < end && Number.isNaN(values[start])) start++;
  if (start === end) return [];
  if (start === end - 1) return [start];
  const bottomOf = (bin: number): number => values[bin] - (errors?.below[bin] ?? 0);
  const topOf = (bin: number): number => values[bin] + (errors?.above[bin] ?? 0);
  let [last, least, greatest, lowest, highest] = Array<number>(5).fill(start);
  for (let bin = start + 1; bin < end; bin++) {
    if (Number.isNaN(values[bin])) continue;
    last = bin;
    if (values[bin] < values[least]) least = bin;
    if (values[bin] > values[greatest]) greatest = bin;
    if (bottomOf(bin) < bottomOf(lowest)) lowest = bin;
    if (topOf(bin) > topOf(highest)) highest = bin;
  }
  return [...new Set([start, last, least, greatest, lowest, highest])].sort((a, b) => a - b);
}

/** The visible bins without those that are NaN; only a few for each pixel, however many there are. */
export function barsOf(layer: HistogramLayer, viewport: Viewport): Bar[] {
  const { edges } = layer;
  const { x } = viewport;
  const { left, right } = grow(viewport.frame, BLEED);
  const sideAt = (edge: number): number => clamp(x.position(edges[edge]), left, right);
  const stride = x.limits.reversed ? -FINEST_DETAIL : FINEST_DETAIL;
  const visible = binsWithin(edges, x.limits);
  const bars: Bar[] = [];
  let isAfterGap = true;
  for (let first = visible.first; first < visible.end;) {
    const reached = edgesUpTo(edges, x.value(sideAt(first) + stride)) - 1;
    const end = clamp(reached, first + 1, visible.end);
    const bins = tellingBins(layer, { first, end });
    for (const bin of bins) {
      const level = levelOf(layer.values[bin], viewport);
      const startsRun = isAfterGap && bin === bins[0];
      bars.push({ bin, from: sideAt(bin), to: sideAt(bin + 1), level, startsRun });
    }
    isAfterGap = bins.length === 0;
    first = end;
  }
  return bars;
}
