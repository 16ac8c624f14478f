/** A box for each row of a table, coloured by a value. */
import type { Rectangles } from '../../../webview/figure/series';
import type { Monitor } from '../../compute/monitor';
import { requireAtMost } from '../../objects/limits';
import { finiteValuesOf } from '../bindings';
import type { MeshDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { DisplayCache } from '../sources';

const MOST_BOXES = 200_000;

const cachedBoxes = new DisplayCache<Rectangles>();

function boxesOf(display: MeshDisplay, monitor: Monitor): Rectangles {
  const bindings = [display.x, display.y, display.z, display.xHalfWidth, display.yHalfWidth];
  const [x, y, values, across, up] = finiteValuesOf(display, bindings, monitor);
  requireAtMost(values.length, MOST_BOXES, 'boxes in a mesh');
  const side = (middles: Float64Array, reaches: Float64Array, sign: number): Float64Array =>
    middles.map((middle, box) => middle + sign * Math.abs(reaches[box]));
  return {
    xLow: side(x, across, -1),
    xHigh: side(x, across, 1),
    yLow: side(y, up, -1),
    yHigh: side(y, up, 1),
    values,
  };
}

export function drawMesh(display: MeshDisplay, { monitor }: Viewport): Drawing {
  const boxes = cachedBoxes.get(display, () => boxesOf(display, monitor));
  return {
    layer: { kind: 'rectangles', ...boxes, line: display.style.line },
    x: { label: display.x.label },
    y: { label: display.y.label },
    color: { label: display.z.label },
  };
}
