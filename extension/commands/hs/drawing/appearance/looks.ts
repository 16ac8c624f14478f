/** Histo-Scope's numbered lines, markers and fills, and the options that choose among them. */
import type { Parameter, ValuesOf } from '../../../../../language/command';
import { boolean, choice, integer, optional, parameter } from '../../../../../language/parameters';
import type {
  FillStyle,
  Hatch,
  LineStyle,
  MarkerStyle,
} from '../../../../../webview/figure/styles';
import type { Style } from '../../../../displays/description';
import { color } from './colors';

function dashWithDots(count: number): LineStyle {
  return { dash: [7, 2.5, ...Array.from({ length: count }, () => [1, 2.5]).flat()] };
}

/** By their numbers. */
export const LINES: readonly (LineStyle | undefined)[] = [
  undefined,
  {},
  { dash: 'dotted' },
  { dash: [2.5, 2.5] },
  { dash: [4.5, 3] },
  { dash: [7, 3.5] },
  { dash: [11, 4] },
  ...[1, 2, 3, 4].map(dashWithDots),
  { width: 2.5 },
  { width: 4 },
];

/** The line styles that follow those above, for histograms only, put a marker on each bin. */
const BIN_MARKERS = ['x', 'square', 'circle', 'solidsquare', 'solidcircle'];

const THICK_OUTLINE = 2.2;

const MARKERS: Readonly<Record<string, MarkerStyle | undefined>> = {
  none: undefined,
  square: { shape: 'square', filled: false },
  circle: { shape: 'circle', filled: false },
  star: { shape: 'asterisk' },
  x: { shape: 'cross' },
  triangle: { shape: 'triangle', filled: false },
  solidsquare: { shape: 'square', filled: true },
  solidcircle: { shape: 'circle', filled: true },
  thicksquare: { shape: 'square', filled: false, lineWidth: THICK_OUTLINE },
  thickcircle: { shape: 'circle', filled: false, lineWidth: THICK_OUTLINE },
};

const MARKER_SIZES: Readonly<Record<string, number>> = {
  tiny: 3.5,
  small: 6,
  medium: 8,
  large: 11,
};

export const MARKER_NAMES = Object.keys(MARKERS);
export const MARKER_SIZE_NAMES = Object.keys(MARKER_SIZES);

/** In the order of their numbers. */
const FILLS =
  `none solid fineHoriz coarseHoriz fineVert coarseVert fineGrid coarseGrid fineX coarseX
  fine45deg med45deg coarse45deg fine30deg coarse30deg fine60deg coarse60deg
  rFine45deg rMed45deg rCoarse45deg rFine30deg rCoarse30deg rFine60deg rCoarse60deg
  lFineHoriz lCoarseHoriz lFineVert lCoarseVert lFineGrid lCoarseGrid lFineX lCoarseX
  lFine45deg lMed45deg lCoarse45deg lFine30deg lCoarse30deg lFine60deg lCoarse60deg`.split(/\s+/);

const HATCH_SPACINGS: Readonly<Record<string, number>> = { fine: 4, med: 6.5, coarse: 9 };
const HATCH_ANGLES: Readonly<Record<string, readonly number[]>> = {
  horiz: [0],
  vert: [90],
  grid: [0, 90],
  x: [45, 135],
};

/** A leading `r` reverses the slope, and `l` makes the pattern light. */
function hatchOf(name: string): Hatch {
  const [, prefix, density, direction] =
    /^([rl]?)(fine|med|coarse)(.+)$/.exec(name.toLowerCase()) ?? [];
  const angles = HATCH_ANGLES[direction] ?? [parseInt(direction)];
  return {
    angles: prefix === 'r' ? angles.map((angle) => 180 - angle) : angles,
    spacing: HATCH_SPACINGS[density],
    stippled: prefix === 'l',
  };
}

/** One of the names, or its position among them. */
function numberedChoice(description: string, names: readonly string[]): Parameter<string> {
  const byName = choice(description, names);
  const byNumber = integer(description, { min: 0, max: names.length - 1 });
  return parameter({ role: 'text', description, choices: names }, (word) =>
    word.integer() === undefined
      ? byName.read([word], undefined)
      : names[byNumber.read([word], undefined)],
  );
}

const LINE_NUMBERS =
  '0 for no line, 1 solid, 2 to 6 dashed, 7 to 10 dashes and dots, 11 and 12 thick';

export const PLAIN_LINE = integer(`${LINE_NUMBERS}.`, { min: 0, max: LINES.length - 1 });

export const LINE_OPTIONS = {
  line: optional(
    integer(`${LINE_NUMBERS}; 13 to 17 mark the bins of a histogram instead.`, {
      min: 0,
      max: LINES.length + BIN_MARKERS.length - 1,
    }),
  ),
  color: optional(color('The colour of the line: an X11 name, or #rrggbb.')),
  fill: optional(numberedChoice('How a histogram is filled: none, solid or a hatching.', FILLS)),
  fillcolor: optional(color('The colour of the fill; that of the line by default.')),
  statistics: optional(boolean('Whether to show the box of statistics, as a lone histogram does.')),
};

export const MARKER_OPTIONS = {
  marker: optional(numberedChoice('The marker on each point.', MARKER_NAMES)),
  markersize: optional(numberedChoice('The size of the markers.', MARKER_SIZE_NAMES)),
};

export const HISTOGRAM_OPTIONS = {
  mode: optional(
    choice('A 2-D histogram as towers (the default), boxes or colours.', [
      'lego',
      'cell',
      'tartan',
    ]),
  ),
  errors: optional(boolean('Whether to draw error bars.')),
  ...LINE_OPTIONS,
};

/** How one plot looks. What no option sets comes from groups and configuration files. */
export interface Look extends Partial<ValuesOf<typeof HISTOGRAM_OPTIONS & typeof MARKER_OPTIONS>> {
  readonly markercolor?: string;
  readonly gaussianErrors?: boolean;
  readonly fading?: boolean;
  readonly labelBinEdges?: boolean;
}

/** With no colour chosen, a solid fill is a tint, so that the members of an overlay all show. */
function fillOf({ fill = 'none', fillcolor, color: lineColor }: Look): FillStyle | undefined {
  if (fill === 'none') return undefined;
  const paint = fillcolor ?? lineColor;
  return fill === 'solid' ? { color: paint } : { color: paint, hatch: hatchOf(fill) };
}

function markerOf(look: Look): MarkerStyle | undefined {
  const { line = 1, marker = 'none', markersize = 'small' } = look;
  const shape = MARKERS[marker] ?? MARKERS[BIN_MARKERS[line - LINES.length]];
  return shape && { ...shape, size: MARKER_SIZES[markersize], color: look.markercolor };
}

export function styleOf(look: Look): Style {
  const { line } = look;
  return {
    color: look.color,
    line: line === undefined ? undefined : LINES[line],
    connected: line === undefined ? undefined : LINES[line] !== undefined,
    marker: markerOf(look),
    fill: fillOf(look),
    errors: look.gaussianErrors ? 'gaussian' : look.errors,
    statistics: look.statistics,
    fading: look.fading,
    labelBinEdges: look.labelBinEdges,
  };
}
