/** The visible pixels of an image or a matrix, or of the first plane of a cube. */
import type { Scale } from '../../../webview/figure/figure';
import type { Display } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { fieldOf, quantile, sortedSample } from '../field';
import { DisplayCache } from '../sources';
import { devicePixels, visibleGrid } from '../visible-grid';

/** The share of the pixels at each end that may saturate, so that a few stars do not darken the rest. */
const CLIPPED_SHARE = 0.01;
/** Pixels saturate only if that stretches the others over at least this many times more colours. */
const LEAST_GAIN = 2;

const samples = new DisplayCache<Float64Array>();

/** From the whole image, so that colours keep their meaning while the user zooms. */
function colorLimits(sample: Float64Array, scale: Scale): { min?: number; max?: number } {
  const sorted = scale === 'log' ? sample.filter((value) => value > 0) : sample;
  const [least, min, max, greatest] = [0, CLIPPED_SHARE, 1 - CLIPPED_SHARE, 1].map((share) =>
    quantile(sorted, share),
  );
  if (!(least < greatest)) return {};
  if (scale === 'log') return { min: min < greatest ? min : least, max: greatest };
  const isWorthClipping = min < max && (max - min) * LEAST_GAIN < greatest - least;
  return isWorthClipping ? { min, max } : { min: least, max: greatest };
}

export function drawImage(display: Display, viewport: Viewport): Drawing {
  const field = fieldOf(display);
  const sample = samples.get(display, () => sortedSample(field, viewport.monitor));
  return {
    layer: { kind: 'cells', ...visibleGrid(field, viewport, devicePixels(viewport)) },
    xLabel: field.xLabel,
    yLabel: field.yLabel,
    color: { label: field.valueLabel, ...colorLimits(sample, viewport.color.scale) },
    equalScales: field.hasSquareCells,
  };
}
