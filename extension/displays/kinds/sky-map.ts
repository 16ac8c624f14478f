/** A map of the whole sky, in Mollweide's projection or another. */
import { UserError } from '../../../language/errors';
import type { Grid } from '../../../webview/figure/layers';
import type { SkyMap } from '../../objects/sky-map';
import { SkyGeometry } from '../../objects/sky/geometry';
import type { ObjectDisplay, Style } from '../description';
import { UNLABELLED, type Drawing, type Viewport } from '../drawing';
import { readReal, valueLabelOf } from '../field';
import { colorLimits } from '../fields/color-limits';
import { sampleSky } from '../sky/raster';
import { RADIANS_PER_DEGREE, skyProjectionOf } from '../sky/sky-projection';
import { DisplayCache } from '../sources';

interface Pixels {
  readonly valueAt: (longitude: number, latitude: number) => number;
  /** Finite values from all over the map, in increasing order. */
  readonly sample: Float64Array;
}

const MOST_SAMPLED = 200_000;

const cachedPixels = new DisplayCache<Pixels>();
const cachedGrids = new DisplayCache<Grid>();

function readPixels({ pixelization, pixels }: SkyMap, { complexPart }: Style): Pixels {
  const geometry = new SkyGeometry(pixelization);
  const values = readReal(pixels, 0, pixels.size, complexPart);
  const count = Math.min(MOST_SAMPLED, pixels.size);
  const sample = new Float64Array(count).map(
    (_, at) => values[Math.floor((at * pixels.size) / count)],
  );
  const valueAt: Pixels['valueAt'] = (longitude, latitude) =>
    values[geometry.pixelAt((90 - latitude) * RADIANS_PER_DEGREE, longitude * RADIANS_PER_DEGREE)];
  return { valueAt, sample: sample.filter(Number.isFinite).sort() };
}

export function drawSkyMap(display: ObjectDisplay, viewport: Viewport): Drawing {
  const { item, style } = display;
  const map = item.object;
  if (map.kind !== 'sky-map') throw new UserError(`"${item.name}" is no longer a sky map`);
  const { valueAt, sample } = cachedPixels.get(display, () => readPixels(map, style));
  const sky = skyProjectionOf(style);
  const view = JSON.stringify([viewport.x, viewport.y, viewport.size, viewport.pixelRatio]);
  const grid = cachedGrids.get(display, () => sampleSky(valueAt, sky, viewport), view);
  return {
    layer: { kind: 'cells', ...grid },
    x: UNLABELLED,
    y: UNLABELLED,
    color: {
      label: valueLabelOf(map.pixels, style.complexPart),
      ...colorLimits(sample, viewport.color, style.automaticLimits),
    },
    sky,
  };
}
