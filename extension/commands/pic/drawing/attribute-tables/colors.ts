/** Colour tables, and how values are spread over them. */
import type { ColorAxis } from '../../../../../webview/figure/figure';
import { COLOR_MAP_NAMES, PIAPP_TABLE_NAMES } from '../../../../../webview/scene/color-maps';
import { hexColor } from '../../../../../webview/scene/colors';
import type { AutomaticLimits } from '../../../../displays/description';
import { attribute, setting, styling, type Attribute, type Effect } from './attribute';
import { readEntry, readFraction, readLimits, readNumber, readPositive, readRange } from './values';

const LOOK_UP_TYPES = {
  lin: { scale: 'linear' },
  log: { scale: 'log' },
  exp: { stretch: 'exp' },
  sqrt: { stretch: 'sqrt' },
  square: { stretch: 'square' },
  asinh: { stretch: 'asinh' },
  rgb: {},
} as const satisfies Record<string, Partial<ColorAxis>>;

/** A look-up table replaces both the scale and the stretch of an earlier one. */
const EVEN_COLORS = { scale: 'linear', stretch: 'none' } as const;

const AUTOMATIC_METHODS = {
  minmax: { method: 'minmax', readAmount: readFraction },
  meansig: { method: 'meansig', readAmount: readPositive },
  hispeak: { method: 'hispeak', readAmount: readPositive },
  histail: { method: 'histail', readAmount: readNumber },
  hisrng: { method: 'hisrng', readAmount: readFraction },
  zscale: { method: 'zscale', readAmount: readPositive },
} as const;

const BAR_SIDES = {
  no: 'none',
  top: 'top',
  right: 'right',
  bottom: 'bottom',
  left: 'left',
  horiz: 'bottom',
  vert: 'right',
} as const;

/** How many levels each of red, green and blue has. */
const RGB_TABLE_LEVELS = [6, 8, 16, 32];
const MOST_RGB_STEPS = 216;

function readLookUp([type, from, to]: readonly string[]): Effect {
  const shape = readEntry<Partial<ColorAxis>>(LOOK_UP_TYPES, type);
  const limits = readLimits(from, to);
  if (shape === LOOK_UP_TYPES.rgb) return { style: { trueColor: true }, pad: { color: limits } };
  // piapp takes the logarithm of the distance from the lower limit, so that may be 0 or less.
  const isShifted = shape.scale === 'log' && (limits.min ?? 1) <= 0;
  return {
    pad: { color: { ...EVEN_COLORS, ...(isShifted ? { stretch: 'log' } : shape), ...limits } },
  };
}

function readAutomaticLimits([name, amount, from, to]: readonly string[]): AutomaticLimits {
  const { method, readAmount } = readEntry<(typeof AUTOMATIC_METHODS)[AutomaticLimits['method']]>(
    AUTOMATIC_METHODS,
    name,
  );
  return {
    method,
    amount: amount ? readAmount(amount) : undefined,
    within: from || to ? readRange(from, to) : undefined,
  };
}

/** The colour cube in the order of counting, with red as the highest digit. */
function colorCube(levels: number): string[] {
  return Array.from({ length: MOST_RGB_STEPS }, (_, step) => {
    const index = Math.round((step * (levels ** 3 - 1)) / (MOST_RGB_STEPS - 1));
    const channel = (place: number): number =>
      ((Math.floor(index / levels ** place) % levels) * 255) / (levels - 1);
    return hexColor([channel(2), channel(1), channel(0)]);
  });
}

const TABLES = [
  setting('defcmap', 'The usual colour map, viridis.', { color: { map: 'viridis' } }),
  // Alone, `grey` is the colour of a line.
  ...[...COLOR_MAP_NAMES, ...PIAPP_TABLE_NAMES]
    .filter((map) => map !== 'grey')
    .map((map) => setting(map, `The colour map ${map}.`, { color: { map } })),
  ...RGB_TABLE_LEVELS.map((rgbLevels) =>
    attribute(
      `rgb${rgbLevels ** 3}cm`,
      `The colours that ${rgbLevels} levels each of red, green and blue make.`,
      () => ({
        style: { rgbLevels },
        pad: { color: { colors: colorCube(rgbLevels) } },
      }),
    ),
  ),
];

export const COLORS: readonly Attribute[] = [
  ...TABLES,
  setting('revcmap', 'Reverse the colour map.', { color: { reversed: true } }),
  attribute(
    'lut= lut_type=',
    'lin, log, exp, sqrt, square, asinh or rgb, then the values min,max at the ends of the colours.',
    readLookUp,
  ),
  styling(
    'autolut=',
    'Choose those values by minmax, meansig, hispeak, histail, hisrng or zscale; then its amount, and min,max of the pixels to look at.',
    (values) => ({ automaticLimits: readAutomaticLimits(values) }),
  ),
  styling('zscale', 'Short for autolut=zscale.', { automaticLimits: { method: 'zscale' } }),
  setting('asinh', 'Short for lut=asinh.', { color: { ...EVEN_COLORS, stretch: 'asinh' } }),
  setting(
    'showcmap showcmap=',
    'Where the colour bar stands: no, top, right, bottom, left, horiz or vert.',
    ([side]) => ({
      color: { bar: readEntry(BAR_SIDES, side || 'right') },
    }),
  ),
  styling('colorscale', 'Show weights or heights as colours.', { colorByValue: true }),
  styling('nocolorscale', 'Use one colour.', { colorByValue: false }),
];
