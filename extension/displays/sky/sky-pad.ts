import type { Pad } from '../../../webview/figure/figure';
import type { Viewport } from '../drawing';
import { graticuleOf, USUAL_GRATICULE } from './graticule';
import { visiblePlane } from './raster';
import type { SkyProjection } from './sky-projection';
import { worldGridOf } from './world-grid';

const RIM_ALONE = { parallels: 0, meridians: 0 };

/** The pad as a map: a graticule takes the place of its axes and its grid. */
export function onSky(pad: Pad, sky: SkyProjection, viewport: Viewport): Pad {
  const hasGraticule = pad.layers.some(({ kind }) => kind === 'graticule');
  const added = hasGraticule
    ? []
    : [graticuleOf(sky, pad.grid === false ? RIM_ALONE : USUAL_GRATICULE)];
  const world = worldGridOf(
    { names: ['longitude', 'latitude'], toSky: (x, y) => sky.toSky(x, y) },
    visiblePlane(sky, viewport),
  );
  return {
    ...pad,
    layers: [...pad.layers, ...added],
    axes: { frame: 'none', ...pad.axes },
    grid: false,
    equalScales: true,
    world,
  };
}
