/** The block `WindowAction`. */
import { UserError } from '../../../../../language/errors';
import { choice, integer, parameter, text, word } from '../../../../../language/parameters';
import { didYouMean } from '../../../../../language/suggest';
import { TextWord, type Word } from '../../../../../language/word';
import type { Annotation } from '../../../../../webview/figure/annotations';
import type { PlotWindow } from '../../../../displays/windows';
import { color } from '../appearance/colors';
import { PLAIN_LINE } from '../appearance/looks';
import {
  COMMENT_OPTIONS,
  commentOf,
  formulaOf,
  PICTURE_OPTIONS,
  pictureOf,
} from '../decorations/plates';
import { ARROW_MODES, shapeName, shapeOf } from '../decorations/shapes';
import { Target } from '../decorations/target';
import { writePostScript } from '../postscript';
import { WindowNames } from '../window-names';
import { readFont, readMargins } from './pad-keys';
import type { Block } from './syntax';

const POINT = word('');
const POSITION = integer('', { min: 1 });

const ALIGNMENT = choice('', ['NW', 'NC', 'NE', 'CW', 'CC', 'CE', 'SW', 'SC', 'SE']);
const ANCHOR = parameter(ALIGNMENT, (given) => {
  const compass = ALIGNMENT.read([given], undefined).replace('C', '');
  return PICTURE_OPTIONS.anchor.read([new TextWord(compass)], undefined);
});

const ARROW_NAME = choice('', ARROW_MODES);
const ARROW = parameter(
  ARROW_NAME,
  (given) => ARROW_MODES[given.integer() ?? -1] ?? ARROW_NAME.read([given], undefined),
);

const DECORATION = choice('', ['Comment', 'Draw', 'PSPixmap', 'Latex']);

/** The action that makes such an annotation. */
function actionOf(annotation: Annotation): string {
  if (annotation.kind === 'text') return annotation.latex ? 'Latex' : 'Comment';
  return annotation.kind === 'picture' ? 'PSPixmap' : 'Draw';
}

function plateValues(block: Block): Parameters<typeof pictureOf>[2] {
  return {
    refpoint: block.get('ReferencePoint', POINT),
    anchor: block.get('Alignment', ANCHOR),
    bg: block.get('Background', color('')),
    border: block.has('DrawBorder'),
    bordercolor: block.get('Foreground', color('')),
    scale: block.get('Magnification', PICTURE_OPTIONS.scale),
    ...readMargins(block),
  };
}

function shapeIn(block: Block): Annotation | undefined {
  const points = block.numbersOf('Point').map((number) => block.require(`Point${number}`, POINT));
  const bg = block.get('Background', color(''));
  return shapeOf(block.require('Category', shapeName), points, {
    refpoint: block.get('ReferencePoint', POINT),
    // A filled figure has an outline only if it is asked for.
    fg: block.get('Foreground', color('')) ?? (bg && !block.has('DrawBorder') ? '' : undefined),
    bg,
    line: block.get('LineStyle1', PLAIN_LINE),
    arrow: block.get('ArrowMode', ARROW),
  });
}

function commentIn(block: Block, content: string): Annotation {
  const values = {
    ...plateValues(block),
    fg: block.get('Foreground', color('')),
    font: readFont(block),
    justify: block.get('Justify', COMMENT_OPTIONS.justify),
  };
  return commentOf(content, positionIn(block), values, block.context);
}

function positionIn(block: Block): Word {
  return block.require('Point1', POINT);
}

function targetIn(block: Block, window: PlotWindow): Target {
  const [column, row] = [block.get('Column', POSITION) ?? 1, block.get('Row', POSITION) ?? 1];
  return new Target(window, { column: column - 1, row: row - 1 });
}

function isChosenBy(block: Block): (annotation: Annotation) => boolean {
  const chosen = block.get('Category', DECORATION);
  return (annotation) => chosen === undefined || actionOf(annotation) === chosen;
}

/** `operand` is the rest of the line after the action's word. */
type Action = (block: Block, window: PlotWindow, operand: string) => void;

function adding(make: (block: Block, operand: string) => Annotation | undefined): Action {
  return (block, window, operand) => {
    const annotation = make(block, operand);
    if (annotation) targetIn(block, window).add(annotation);
  };
}

const ACTIONS: Readonly<Record<string, Action>> = {
  Close: ({ context }, window) => context.windows.close(window.id),
  // Finding the window is all that it does.
  Exists: () => undefined,
  Redraw: (block, window) => targetIn(block, window).redraw(),
  Save({ context }, window, file) {
    if (file === '') throw new UserError('the action Save needs the name of a file');
    writePostScript(window, context.resolveFile(file), context);
  },
  Clear: (block, window) => targetIn(block, window).remove(isChosenBy(block)),
  Delete(block, window) {
    const target = targetIn(block, window);
    const last = target.annotations.findLast(isChosenBy(block));
    target.remove((annotation) => annotation === last);
  },
  Comment: adding(commentIn),
  Draw: adding(shapeIn),
  PSPixmap: adding((block, file) =>
    pictureOf(
      block.context.resolveFile(file),
      positionIn(block),
      plateValues(block),
      block.context,
    ),
  ),
  Latex: adding((block, source) => formulaOf(source, positionIn(block), plateValues(block))),
};

export function carryOutAction(block: Block): void {
  const { context } = block;
  const line = block.require('Action', text(''));
  const [name] = line.split(/\s/, 1);
  if (name === 'CloseAll') {
    context.windows.closeAll();
    return;
  }
  const known = block.heading === 'WindowAction' ? Object.keys(ACTIONS) : [];
  if (!known.includes(name)) {
    throw new UserError(`unknown action "${name}"${didYouMean(name, [...known, 'CloseAll'])}`);
  }
  const windowName = block.require('WindowName', text(''));
  if (block.get('NoComplain', integer('')) && !context.windows.byName(windowName)) return;
  const window = context.state(WindowNames).require(windowName);
  ACTIONS[name](block, window, line.slice(name.length).trim());
}
