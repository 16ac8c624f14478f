import { COLOR_MAP_NAMES, reversedColorMap } from '../../../../webview/scene/color-maps';

/** Each table of piapp gets the nearest of our maps. Its single hues run from dark to bright. */
const PIAPP_TABLES: readonly (readonly [tables: string, map: string])[] = [
  ['defcmap', 'viridis'],
  ['grey32 grey128', 'grey'],
  ['invgrey32 invgrey128', reversedColorMap('grey')],
  ['colrj32 colrj128', reversedColorMap('yellow-orange-red')],
  ['colbr32 colbr128 midas_rainbow3 midas_color', 'turbo'],
  ['colrv32', 'red-yellow-green'],
  ['red32cm midas_redwhite', reversedColorMap('reds')],
  ['green32cm', reversedColorMap('greens')],
  ['blue32cm midas_bluewhite', reversedColorMap('blues')],
  ['yellow32cm', 'cividis'],
  ['orange32cm', reversedColorMap('oranges')],
  ['cyan32cm', reversedColorMap('yellow-green-blue')],
  ['violet32cm', reversedColorMap('purples')],
  ['midas_heat', 'inferno'],
  ['midas_bluered', reversedColorMap('red-blue')],
  ['midas_pastel', reversedColorMap('spectral')],
  ['midas_stairs8 midas_stairs9 midas_staircase midas_idl14 midas_idl15', 'cubehelix'],
  ['midas_manycol multicol16 multicol64', 'sinebow'],
];

/** The map that each attribute chooses. `grey` alone is the colour of a line. */
export const COLOR_TABLES: Readonly<Record<string, string>> = Object.fromEntries([
  ...COLOR_MAP_NAMES.filter((name) => name !== 'grey').map((name) => [name, name]),
  ...PIAPP_TABLES.flatMap(([tables, map]) => tables.split(' ').map((table) => [table, map])),
]);
