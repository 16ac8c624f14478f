import * as d3 from 'd3-scale-chromatic';
import { channelsOf, hexColor, type Channels } from './colors';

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

/** The name of the same map from its other end. */
export function reversedColorMap(name: string): string {
  return name.endsWith(REVERSED_SUFFIX)
    ? name.slice(0, -REVERSED_SUFFIX.length)
    : name + REVERSED_SUFFIX;
}

/** The colours of a map from low to high. An unknown name gives the default. */
export function shadesOf(name = DEFAULT_MAP): readonly Channels[] {
  if (name.endsWith(REVERSED_SUFFIX)) return shadesOf(reversedColorMap(name)).toReversed();
  const interpolate = INTERPOLATORS.get(name) ?? d3.interpolateViridis;
  return Array.from({ length: SHADES }, (_, index) =>
    channelsOf(interpolate(index / (SHADES - 1))),
  );
}
