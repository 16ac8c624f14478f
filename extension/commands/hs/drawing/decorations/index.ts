/** Commands that put shapes, text and pictures on top of a plot, and take them off again. */
import type { ValuesOf } from '../../../../../language/command';
import { boolean, optional, repeated, text, word } from '../../../../../language/parameters';
import type { Annotation } from '../../../../../webview/figure/annotations';
import type { CommandContext } from '../../../context';
import { hsxCommands } from '../../../declare';
import { filePath } from '../../../parameters';
import { EXAMPLE_WINDOW } from '../examples';
import { bodyOf, LATEX_OPTIONS } from './latex';
import { POINT_FORMS } from './places';
import { COMMENT_OPTIONS, commentOf, formulaOf, PICTURE_OPTIONS, pictureOf } from './plates';
import { SHAPE_OPTIONS, shapeName, shapeOf } from './shapes';
import { History, Target, TARGET_OPTIONS } from './target';

const declare = hsxCommands('Writing and drawing on plots');

const ADDING_OPTIONS = {
  ...TARGET_OPTIONS,
  immediate: optional(
    boolean('Accepted, and without effect: changes are always drawn in batches.'),
  ),
};

const POSITION = word(`Where it goes: ${POINT_FORMS}.`, 'list');
const EXAMPLE_COMMENT = `${EXAMPLE_WINDOW}\nhs::comment Preliminary {0.2 0.8}`;

function add(
  annotation: Annotation | undefined,
  values: ValuesOf<typeof TARGET_OPTIONS>,
  context: CommandContext,
): void {
  const target = Target.of(values, context);
  if (!annotation) context.notice('warning: with these values there is nothing to draw');
  else if (target) context.state(History).add(target, annotation);
}

const draw = declare({
  name: 'hs::draw',
  summary: 'Draws points, a line, a rectangle, an ellipse or a polygon on a plot.',
  details:
    'Two points are opposite corners of a rectangle, or of the box round an ellipse; the x of a third ' +
    'tilts the ellipse as a correlation would. A system is winabs (pixels), winrel (fractions) or plot ' +
    '(the axes). An origin is o, l (the last point) or r (-refpoint).',
  parameters: { item_type: shapeName, points: repeated(word(`Each is ${POINT_FORMS}.`, 'list')) },
  options: { ...ADDING_OPTIONS, ...SHAPE_OPTIONS },
  optionPlace: 'anywhere',
  example: `${EXAMPLE_WINDOW}\nhs::draw line {1 25} {1.9 20} -coords plot -arrow forward -fg red`,
  run: ({ item_type, points, ...values }, context) =>
    add(shapeOf(item_type, points, values), values, context),
});

const comment = declare({
  name: 'hs::comment',
  summary: 'Writes text on a plot.',
  parameters: { text: text('The text, which may have several lines.'), position: POSITION },
  options: { ...ADDING_OPTIONS, ...COMMENT_OPTIONS },
  optionPlace: 'anywhere',
  example: `${EXAMPLE_COMMENT} -font {Helvetica 18 bold} -fg gray40`,
  run: (values, context) =>
    add(commentOf(values.text, values.position, values, context), values, context),
});

const latex = declare({
  name: 'hs::latex',
  summary: 'Typesets LaTeX on a plot. No TeX needs to be installed.',
  parameters: { latext: text('Text, with its mathematics between $ or $$.'), position: POSITION },
  options: { ...ADDING_OPTIONS, ...PICTURE_OPTIONS, ...LATEX_OPTIONS },
  optionPlace: 'anywhere',
  example: `${EXAMPLE_WINDOW}\nhs::latex {$\\sigma = \\sqrt{\\langle V^2 \\rangle}$} {0.18 0.75} -border 0`,
  run({ latext, position, ...values }, context) {
    const body = bodyOf(latext, values, context);
    add(formulaOf(body, position, values, values.rotate), values, context);
  },
});

const defaultLatexPackages = declare({
  name: 'hs::default_latex_packages',
  summary: 'Gives the packages that hs::latex takes for granted. A script may redefine it.',
  parameters: {},
  example: 'puts [hs::default_latex_packages]',
  run: () => ['color'],
});

const epsf = declare({
  name: 'hs::epsf',
  summary: 'Puts a picture from an EPS, PNG or SVG file on a plot.',
  details: 'EPS needs Ghostscript: gs on the PATH, or the program that GHOSTSCRIPT names.',
  parameters: { filename: filePath('The picture.'), position: POSITION },
  options: { ...ADDING_OPTIONS, ...PICTURE_OPTIONS },
  optionPlace: 'anywhere',
  example: `${EXAMPLE_WINDOW}\ntartan::export whole.svg
hs::show_histogram $h -window zoomed -xmin 2\nhs::epsf whole.svg {0.55 0.35} -scale 0.35`,
  run: ({ filename, position, ...values }, context) =>
    add(pictureOf(filename, position, values, context), values, context),
});

const undo = declare({
  name: 'hs::undo',
  summary: 'Removes the last shape, comment, formula or picture; up to 100 can be undone.',
  parameters: {},
  example: `${EXAMPLE_COMMENT}\nhs::undo`,
  run(_values, context) {
    if (!context.state(History).undo()) context.notice('warning: there is nothing to undo');
  },
});

const clear = declare({
  name: 'hs::clear',
  summary: 'Removes all shapes, comments, formulas and pictures from a plot.',
  parameters: {},
  options: TARGET_OPTIONS,
  example: `${EXAMPLE_COMMENT}\nhs::clear -window pulses`,
  run: (values, context) => Target.of(values, context)?.remove(() => true),
});

const redraw = declare({
  name: 'hs::redraw',
  summary: 'Has a plot drawn again, which also happens unasked after any change.',
  parameters: {},
  options: TARGET_OPTIONS,
  example: `${EXAMPLE_COMMENT} -immediate 0\nhs::redraw`,
  run(values, context) {
    Target.of(values, context)?.redraw();
    context.safePoint();
  },
});

export const decorationCommands = [
  draw,
  comment,
  latex,
  defaultLatexPackages,
  epsf,
  undo,
  clear,
  redraw,
];
