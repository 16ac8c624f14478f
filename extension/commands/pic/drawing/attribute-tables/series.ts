/** Colours, lines, markers and fills, and the boxes of statistics. */
import type { ArrowStyle, Dash } from '../../../../../webview/figure/styles';
import { requireColor } from '../../../../displays/color-names';
import { styling, type Attribute } from './attribute';
import {
  MARKERS,
  readBackground,
  readEntry,
  readLine,
  readMarker,
  readNumber,
  readPair,
  readSize,
} from './values';

const PIAPP_COLORS = `black white grey red blue green yellow magenta cyan turquoise navyblue orange
  siennared purple limegreen gold violet violetred blueviolet darkviolet skyblue royalblue
  forestgreen orangered brown`.split(/\s+/);

const OLD_DASHES = { '': 'solid', dashed: 'dashed', dotted: 'dotted' } as const satisfies Record<
  string,
  Dash
>;
const OLD_WIDTHS = { '': undefined, thin: 1, thick: 3 };
const OLD_MARKER_SIZES = [1, 3, 5, 7, 9];
const HATCH_SPACING = 6;
/** piapp's size is that of half the head's base. */
const ARROW_LENGTH_PER_SIZE = 2;

const ARROWS: Readonly<Record<string, ArrowStyle>> = {
  basic: { shape: 'open' },
  triangle: { shape: 'triangle', filled: false },
  ftriangle: { shape: 'triangle', filled: true },
  arrowshaped: { shape: 'barbed', filled: false },
  farrowshaped: { shape: 'barbed', filled: true },
};

const OLD_LINES = Object.entries(OLD_DASHES).flatMap(([dashWord, dash]) =>
  Object.entries(OLD_WIDTHS).map(([widthWord, width]) =>
    styling(
      widthWord || dashWord ? `${widthWord}${dashWord}line` : 'normalline defline',
      `A ${widthWord || 'normal'} ${dash} line.`,
      { line: { dash, width } },
    ),
  ),
);

const OLD_MARKERS = Object.entries(MARKERS).flatMap(([name, marker]) =>
  [undefined, ...OLD_MARKER_SIZES].map((size) =>
    styling(`${name}marker${size ?? ''}`, `Short for marker=${name}${size ? `,${size}` : ''}.`, {
      marker: { ...marker, size },
    }),
  ),
);

export const SERIES: readonly Attribute[] = [
  ...PIAPP_COLORS.map((name) =>
    styling(name, `Short for color=${name}.`, () => ({ color: requireColor(name) })),
  ),
  styling('color= fgcolor=', 'An X11 colour name, or #rrggbb.', ([name]) => ({
    color: requireColor(name),
  })),
  styling('bgcolor=', 'The colour behind added text, or behind a plot.', ([name]) => ({
    background: readBackground(name),
  })),
  styling('line=', 'solid, dash, dotted, dashdotted or dashdotdotted, then a width.', (values) => ({
    line: readLine(values),
  })),
  styling('marker=', `One of ${Object.keys(MARKERS).join(', ')}, then a size.`, (values) => ({
    marker: readMarker(values),
  })),
  styling(
    'arrow=',
    `The head of a line: one of ${Object.keys(ARROWS).join(', ')}, then a size.`,
    ([shape, text]) => {
      const size = readSize(text);
      return { arrow: { ...readEntry(ARROWS, shape), size: size && ARROW_LENGTH_PER_SIZE * size } };
    },
  ),
  styling('connectpoints cpts', 'Join the points.', { connected: true }),
  styling('noconnectpoints', 'Do not join the points.', { connected: false }),
  styling('stat sta stats', 'Show the statistics box.', { statistics: true }),
  styling('nsta nstat nostat nostats', 'Hide the statistics box.', { statistics: false }),
  styling(
    'statposoff=',
    'Move the statistics box right,up from its corner, in fractions of the frame.',
    (values) => ({
      statisticsOffset: readPair(values),
    }),
  ),
  styling('err', 'Show error bars, or the error band of a fit.', { errors: true }),
  styling('noerr nerr', 'Hide error bars.', { errors: false }),
  styling('autoerr', 'Error bars with markers, profiles and stored errors; the default.', {
    errors: undefined,
  }),
  styling('fill', 'Fill the bars.', { fill: {}, hollow: false }),
  styling('nofill nfill', 'Leave the bars unfilled.', { fill: undefined, hollow: true }),
  styling('hatch=', 'Hatch the bars with lines at these angles, in degrees.', (values) => ({
    fill: { hatch: { angles: values.map((angle) => readNumber(angle)), spacing: HATCH_SPACING } },
    hollow: false,
  })),
  styling('frame', 'Draw a frame around text.', { framed: true }),
  styling('noframe', 'Draw no frame around text.', { framed: false }),
  styling('pulls', 'Under a fit, show its misses in standard deviations.', { residuals: 'pulls' }),
  styling('residuals', 'Under a fit, show its misses.', { residuals: 'residuals' }),
  ...OLD_LINES,
  ...OLD_MARKERS,
];
