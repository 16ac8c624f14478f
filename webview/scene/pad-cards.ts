/** The legend and the boxes of a pad: their size, the room that is made for them, and their places. */
import { withHeadroom } from './axes/span';
import type { Card } from './cards/card';
import { legendCard, type LegendEntry } from './cards/legend';
import {
  CARD_INSET,
  placeInColumn,
  placeInside,
  spaceFor,
  type PlacedCard,
} from './cards/placement';
import { textBoxCard } from './cards/text-box';
import { heightOf, rectangleAt, widthOf } from './geometry';
import { flatLayersOf, kindOf, traitsOf } from './layers';
import type { PadLayout } from './layout/pad';
import type { PadPlan } from './layout/plan';
import type { PadContent } from './pad-content';
import { restyled } from './theme';

/** A card that the pad should have. It is absent if its text has no room. */
interface WantedCard {
  readonly name: string;
  readonly card?: Card;
}

/** Of the frame's width. */
const WIDEST_CARD = 0.75;
/** Cards shrink by these steps before they hide data. */
const CARD_SCALES = [1, 0.85, 0.72];
const SMALLEST_FONT = 7;

function legendEntries({ pad }: PadLayout, { palettes }: PadContent): LegendEntry[] {
  return pad.layers.flatMap((layer, index): LegendEntry[] => {
    const { swatch } = traitsOf(layer);
    if (!layer.name || !swatch) return [];
    return [{ name: layer.name, swatch: (area) => swatch(layer, area, palettes[index]) }];
  });
}

function wantedCards(layout: PadLayout, content: PadContent, scale: number): WantedCard[] {
  const { pad, room: area, columnWidth, isBare } = layout;
  const style = restyled(layout.style, {}, scale);
  const room =
    columnWidth > 0
      ? { width: columnWidth + 1, height: heightOf(area) }
      : { width: WIDEST_CARD * widthOf(area), height: heightOf(area) - 2 * CARD_INSET };
  const boxes = pad.boxes
    .filter(({ heading, rows }) => heading || rows.length > 0)
    .map((box) => {
      // Colour tells boxes apart, which a single layer has no need of.
      const isOwned = box.layer !== undefined && pad.layers.length > 1;
      const color = isOwned ? content.palettes.at(box.layer)?.color : undefined;
      return { name: 'text box', card: isBare ? undefined : textBoxCard(box, color, room, style) };
    });
  const entries = pad.legend ? legendEntries(layout, content) : [];
  if (entries.length === 0) return boxes;
  return [
    { name: 'legend', card: isBare ? undefined : legendCard(entries, room, style) },
    ...boxes,
  ];
}

function cardsAmong(wanted: readonly WantedCard[]): Card[] {
  return wanted.flatMap(({ card }) => card ?? []);
}

function canSqueeze({ pad, limits }: PadLayout): boolean {
  const endsAtEdge = flatLayersOf(pad).some((layer) => kindOf(layer).isArea?.(layer));
  const isFixed = pad.y.max !== undefined || limits.y.reversed || limits.z !== undefined;
  return !isFixed && !pad.equalScales && !endsAtEdge;
}

/** A change to the plan, if the pad's cards would otherwise hide data or find no place. */
export function makeRoomForCards(
  layout: PadLayout,
  content: PadContent,
): Partial<PadPlan> | undefined {
  const { pad, limits, style, room } = layout;
  if (layout.isBare || wantedCards(layout, content, 1).length === 0) return undefined;
  const freedom = { canSqueeze: canSqueeze(layout), canGoBeside: !pad.frame };
  const choices = [];
  for (const cardScale of CARD_SCALES) {
    if (cardScale < 1 && style.fontSize * cardScale < SMALLEST_FONT) break;
    const wanted = wantedCards(layout, content, cardScale);
    const cards = cardsAmong(wanted);
    const space = spaceFor(cards, content.coverage(), freedom, room);
    const isWhole = cards.length === wanted.length;
    const isPlaced = isWhole && placeInside(cards, content.coverage()).length === cards.length;
    choices.unshift({ ...space, cardScale, isPlaced });
    if (isWhole && space.isClear) break;
  }
  const [smallest] = choices;
  const chosen = smallest.isClear
    ? smallest
    : (choices.findLast((one) => one.isPlaced) ?? smallest);
  const { dataShare, columnWidth, cardScale } = chosen;
  if (dataShare === 1 && columnWidth === 0 && cardScale === 1) return undefined;
  return { limits: { ...limits, y: withHeadroom(limits.y, dataShare) }, columnWidth, cardScale };
}

/** `omitted` names the cards that found no place. */
export function placeCards(
  layout: PadLayout,
  content: PadContent,
): { placed: PlacedCard[]; omitted: string[] } {
  const { frame, room, columnOffset, columnWidth, cardScale } = layout;
  const wanted = wantedCards(layout, content, cardScale);
  const cards = cardsAmong(wanted);
  if (cards.length === 0) return { placed: [], omitted: wanted.map(({ name }) => name) };
  const column = rectangleAt(frame.right + columnOffset, room.top, columnWidth, heightOf(room));
  const placed =
    columnWidth > 0 ? placeInColumn(cards, column) : placeInside(cards, content.coverage());
  const omitted = wanted.filter(({ card }) => !placed.some((one) => one.card === card));
  return { placed, omitted: omitted.map(({ name }) => name) };
}
