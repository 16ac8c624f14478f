/** Every graphic attribute that has an effect. */
import type { Scale } from '../../../../webview/figure/figure';
import type { Dash } from '../../../../webview/figure/layers';
import { requireColor } from '../../../displays/color-names';
import type { ComplexPart, PadSettings, Style } from '../../../displays/description';
import { tidy } from '../../../displays/round-numbers';
import {
  MARKERS,
  readEntry,
  readLevelCount,
  readLevels,
  readLimits,
  readLine,
  readMarker,
  readNumber,
  readRange,
} from './attribute-values';
import { COLOR_TABLES } from './color-tables';

export type Place = 'next' | 'same' | 'win' | 'nowhere';

export interface Effect {
  readonly place?: Place;
  readonly style?: Style;
  readonly pad?: PadSettings;
  /** Says which part of the request could not be met. */
  readonly notice?: string;
}

export interface Attribute {
  /** All its spellings. Those that take values end in `=`. */
  readonly names: readonly string[];
  readonly description: string;
  /** The values are what follows `=`, split at commas. */
  readonly effect: (values: readonly string[]) => Effect;
}

function attribute(
  names: string,
  description: string,
  effect: Effect | Attribute['effect'],
): Attribute {
  return {
    names: names.split(' '),
    description,
    effect: typeof effect === 'function' ? effect : () => effect,
  };
}

const PIAPP_COLORS = `black white grey red blue green yellow magenta cyan turquoise navyblue orange
  siennared purple limegreen gold violet violetred blueviolet darkviolet skyblue royalblue
  forestgreen orangered brown`.split(/\s+/);

const PLACES = [
  attribute('next', 'Draw in the next zone of the window; the default.', { place: 'next' }),
  attribute('same', 'Draw over the last plot.', { place: 'same' }),
  attribute('win', 'Draw in a window of its own.', { place: 'win' }),
  attribute('nodisp', 'Draw nothing.', { place: 'nowhere' }),
];

const OLD_DASHES: Readonly<Record<string, Dash>> = {
  '': 'solid',
  dashed: 'dashed',
  dotted: 'dotted',
};
const OLD_WIDTHS = { '': undefined, thin: 1, thick: 3 };
const OLD_MARKER_SIZES = [1, 3, 5, 7, 9];

const OLD_LINES = Object.entries(OLD_DASHES).flatMap(([dashWord, dash]) =>
  Object.entries(OLD_WIDTHS).map(([widthWord, width]) =>
    attribute(
      widthWord || dashWord ? `${widthWord}${dashWord}line` : 'normalline defline',
      `A ${widthWord || 'normal'} ${dash} line.`,
      { style: { line: { dash, width } } },
    ),
  ),
);

const OLD_MARKERS = Object.entries(MARKERS).flatMap(([name, marker]) =>
  [undefined, ...OLD_MARKER_SIZES].map((size) =>
    attribute(`${name}marker${size ?? ''}`, `Short for marker=${name}${size ? `,${size}` : ''}.`, {
      style: { marker: { ...marker, size } },
    }),
  ),
);

const SERIES = [
  ...PIAPP_COLORS.map((name) =>
    attribute(name, `Short for color=${name}.`, () => ({ style: { color: requireColor(name) } })),
  ),
  attribute('color= fgcolor=', 'An X11 colour name, or #rrggbb.', ([name]) => ({
    style: { color: requireColor(name) },
  })),
  attribute('line=', 'solid, dash, dotted or dashdotted, then a width.', (values) => ({
    style: { line: readLine(values) },
  })),
  attribute('marker=', `One of ${Object.keys(MARKERS).join(', ')}, then a size.`, (values) => ({
    style: { marker: readMarker(values) },
  })),
  attribute('connectpoints cpts', 'Join the points.', { style: { connected: true } }),
  attribute('noconnectpoints', 'Do not join the points.', { style: { connected: false } }),
  attribute('stat sta stats', 'Show the statistics box.', { style: { statistics: true } }),
  attribute('nsta nstat nostat nostats', 'Hide the statistics box.', {
    style: { statistics: false },
  }),
  attribute('err', 'Show error bars.', { style: { errors: true } }),
  attribute('noerr nerr', 'Hide error bars.', { style: { errors: false } }),
  attribute('autoerr', 'Error bars with markers, profiles and stored errors; the default.', {
    style: { errors: undefined },
  }),
  attribute('fill', 'Fill the bars of a histogram.', { style: { fill: {} } }),
  attribute('nofill nfill', 'Leave the bars unfilled.', { style: { fill: undefined } }),
  attribute(
    'arra_xlim=',
    'The x range, min,max, that the elements of a vector span.',
    (values) => ({
      style: { indexRange: readRange(values[0], values[1]) },
    }),
  ),
];

const AXES = [
  attribute('logx', 'A logarithmic x axis.', { pad: { x: { scale: 'log' } } }),
  attribute('linx', 'A linear x axis.', { pad: { x: { scale: 'linear' } } }),
  attribute('logy', 'A logarithmic y axis.', { pad: { y: { scale: 'log' } } }),
  attribute('liny', 'A linear y axis.', { pad: { y: { scale: 'linear' } } }),
  attribute('axerl revax invx', 'x grows to the left.', { pad: { x: { reversed: true } } }),
  attribute('axelr', 'x grows to the right.', { pad: { x: { reversed: false } } }),
  attribute('axeud revay invy', 'y grows downward.', { pad: { y: { reversed: true } } }),
  attribute('axedu', 'y grows upward.', { pad: { y: { reversed: false } } }),
  attribute('xylimits=', 'The limits xmin,xmax,ymin,ymax.', ([left, right, bottom, top]) => {
    const [x, y] = [readRange(left, right), readRange(bottom, top)];
    return { pad: { x: { min: x[0], max: x[1] }, y: { min: y[0], max: y[1] } } };
  }),
  attribute('grid boxaxesgrid fineaxesgrid', 'Draw grid lines.', { pad: { grid: true } }),
  attribute('nogrid boxaxes fineaxes stdaxes defaxes', 'A frame without grid lines; the default.', {
    pad: { grid: false },
  }),
  attribute('notit notitle', 'No title.', { pad: { title: '' } }),
  attribute('nolegend', 'No legend.', { pad: { legend: false } }),
];

const SCALES: Readonly<Record<string, Scale>> = { lin: 'linear', log: 'log' };
const LOOK_UP_SCALES = {
  ...SCALES,
  exp: undefined,
  sqrt: undefined,
  square: undefined,
  rgb: undefined,
};
const CELL_VIEWS = { img: true, var: false, hbk: false, pts: false };

const COMPLEX_PARTS: Readonly<Record<string, ComplexPart>> = {
  cdmod: 'modulus',
  cdmod2: 'squared-modulus',
  cdreal: 'real',
  cdimag: 'imaginary',
  cdphase: 'phase',
};

const COLORS = [
  attribute('h2disp=', 'How a 2-D histogram is drawn; img gives coloured cells.', ([view]) =>
    readEntry(CELL_VIEWS, view) ? {} : { notice: `h2disp=${view} is drawn as h2disp=img for now` },
  ),
  attribute('h2scale=', 'lin or log: the colour scale of a 2-D histogram.', ([scale]) => ({
    pad: { color: { scale: readEntry(SCALES, scale) } },
  })),
  attribute('h2dyn=', 'The values, min,max, at the ends of the colour scale.', ([min, max]) => ({
    pad: { color: readLimits(min, max) },
  })),
  attribute(
    'lut=',
    'lin or log, then the values min,max at the ends of the colour scale.',
    (values) => {
      const scale = readEntry<Scale | undefined>(LOOK_UP_SCALES, values[0]);
      return {
        pad: { color: { scale, ...readLimits(values[1], values[2]) } },
        notice: scale ? undefined : `lut=${values[0]} is drawn as lut=lin for now`,
      };
    },
  ),
  ...Object.entries(COLOR_TABLES).map(([name, map]) =>
    attribute(name, `The colour map ${map}.`, { pad: { color: { map } } }),
  ),
  attribute('revcmap', 'Reverse the colour map.', { pad: { color: { reversed: true } } }),
  ...Object.entries(COMPLEX_PARTS).map(([name, complexPart]) =>
    attribute(name, `Of complex values, show: ${complexPart}.`, { style: { complexPart } }),
  ),
];

const CONTOURS = [
  attribute('autolevels', 'Choose the contour levels; the default.', {
    style: { levels: undefined },
  }),
  attribute('ncont= nc=', 'The number of contour levels.', ([count]) => ({
    style: { levels: readLevelCount(count) },
  })),
  attribute('lev= niv=', 'The contour levels, separated by commas.', (values) => ({
    style: { levels: readLevels(values) },
  })),
  attribute('lstep=', 'Even contour levels: count,first,step.', ([count, first, step]) => {
    const level = (index: number): number => tidy(readNumber(first) + index * readNumber(step));
    const levels = Array.from({ length: readLevelCount(count) }, (_, index) => level(index));
    return { style: { levels } };
  }),
  attribute('labon', 'Label the contours; the default.', { style: { labelled: true } }),
  attribute('laboff', 'Leave the contours unlabelled.', { style: { labelled: false } }),
];

const DEFAULTS = attribute(
  'title tit labels hlabels vlabels ticks minorticks fixedfontsize showcmap hbincont hs1 linear',
  'Names what Tartan always does.',
  {},
);

export const ATTRIBUTES: readonly Attribute[] = [
  ...PLACES,
  ...SERIES,
  ...AXES,
  ...COLORS,
  ...CONTOURS,
  ...OLD_LINES,
  ...OLD_MARKERS,
  DEFAULTS,
];
