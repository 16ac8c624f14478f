/** Sky coordinates under the pointer. */
import type { WorldGrid } from '../figure/figure';
import { clamp, radians, type Point } from './geometry';
import { binAt } from './layers/bins';
import type { Viewport } from './layers/kind';

type Direction = readonly [number, number, number];

const DEGREES_IN_HOUR = 15;
const MOST_DECIMALS = 7;
/** In degrees. With coarser pixels, seconds of arc would mean nothing. */
const COARSEST_FOR_SECONDS = 0.05;

/** Directions are interpolated rather than angles, which jump at 360° and at the poles. */
function directionAt(world: WorldGrid, x: number, y: number): Direction | undefined {
  const [column, row] = [binAt(world.x, x), binAt(world.y, y)];
  if (column === undefined || row === undefined) return undefined;
  const across = (x - world.x[column]) / (world.x[column + 1] - world.x[column]);
  const up = (y - world.y[row]) / (world.y[row + 1] - world.y[row]);
  let [a, b, c] = [0, 0, 0];
  for (const [right, above] of [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ]) {
    const node = (row + above) * world.x.length + column + right;
    const [longitude, latitude] = [radians(world.longitudes[node]), radians(world.latitudes[node])];
    const weight = (right ? across : 1 - across) * (above ? up : 1 - up);
    a += weight * Math.cos(latitude) * Math.cos(longitude);
    b += weight * Math.cos(latitude) * Math.sin(longitude);
    c += weight * Math.sin(latitude);
  }
  const length = Math.hypot(a, b, c);
  return length > 0 ? [a / length, b / length, c / length] : undefined;
}

/** As 05:34:31.9, with so many decimals of a second. */
function sexagesimal(value: number, decimals: number): string {
  const ticks = Math.round(Math.abs(value) * 3600 * 10 ** decimals);
  const minute = 60 * 10 ** decimals;
  const minutes = Math.floor(ticks / minute);
  const seconds = ((ticks % minute) / 10 ** decimals).toFixed(decimals);
  const twoDigits = (whole: number): string => String(whole).padStart(2, '0');
  return [
    twoDigits(Math.floor(minutes / 60)),
    twoDigits(minutes % 60),
    seconds.padStart(decimals + 3, '0'),
  ].join(':');
}

export function readWorld(
  world: WorldGrid,
  { x, y }: Viewport,
  pointer: Point,
): string | undefined {
  const here = directionAt(world, x.value(pointer.x), y.value(pointer.y));
  if (!here) return undefined;
  const next = directionAt(world, x.value(pointer.x), y.value(pointer.y + 1)) ?? here;
  const resolution = Math.hypot(...here.map((part, at) => part - next[at])) / radians(1);
  const decimals = clamp(Math.ceil(-Math.log10(resolution || 1)), 0, MOST_DECIMALS);
  const longitude = (Math.atan2(here[1], here[0]) / radians(1) + 360) % 360;
  const latitude = Math.asin(here[2]) / radians(1);
  const [first, second] = world.names;
  const plain = `${first} = ${longitude.toFixed(decimals)}°, ${second} = ${latitude.toFixed(decimals)}°`;
  if (!world.sexagesimal || resolution > COARSEST_FOR_SECONDS) return plain;
  const hours = sexagesimal(longitude / DEGREES_IN_HOUR, 2);
  return `${plain} (${hours} ${latitude < 0 ? '−' : '+'}${sexagesimal(latitude, 1)})`;
}
