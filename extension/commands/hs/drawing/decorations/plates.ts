/** Comments, formulas and pictures: what lies on a rectangle that is pinned at one point. */
import type { ValuesOf } from '../../../../../language/command';
import {
  boolean,
  choice,
  finite,
  optional,
  orEmpty,
  parameter,
} from '../../../../../language/parameters';
import { unexpectedWord, type Word } from '../../../../../language/word';
import type { Anchor, Annotation, Sides } from '../../../../../webview/figure/annotations';
import type { CommandContext } from '../../../context';
import { BLACK, color, fixedColor } from '../appearance/colors';
import { font } from '../appearance/fonts';
import { marginPair, sidesOf } from '../pad-options';
import { Preferences } from '../preferences';
import { requireValidLatex } from './latex';
import { readPicture } from './picture-files';
import { PLACE_OPTIONS, placesOf } from './places';

/** Anticlockwise, an eighth of a turn apart. */
const COMPASS: readonly Anchor[] = ['e', 'ne', 'n', 'nw', 'w', 'sw', 's', 'se'];
const SIDES: readonly (keyof Sides)[] = ['right', 'top', 'left', 'bottom'];

const WHITE = '#ffffff';
const FORMULA_SIZE = 14;
const FORMULA_PADDING = 2;
const LARGEST_SCALE = 30;

const PLATE_OPTIONS = {
  ...PLACE_OPTIONS,
  anchor: optional(
    choice('The point of the rectangle that lies at the position; sw by default.', [
      ...COMPASS,
      'center',
      'c',
    ]),
  ),
  bg: optional(orEmpty(color('The colour of the rectangle behind.'))),
  background: optional(orEmpty(color('The same as -bg.'))),
};

export const COMMENT_OPTIONS = {
  ...PLATE_OPTIONS,
  fg: optional(color('The colour of the text.')),
  foreground: optional(color('The same as -fg.')),
  font: optional(orEmpty(font('The font.'))),
  border: optional(boolean('Whether to frame the text; off by default.')),
  justify: optional(choice('How several lines are aligned.', ['left', 'center', 'right'])),
};

const magnification = parameter({ role: 'number', description: 'The magnification.' }, (word) => {
  const scale = finite('').read([word], undefined);
  if (scale > 0 && scale <= LARGEST_SCALE) return scale;
  throw unexpectedWord(`a number above 0 and at most ${LARGEST_SCALE}`, word);
});

export const PICTURE_OPTIONS = {
  ...PLATE_OPTIONS,
  scale: optional(magnification),
  border: optional(boolean('Whether to draw a frame; on by default.')),
  bordercolor: optional(color('The colour of the frame.')),
  ipadx: optional(marginPair('Room to add {left right}; a negative number crops a picture.')),
  ipady: optional(marginPair('Room to add {top bottom}.')),
};

type PlateValues = Partial<ValuesOf<typeof PLATE_OPTIONS>>;
type CommentValues = Partial<ValuesOf<typeof COMMENT_OPTIONS>>;
type PictureValues = Partial<ValuesOf<typeof PICTURE_OPTIONS>>;
type Plate = Pick<Extract<Annotation, { kind: 'text' }>, 'at' | 'anchor' | 'background' | 'border'>;

function plateOf(position: Word, values: PlateValues): Plate {
  const { anchor, background, bg = background } = values;
  return {
    at: placesOf([position], values)[0],
    anchor: anchor === 'c' ? 'center' : anchor,
    background: bg && fixedColor(bg),
  };
}

/** Pictures and formulas are black on white paper, in any theme. */
function sheetOf(position: Word, values: PictureValues): Plate {
  const { background = WHITE, ...plate } = plateOf(position, values);
  const { border = true, bordercolor = 'ink' } = values;
  return { ...plate, background, border: border ? bordercolor : undefined };
}

export function commentOf(
  text: string,
  position: Word,
  values: CommentValues,
  context: CommandContext,
): Annotation {
  const plate = plateOf(position, values);
  const { foreground = 'ink', fg = foreground } = values;
  return {
    kind: 'text',
    text,
    ...plate,
    color: plate.background ? fixedColor(fg) : fg,
    font: values.font ?? context.state(Preferences).values.commentFont,
    border: values.border ? 'ink' : undefined,
    justify: values.justify,
  };
}

/** The anchor and the margins refer to the rectangle as it is seen, after the turn. */
export function formulaOf(
  text: string,
  position: Word,
  values: PictureValues,
  quarterTurns = 0,
): Annotation {
  const { anchor = 'sw', ...sheet } = sheetOf(position, values);
  const { scale = 1 } = values;
  const seen = sidesOf(values);
  const padding = SIDES.map((side, at): [string, number] => {
    const added = seen[SIDES[(at + quarterTurns) % SIDES.length]] ?? 0;
    return [side, Math.max(0, FORMULA_PADDING + added) * scale];
  });
  return {
    kind: 'text',
    latex: true,
    text: requireValidLatex(text),
    ...sheet,
    anchor: anchor === 'center' ? anchor : COMPASS.at(COMPASS.indexOf(anchor) - 2 * quarterTurns),
    color: BLACK,
    font: { size: FORMULA_SIZE * scale },
    padding: Object.fromEntries(padding),
    angle: 90 * quarterTurns,
  };
}

export function pictureOf(
  file: string,
  position: Word,
  values: PictureValues,
  context: CommandContext,
): Annotation {
  const sheet = sheetOf(position, values);
  const { scale = 1 } = values;
  const added = sidesOf(values);
  const padding = Object.fromEntries(SIDES.map((side) => [side, (added[side] ?? 0) * scale]));
  return { kind: 'picture', ...readPicture(file, scale, context), ...sheet, padding };
}
