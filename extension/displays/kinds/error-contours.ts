/** The regions that a fit allows for two of its parameters, around their best values. */
import type { Dash, PointsLayer } from '../../../webview/figure/layers';
import type { ErrorContoursDisplay } from '../description';
import type { Drawing } from '../drawing';

const DASHES: readonly Dash[] = ['solid', 'dashed', 'dash-dotted', 'dotted'];

function closed(values: Float64Array): Float64Array {
  return Float64Array.of(...values, ...values.subarray(0, 1));
}

export function drawErrorContours({ x, y, contours, style }: ErrorContoursDisplay): Drawing {
  const companions = contours.map((contour, index): PointsLayer => ({
    kind: 'points',
    name: contour.name,
    x: closed(contour.x),
    y: closed(contour.y),
    color: style.color,
    line: { width: 2, dash: DASHES[index % DASHES.length], ...style.line },
  }));
  return {
    layer: {
      kind: 'points',
      name: 'best fit',
      x: Float64Array.of(x.value),
      y: Float64Array.of(y.value),
      color: 'ink',
      marker: style.marker ?? { shape: 'plus', size: 11 },
    },
    companions,
    x: { label: x.name },
    y: { label: y.name },
  };
}
