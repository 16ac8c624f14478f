/** Lines that may lie on an image: their places, and a colour that stands out there. */
import { BLACK, brightness, channelsOf, WHITE } from '../colors';
import { contains, grow, heightOf, widthOf, type Point } from '../geometry';
import { leavesOf, type RasterMark } from '../marks';
import { clipPolyline, type Polyline } from '../paths';
import type { LayerContext, Viewport } from './kind';
import { BLEED } from './strokes';

/** On a picture darker than this, white lines stand out more than black ones. */
const BRIGHTEST_FOR_WHITE = 0.6;

/** The visible pieces of a line that is given as x0, y0, x1, y1 and so on. */
export function piecesOf(numbers: Float64Array, { x, y, frame }: Viewport): Polyline[] {
  const runs: Point[][] = [[]];
  for (let at = 0; at + 1 < numbers.length; at += 2) {
    const point = { x: x.position(numbers[at]), y: y.position(numbers[at + 1]) };
    if (x.canPlace(numbers[at]) && y.canPlace(numbers[at + 1])) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  return runs.flatMap((run) => clipPolyline(run, grow(frame, BLEED)));
}

function brightnessAt(
  { area, columns, rows, pixels }: RasterMark,
  point: Point,
): number | undefined {
  if (!contains(area, point)) return undefined;
  const column = Math.min(
    columns - 1,
    Math.floor(((point.x - area.left) / widthOf(area)) * columns),
  );
  const row = Math.min(rows - 1, Math.floor(((point.y - area.top) / heightOf(area)) * rows));
  const at = 4 * (row * columns + column);
  return pixels[at + 3] === 0
    ? undefined
    : brightness([pixels[at], pixels[at + 1], pixels[at + 2]]);
}

export function pictureBeneath({ beneath }: LayerContext): RasterMark | undefined {
  return leavesOf(beneath).findLast((mark) => mark.kind === 'raster');
}

/** White or black. */
export function colorOver(
  picture: RasterMark,
  lines: readonly Polyline[],
  { style }: LayerContext,
): string {
  const background = brightness(channelsOf(style.theme.background));
  const places = lines.flat();
  const sum = places.reduce(
    (total, place) => total + (brightnessAt(picture, place) ?? background),
    0,
  );
  return sum < BRIGHTEST_FOR_WHITE * places.length ? WHITE : BLACK;
}
