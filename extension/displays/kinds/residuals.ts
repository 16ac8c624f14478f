/** How far the data lie from a 1-D fit, in their own units or in standard deviations. */
import type { Layer } from '../../../webview/figure/layers';
import type { Monitor } from '../../compute/monitor';
import type { Histogram } from '../../objects/histogram';
import type { Profile } from '../../objects/profile';
import { binErrors, binValues } from '../bin-values';
import type { Display, FitDisplay, ResidualsDisplay } from '../description';
import { centersOf, extentOf, UNLABELLED, type Drawing, type Viewport } from '../drawing';
import { binsBehind, FittedValues } from '../fits/fitted-values';
import { pointLayer, type Points } from '../point-layers';
import { pointsOf } from './points';
import { vectorPointsOf } from './vector';

/** Where two points of a bin give its mean exactly for a cubic, in widths from its middle. */
const GAUSS_OFFSET = 0.5 / Math.sqrt(3);
/** The axis of pulls always shows this many standard deviations, so that small ones look small. */
const LEAST_PULL_REACH = 3;
const HEADROOM = 1.15;
const MARKER = { shape: 'circle', size: 3.5, filled: true } as const;

function pointsOfBins(binned: Histogram | Profile): Points {
  const x = centersOf(binned.axes[0].edges);
  return { x, y: binValues(binned, {}), yErrors: binErrors(binned, {}) };
}

function measuredOf(data: Display, monitor: Monitor): Points {
  if (data.kind === 'points') return pointsOf(data, monitor);
  if (data.kind === 'vector') return vectorPointsOf(data);
  if (data.kind === 'curve') return data;
  return { x: new Float64Array(), y: new Float64Array() };
}

/** A density is averaged over each bin. Outside the fitted range, nothing is expected. */
function expectedOf(fit: FitDisplay, x: Float64Array, monitor: Monitor): Float64Array {
  const values = new FittedValues(fit, monitor);
  const axis = fit.isDensity ? binsBehind(fit.data, monitor)?.axes[0] : undefined;
  const [left, right] = [-GAUSS_OFFSET, GAUSS_OFFSET].map((offset) =>
    values.at([x.map((middle, bin) => middle + offset * (axis?.width(bin) ?? 0))]),
  );
  const [[low, high]] = fit.limits;
  return x.map((place, at) => (place >= low && place <= high ? (left[at] + right[at]) / 2 : NaN));
}

function symmetricLimits(reach: number): { min?: number; max?: number } {
  return reach > 0 ? { min: -HEADROOM * reach, max: HEADROOM * reach } : {};
}

export function drawResiduals({ fit }: ResidualsDisplay, viewport: Viewport): Drawing {
  const binned = binsBehind(fit.data, viewport.monitor);
  const { x, y, yErrors } = binned ? pointsOfBins(binned) : measuredOf(fit.data, viewport.monitor);
  const expected = expectedOf(fit, x, viewport.monitor);
  const residuals = y.map((value, at) => value - expected[at]);
  const { color } = fit.data.style;
  const zero: Layer = {
    kind: 'points',
    x: Float64Array.from(fit.limits[0]),
    y: new Float64Array(2),
    color: 'ink',
    line: { width: 0.75 },
  };
  const common = { companions: [zero], x: UNLABELLED };
  if (fit.style.residuals !== 'pulls' || !yErrors) {
    const { valueScale = 1 } = binned ? fit.data.style : {};
    const scaled = {
      x,
      y: residuals.map((residual) => residual * valueScale),
      yErrors: binned ? binErrors(binned, { valueScale }) : yErrors,
    };
    const layer = pointLayer(scaled, { color, marker: MARKER }, viewport);
    return { ...common, layer, y: { label: 'Residual' } };
  }
  const pulls = residuals.map((residual, at) => {
    const error = (residual > 0 ? yErrors.below : yErrors.above)[at];
    // An empty bin has no error of its own, but a count of that expectation has.
    return residual / (error || (binned?.kind === 'histogram' ? Math.sqrt(expected[at]) : NaN));
  });
  const reach = Math.max(LEAST_PULL_REACH, extentOf(pulls.map(Math.abs)).max);
  const layer: Layer = binned
    ? {
        kind: 'histogram',
        edges: binned.axes[0].edges,
        values: pulls,
        color,
        fill: { opacity: 0.7 },
      }
    : pointLayer({ x, y: pulls }, { color, marker: MARKER }, viewport);
  return { ...common, layer, y: { label: 'Pull', ...symmetricLimits(reach) } };
}
