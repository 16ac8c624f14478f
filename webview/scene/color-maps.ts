import * as d3 from 'd3-scale-chromatic';
import { channelsOf, hexColor, mix, type Channels } from './colors';
import { PIAPP_TABLES } from './piapp-color-tables';

type Interpolator = (fraction: number) => string;

const DEFAULT_MAP = 'viridis';
const REVERSED_SUFFIX = '_r';
const SHADES = 256;

const INTERPOLATORS = new Map<string, Interpolator>(
  Object.entries({
    viridis: d3.interpolateViridis,
    inferno: d3.interpolateInferno,
    magma: d3.interpolateMagma,
    plasma: d3.interpolatePlasma,
    cividis: d3.interpolateCividis,
    turbo: d3.interpolateTurbo,
    cubehelix: d3.interpolateCubehelixDefault,
    warm: d3.interpolateWarm,
    cool: d3.interpolateCool,
    rainbow: d3.interpolateRainbow,
    sinebow: d3.interpolateSinebow,
    spectral: d3.interpolateSpectral,
    grey: (fraction: number) => hexColor([255 * fraction, 255 * fraction, 255 * fraction]),
    blues: d3.interpolateBlues,
    greens: d3.interpolateGreens,
    oranges: d3.interpolateOranges,
    purples: d3.interpolatePurples,
    reds: d3.interpolateReds,
    'red-blue': d3.interpolateRdBu,
    'red-yellow-blue': d3.interpolateRdYlBu,
    'red-yellow-green': d3.interpolateRdYlGn,
    'purple-orange': d3.interpolatePuOr,
    'brown-teal': d3.interpolateBrBG,
    'yellow-orange-red': d3.interpolateYlOrRd,
    'yellow-green-blue': d3.interpolateYlGnBu,
  }),
);

/** `grey` runs from black to white, and `blues` and its like from pale to deep. */
export const COLOR_MAP_NAMES: readonly string[] = [...INTERPOLATORS.keys()];

export const PIAPP_TABLE_NAMES: readonly string[] = [...PIAPP_TABLES.keys()];

/** The name of the same map from its other end. */
export function reversedColorMap(name: string): string {
  return name.endsWith(REVERSED_SUFFIX)
    ? name.slice(0, -REVERSED_SUFFIX.length)
    : name + REVERSED_SUFFIX;
}

function through(stops: string): Interpolator {
  const colors = stops.split(' ').map((digits) => `#${digits}`);
  return (fraction) => {
    const place = fraction * (colors.length - 1);
    const before = Math.min(Math.floor(place), colors.length - 2);
    return mix(colors[before], colors[before + 1], place - before);
  };
}

/** The colours of a map from low to high. An unknown name gives the default. */
export function shadesOf(name = DEFAULT_MAP, steps?: number): readonly Channels[] {
  if (name.endsWith(REVERSED_SUFFIX)) return shadesOf(reversedColorMap(name), steps).toReversed();
  const table = PIAPP_TABLES.get(name);
  const interpolate = table
    ? through(table.stops)
    : (INTERPOLATORS.get(name) ?? d3.interpolateViridis);
  const count = Math.max(2, Math.min(steps ?? table?.steps ?? SHADES, SHADES));
  return Array.from({ length: count }, (_, index) => channelsOf(interpolate(index / (count - 1))));
}
