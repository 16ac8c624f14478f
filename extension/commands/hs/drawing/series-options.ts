/** The options that say how one histogram, or one series of points, looks. */
import type { Parameter, ValuesOf } from '../../../../language/command';
import { boolean, choice, integer, optional, parameter } from '../../../../language/parameters';
import type { LineStyle, MarkerStyle } from '../../../../webview/figure/layers';
import { requireColor } from '../../../displays/color-names';
import type { Style } from '../../../displays/description';
import type { CommandContext } from '../../context';
import { noticeOnce } from '../../notices';

/** By their numbers. The five lengths of dash, and the four counts of dots, are not told apart. */
const LINES: readonly (LineStyle | undefined)[] = [
  undefined,
  {},
  { dash: 'dotted' },
  ...Array<LineStyle>(4).fill({ dash: 'dashed' }),
  ...Array<LineStyle>(4).fill({ dash: 'dash-dotted' }),
  { width: 2.5 },
  { width: 4 },
];

/** The line styles that follow those above, for histograms only, put a marker on each bin. */
const BIN_MARKERS: readonly MarkerStyle[] = [
  { shape: 'cross' },
  { shape: 'square', filled: false },
  { shape: 'circle', filled: false },
  { shape: 'square', filled: true },
  { shape: 'circle', filled: true },
];

const MARKERS: Readonly<Record<string, MarkerStyle | undefined>> = {
  none: undefined,
  square: { shape: 'square', filled: false },
  circle: { shape: 'circle', filled: false },
  star: { shape: 'star' },
  x: { shape: 'cross' },
  triangle: { shape: 'triangle', filled: false },
  solidsquare: { shape: 'square', filled: true },
  solidcircle: { shape: 'circle', filled: true },
  thicksquare: { shape: 'square', filled: false },
  thickcircle: { shape: 'circle', filled: false },
};

const MARKER_SIZES: Readonly<Record<string, number>> = { tiny: 3, small: 5, medium: 7, large: 10 };

const FILLS =
  `none solid fineHoriz coarseHoriz fineVert coarseVert fineGrid coarseGrid fineX coarseX
  fine45deg med45deg coarse45deg fine30deg coarse30deg fine60deg coarse60deg
  rFine45deg rMed45deg rCoarse45deg rFine30deg rCoarse30deg rFine60deg rCoarse60deg
  lFineHoriz lCoarseHoriz lFineVert lCoarseVert lFineGrid lCoarseGrid lFineX lCoarseX
  lFine45deg lMed45deg lCoarse45deg lFine30deg lCoarse30deg lFine60deg lCoarse60deg`.split(/\s+/);

const HATCH_OPACITY = 0.3;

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

function color(description: string): Parameter<string> {
  return parameter({ role: 'text', description }, (word) => requireColor(word.text()));
}

export const LINE_OPTIONS = {
  line: optional(
    integer(
      '0 for no line, 1 solid, 2 to 10 broken, 11 and 12 thick; 13 to 17 draw markers instead.',
      { min: 0, max: LINES.length + BIN_MARKERS.length - 1 },
    ),
  ),
  color: optional(color('The colour of the line: an X11 name, or #rrggbb.')),
  fill: optional(numberedChoice('How a histogram is filled: none, solid or a hatching.', FILLS)),
  fillcolor: optional(color('The colour of the fill; that of the line by default.')),
};

export const MARKER_OPTIONS = {
  marker: optional(numberedChoice('The marker on each point.', Object.keys(MARKERS))),
  markersize: optional(numberedChoice('The size of the markers.', Object.keys(MARKER_SIZES))),
};

export const HISTOGRAM_OPTIONS = {
  mode: optional(
    choice('How a 2-D histogram is drawn. All three give a tartan for now.', [
      'lego',
      'cell',
      'tartan',
    ]),
  ),
  errors: optional(boolean('Whether to draw error bars.')),
  ...LINE_OPTIONS,
};

type SeriesValues = Partial<ValuesOf<typeof HISTOGRAM_OPTIONS & typeof MARKER_OPTIONS>>;

function fillOf(
  { fill = 'none', fillcolor }: SeriesValues,
  context: CommandContext,
): Style['fill'] {
  if (fill === 'none') return undefined;
  if (fill === 'solid') return { color: fillcolor, opacity: 1 };
  noticeOnce(context, 'hatched fills are drawn as a light shade for now');
  return { color: fillcolor, opacity: HATCH_OPACITY };
}

export function styleOf(values: SeriesValues, context: CommandContext): Style {
  const { line, marker = 'none', markersize = 'small' } = values;
  const shape =
    MARKERS[marker] ?? (line === undefined ? undefined : BIN_MARKERS[line - LINES.length]);
  return {
    color: values.color,
    line: line === undefined ? undefined : LINES[line],
    connected: line === undefined ? undefined : LINES[line] !== undefined,
    marker: shape && { ...shape, size: MARKER_SIZES[markersize] },
    fill: fillOf(values, context),
    errors: values.errors,
  };
}
