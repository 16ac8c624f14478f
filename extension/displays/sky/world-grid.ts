/** The sky coordinates from which a panel reads out the place under the cursor. */
import type { WorldGrid } from '../../../webview/figure/figure';
import type { Range } from '../../../webview/figure/messages';
import type { Pair } from '../description';
import { evenEdges } from '../drawing';

export interface WorldCoordinates extends Pick<WorldGrid, 'names' | 'sexagesimal'> {
  /** From the coordinates of the pad to degrees; NaN off the sky. */
  readonly toSky: (x: number, y: number) => Pair;
}

const [STEPS_ACROSS, STEPS_UP] = [128, 64];

export function worldGridOf(
  { toSky, ...naming }: WorldCoordinates,
  [across, up]: readonly Range[],
): WorldGrid {
  const [x, y] = [evenEdges(...across, STEPS_ACROSS), evenEdges(...up, STEPS_UP)];
  const places = [...y].flatMap((height) => Array.from(x, (width) => toSky(width, height)));
  const [longitudes, latitudes] = [0, 1].map((along) =>
    Float64Array.from(places, (place) => place[along]),
  );
  return { ...naming, x, y, longitudes, latitudes };
}
