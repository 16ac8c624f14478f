/** Samples something that is known all over the sky onto the visible part of a projection's plane. */
import type { Grid } from '../../../webview/figure/layers';
import type { Range } from '../../../webview/figure/messages';
import { countLeading } from '../../compute/statistics/quantiles';
import { centersOf, evenEdges, extentOf, type AxisView, type Viewport } from '../drawing';
import { gridField, type Field } from '../field';
import { devicePixels } from '../fields/visible-grid';
import type { SkyProjection } from './sky-projection';

const MOST_SAMPLES_ACROSS = 1400;

/** What is in view of a range; all of it, if nothing is. */
export function visiblePart([low, high]: Range, { min = low, max = high }: AxisView): Range {
  const [from, to] = [Math.max(low, min), Math.min(high, max)];
  return from < to ? [from, to] : [low, high];
}

export function visiblePlane(sky: SkyProjection, viewport: Viewport): [x: Range, y: Range] {
  const rim = sky.rim();
  const [x, y] = [0, 1].map((along) => extentOf(rim.map((point) => point[along])));
  return [visiblePart([x.min, x.max], viewport.x), visiblePart([y.min, y.max], viewport.y)];
}

export function sampleSky(
  valueAt: (longitude: number, latitude: number) => number,
  sky: SkyProjection,
  viewport: Viewport,
): Grid {
  const ranges = visiblePlane(sky, viewport);
  const [width, height] = ranges.map(([from, to]) => to - from);
  const pixels = devicePixels(viewport);
  const step = Math.max(
    width / Math.min(MOST_SAMPLES_ACROSS, pixels.width),
    height / Math.min(MOST_SAMPLES_ACROSS, pixels.height),
  );
  const [xEdges, yEdges] = ranges.map(([from, to]) =>
    evenEdges(from, to, Math.ceil((to - from) / step)),
  );
  const [xs, ys] = [centersOf(xEdges), centersOf(yEdges)];
  const values = new Float64Array(xs.length * ys.length);
  ys.forEach((y, row) => {
    viewport.monitor.progress('Drawing the sky', row / ys.length);
    for (let column = 0; column < xs.length; column++) {
      const [longitude, latitude] = sky.toSky(xs[column], y);
      values[row * xs.length + column] = Number.isNaN(latitude)
        ? NaN
        : valueAt(longitude, latitude);
    }
  });
  return { xEdges, yEdges, values };
}

/** A field whose x is a longitude and whose y is a latitude, in degrees, seen in a projection. */
export function projectedField(field: Field, sky: SkyProjection, viewport: Viewport): Field {
  const { xEdges, yEdges } = field;
  const cellOf = (edges: Float64Array, value: number): number =>
    value < edges[edges.length - 1] ? countLeading(edges, (edge) => edge <= value) - 1 : -1;

  function valueAt(longitude: number, latitude: number): number {
    const column = cellOf(xEdges, longitude - 360 * Math.floor((longitude - xEdges[0]) / 360));
    const row = cellOf(yEdges, latitude);
    return column < 0 || row < 0 ? NaN : field.readRow(row, column, 1)[0];
  }

  const projected = gridField(sampleSky(valueAt, sky, viewport), ['', '', field.valueLabel]);
  return { ...projected, blankZeros: field.blankZeros };
}
