/** What a pad shows inside its frame: the layers, and the cards that must keep off them. */
import type { Layer } from '../figure/layers';
import { ColorScale } from './axes/color-scale';
import { Ruler, type Limits } from './axes/ruler';
import type { Card } from './cards/card';
import { Coverage } from './cards/coverage';
import { legendCard, type LegendEntry } from './cards/legend';
import { CARD_INSET } from './cards/placement';
import { textBoxCard } from './cards/text-box';
import { heightOf, widthOf } from './geometry';
import { kindOf, usesColorAxis } from './layers';
import type { LayerContext, Viewport } from './layers/kind';
import type { Mark } from './marks';
import type { PadLayout } from './pad-layout';
import { seriesColor, themedColor, type Style, type Theme } from './theme';

export interface PadContent {
  readonly viewport: Viewport;
  readonly colors: ColorScale;
  readonly marks: readonly Mark[];
  readonly cards: readonly Card[];
  coverage(): Coverage;
}

interface DrawnLayer {
  readonly layer: Layer;
  readonly context: LayerContext;
}

const UNUSED_COLOR_LIMITS: Limits = { min: 0, max: 1, scale: 'linear', reversed: false };
/** Of the frame's width. */
const WIDEST_CARD = 0.75;

function layerColors(layers: readonly Layer[], theme: Theme): string[] {
  let turn = 0;
  return layers.map((layer) => {
    if (usesColorAxis(layer)) return theme.ink;
    const own = 'color' in layer ? layer.color : undefined;
    return own === undefined ? seriesColor(turn++, theme) : themedColor(own, theme);
  });
}

function legendEntries(drawn: readonly DrawnLayer[]): LegendEntry[] {
  return drawn.flatMap(({ layer, context }): LegendEntry[] => {
    const { swatch } = kindOf(layer);
    if (!layer.name || !swatch) return [];
    return [{ name: layer.name, swatch: (area) => swatch(layer, area, context) }];
  });
}

function cardsOf(
  { pad, slot, columnWidth }: PadLayout,
  drawn: readonly DrawnLayer[],
  style: Style,
): Card[] {
  const room =
    columnWidth > 0
      ? { width: columnWidth + 1, height: heightOf(slot) }
      : { width: WIDEST_CARD * widthOf(slot), height: heightOf(slot) - 2 * CARD_INSET };
  const boxes = pad.boxes.map((box) => {
    // Colour tells boxes apart, which a single layer has no need of.
    const owner = box.layer !== undefined && drawn.length > 1 ? drawn.at(box.layer) : undefined;
    return textBoxCard(box, owner?.context.color, room, style);
  });
  const legend = pad.legend ? legendCard(legendEntries(drawn), room, style) : undefined;
  return [legend, ...boxes].filter((card) => card !== undefined);
}

export function drawContent(layout: PadLayout, style: Style): PadContent {
  const { pad, limits, frame } = layout;
  const viewport = {
    frame,
    x: new Ruler(limits.x, frame.left, frame.right),
    y: new Ruler(limits.y, frame.bottom, frame.top),
  };
  const colors = new ColorScale(limits.color ?? UNUSED_COLOR_LIMITS, pad.color?.map);
  const marks: Mark[] = [];
  const drawn = layerColors(pad.layers, style.theme).map((color, index) => {
    const layer = pad.layers[index];
    const context = { ...viewport, style, colors, color, beneath: [...marks] };
    marks.push({ kind: 'group', role: layer.kind, marks: kindOf(layer).draw(layer, context) });
    return { layer, context };
  });
  let coverage: Coverage | undefined;
  function measureCoverage(): Coverage {
    const claims = pad.layers.flatMap((layer) => kindOf(layer).claims?.(layer, viewport) ?? []);
    return new Coverage(frame, marks, claims);
  }
  return {
    viewport,
    colors,
    marks,
    cards: layout.axes ? cardsOf(layout, drawn, style) : [],
    coverage: () => (coverage ??= measureCoverage()),
  };
}
