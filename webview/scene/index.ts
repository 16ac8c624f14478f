/** Turns a figure into a scene: marks at their places, ready for any painter. */
import type { Figure, Pad, Size } from '../figure/figure';
import { describePad } from './describe';
import { rectangleAt, type Rectangle } from './geometry';
import type { Viewport } from './layers/kind';
import { layOutFigure } from './layout/grid';
import { setHeading } from './layout/heading';
import type { PadLayout } from './layout/pad';
import { cellSizeOf, fontSizeFor, inSameCell, planPads, type PadPlan } from './layout/plan';
import type { Mark, Scene } from './marks';
import { drawPad } from './pad';
import { makeRoomForCards, placeCards } from './pad-cards';
import { drawContent, type PadContent } from './pad-content';
import type { PadLimits } from './pad-limits';
import { withFormulaPaths } from './text/formula-paths';
import { printable, Typesetter } from './text/typeset';
import { restyled, type Style, type Theme } from './theme';

export interface PadScene {
  readonly pad: Pad;
  /** Those of a 3-D pad have z. */
  readonly limits: PadLimits;
  readonly viewport: Viewport;
  /** All of the pad's marks lie inside. */
  readonly bounds: Rectangle;
  readonly mark: Mark;
}

export interface FigureScene extends Scene {
  /** In the order of `Figure.pads`. */
  readonly pads: readonly PadScene[];
  /** What lies on top of the pads: the heading and the annotations. */
  readonly overlay: readonly Mark[];
  /** Sentences on what had to be left out at this size. */
  readonly notices: readonly string[];
}

interface FilledPad {
  readonly layout: PadLayout;
  readonly content: PadContent;
}

/** In font sizes. */
const HEADING = { size: 1.4, gap: 0.6 };
/** A heading is left out if it would take more than this share of the height. */
const TALLEST_HEADING = 0.25;

function drawHeading(
  title: string | undefined,
  { width, height }: Size,
  style: Style,
): { marks: Mark[]; depth: number } {
  const heading = setHeading(title, width - 2 * style.fontSize, restyled(style, {}, HEADING.size));
  const top = style.fontSize * HEADING.gap;
  const depth = Math.round(top + heading.height);
  if (heading.height === 0 || depth > height * TALLEST_HEADING) return { marks: [], depth: 0 };
  return { marks: heading.draw(width / 2, top), depth };
}

function fillPads(figure: Figure, window: Rectangle, area: Rectangle, style: Style): FilledPad[] {
  function fill(plans: readonly PadPlan[]): FilledPad[] {
    const layouts = layOutFigure(figure, plans, area);
    return layouts.map((layout) => {
      const insets = layouts.filter(({ pad }) => pad.inset && inSameCell(pad, layout.pad));
      const covered = layout.pad.inset ? [] : insets.map(({ bounds }) => bounds);
      return { layout, content: drawContent(layout, window, covered) };
    });
  }
  const plans = planPads(figure, { width: window.right, height: window.bottom }, style);
  const pads = fill(plans);
  const changes = pads.map(({ layout, content }) => makeRoomForCards(layout, content));
  if (changes.every((change) => change === undefined)) return pads;
  return fill(plans.map((plan, index) => ({ ...plan, ...changes[index] })));
}

function finishPad({ layout, content }: FilledPad): { scene: PadScene; notices: string[] } {
  const { pad, limits, bounds, style } = layout;
  const cards = placeCards(layout, content);
  const [mark] = withFormulaPaths([drawPad(layout, content, cards.placed)], style.theme);
  const name = pad.title ? `"${printable(pad.title)}"` : 'a plot';
  return {
    scene: { pad, limits, bounds, viewport: content.viewport, mark },
    notices: cards.omitted.map((what) => `The ${what} of ${name} does not fit at this size.`),
  };
}

export function buildScene(
  figure: Figure,
  size: Size,
  theme: Theme,
  pixelRatio: number,
): FigureScene {
  const typesetter = new Typesetter(new Map(figure.formulas?.map((one) => [one.source, one])));
  const style = { theme, pixelRatio, typesetter, fontSize: fontSizeFor(cellSizeOf(figure, size)) };
  const window = rectangleAt(0, 0, size.width, size.height);
  const heading = drawHeading(figure.title, size, style);
  const filled = fillPads(figure, window, { ...window, top: heading.depth }, style);
  const finished = filled.map(finishPad);
  const pads = finished.map(({ scene }) => scene);
  const annotations = filled.flatMap(({ content }) => content.annotations);
  const overlay = withFormulaPaths([...heading.marks, ...annotations], theme);
  const insetsLast = pads.toSorted((a, b) => Number(!!a.pad.inset) - Number(!!b.pad.inset));
  return {
    size,
    background: theme.background,
    description: figure.title ? printable(figure.title) : figure.pads.map(describePad).join('; '),
    marks: [...insetsLast.map(({ mark }) => mark), ...overlay],
    pads,
    overlay,
    notices: [...new Set(finished.flatMap(({ notices }) => notices))],
  };
}
