/** The meridians, the parallels and the rim of a sky projection. */
import type { GraticuleLayer, GraticuleLine } from '../../../webview/figure/layers';
import type { GraticuleDisplay, Pair } from '../description';
import { evenEdges } from '../drawing';
import type { SkyProjection } from './sky-projection';

type Counts = Pick<GraticuleDisplay, 'parallels' | 'meridians'>;

/** Lines every 30° of latitude and every 60° of longitude. */
export const USUAL_GRATICULE: Counts = { parallels: 5, meridians: 7 };

const STEPS = 720;
/** A longer step, in the plane of the unit sphere, has crossed the seam of the map. */
const LONGEST_STEP = 0.25;
/** Keeps a line that runs along the seam on one side of it. */
const SEAM_MARGIN = 1e-6;

/** x0, y0, x1, y1 and so on, broken where the line leaves the map on one side and returns on another. */
function brokenAtSeam(points: readonly Pair[]): Float64Array {
  const coordinates = points.flatMap(([x, y], index) => {
    const [lastX, lastY] = points[Math.max(0, index - 1)];
    return Math.hypot(x - lastX, y - lastY) > LONGEST_STEP ? [NaN, NaN, x, y] : [x, y];
  });
  return Float64Array.from(coordinates);
}

function degreesLabel(angle: number): string {
  return `${Number(angle.toFixed(1))}°`.replace('-', '−');
}

function parallelAt(sky: SkyProjection, latitude: number): GraticuleLine {
  const west = sky.center[0] - 180 + SEAM_MARGIN;
  const longitudes = evenEdges(west, west + 360 - 2 * SEAM_MARGIN, STEPS);
  const points = Array.from(longitudes, (longitude) => sky.toPlane(longitude, latitude));
  const shown = points.filter(([x]) => !Number.isNaN(x));
  const labelAt = shown.length > 0 ? shown.reduce((a, b) => (b[0] < a[0] ? b : a)) : undefined;
  return { points: brokenAtSeam(points), label: labelAt && degreesLabel(latitude), labelAt };
}

function meridianAt(sky: SkyProjection, longitude: number): GraticuleLine {
  const latitudes = evenEdges(-90, 90, STEPS);
  const points = Array.from(latitudes, (latitude) =>
    sky.toPlane(longitude + SEAM_MARGIN, latitude),
  );
  const labelAt = points[STEPS / 2];
  // The label of the equator stands where it meets the seam.
  const isOnSeam = Math.abs(Math.abs((longitude - sky.center[0]) % 360) - 180) < SEAM_MARGIN;
  if (isOnSeam || Number.isNaN(labelAt[0])) return { points: brokenAtSeam(points) };
  return { points: brokenAtSeam(points), label: degreesLabel(longitude), labelAt };
}

export function graticuleOf(sky: SkyProjection, { parallels, meridians }: Counts): GraticuleLayer {
  const latitudes = [...evenEdges(-90, 90, parallels + 1)].slice(1, -1);
  const longitudes = meridians > 1 ? [...evenEdges(0, 360, meridians - 1)].slice(0, -1) : [];
  const lines = [
    ...latitudes.map((latitude) => parallelAt(sky, latitude)),
    ...longitudes.map((longitude) => meridianAt(sky, longitude)),
  ];
  return {
    kind: 'graticule',
    lines: lines.filter(({ points }) => points.some(Number.isFinite)),
    outline: Float64Array.from(sky.rim().flat()),
  };
}
