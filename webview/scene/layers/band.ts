import type { BandLayer } from '../../figure/layers';
import { drawFill } from '../fills';
import { boundsOf, grow, type Point } from '../geometry';
import type { Mark } from '../marks';
import { clipPolyline, polylinePath, thinPolyline } from '../paths';
import { clipPolygon } from '../polygons';
import { formatValue } from '../text/numbers';
import { binAt } from './bins';
import type { LayerContext, LayerKind, Viewport } from './kind';
import { areaSwatch, BLEED, strokeOf } from './strokes';

const LINE_WIDTH = 1;

interface Stretch {
  readonly low: Point[];
  readonly high: Point[];
}

/** A NaN ends a stretch. On a log scale, a lower curve that is not positive falls below the frame. */
function stretchesOf(layer: BandLayer, { x, y }: Viewport): Stretch[] {
  const stretches: Stretch[] = [{ low: [], high: [] }];
  layer.x.forEach((value, index) => {
    const stretch = stretches[stretches.length - 1];
    const [low, high] = [y.position(layer.low[index]), y.position(layer.high[index])];
    if (x.canPlace(value) && !Number.isNaN(low + high)) {
      stretch.low.push({ x: x.position(value), y: low });
      stretch.high.push({ x: x.position(value), y: high });
    } else if (stretch.low.length > 0) stretches.push({ low: [], high: [] });
  });
  return stretches;
}

function draw(layer: BandLayer, context: LayerContext): Mark[] {
  const { color, style } = context;
  const area = grow(context.frame, BLEED);
  const curves = stretchesOf(layer, context).map(({ low, high }) => [low, high].map(thinPolyline));
  const polygons = curves.map(([low, high]) => clipPolygon([...high, ...low.toReversed()], area));
  const inside = drawFill(polygons, layer.fill ?? {}, color, style.theme);
  if (!layer.line) return [inside];
  const path = curves.flat().flatMap((curve) => clipPolyline(curve, area).flatMap(polylinePath));
  return [inside, { kind: 'path', path, stroke: strokeOf(layer.line, color, LINE_WIDTH) }];
}

export const band: LayerKind<BandLayer> = {
  spanX: ({ x }, span) => x.forEach((value) => span.addEdge(value)),

  spanY({ x, low, high }, span, { min, max }) {
    x.forEach((value, index) => {
      if (value < min || value > max) return;
      span.addValue(low[index]);
      span.addValue(high[index]);
    });
  },

  draw,

  claims: (layer, viewport) =>
    stretchesOf(layer, viewport).flatMap(({ low, high }) =>
      low.map((point, index) => boundsOf([point, high[index]])),
    ),

  swatch: ({ fill = {}, line }, area, palette) =>
    areaSwatch(area, fill, line && strokeOf(line, palette.color, LINE_WIDTH), palette),

  read({ x, low, high }, pointer, viewport) {
    const value = viewport.x.value(pointer.x);
    const at = binAt(x, value);
    if (at === undefined) return undefined;
    const share = (value - x[at]) / (x[at + 1] - x[at]);
    const ends = [low, high].map((curve) => curve[at] + share * (curve[at + 1] - curve[at]));
    return `band from ${ends.map(formatValue).join(' to ')}`;
  },
};
