/** Points that were given as arrays, such as the samples of a function. */
import type { CurveDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { pointLayer } from '../point-layers';
import { pointStatistics } from '../statistics';

export function drawCurve(display: CurveDisplay, viewport: Viewport): Drawing {
  const { x, y, xErrors, yErrors, xLabel = '', yLabel = '', style } = display;
  const connected = style.connected ?? (style.line !== undefined || !style.marker);
  const layer = pointLayer({ x, y, xErrors, yErrors }, { ...style, connected }, viewport);
  return {
    layer: layer.kind === 'points' && !layer.marker ? { ...layer, isSampled: true } : layer,
    x: { label: xLabel },
    y: { label: yLabel },
    statistics: style.statistics ? pointStatistics(x, y) : undefined,
  };
}
