/** The legend and the boxes of a pad: their size, the room that is made for them, and their places. */
import { withHeadroom } from './axes/span';
import type { Card } from './cards/card';
import { legendCard, type LegendEntry } from './cards/legend';
import {
  CARD_INSET,
  placeInColumn,
  placeInside,
  spaceFor,
  type CardSpace,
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
const SMALLER_SCALES = [0.85, 0.72];
const SMALLEST_FONT = 7;
const FAULTS = { omitted: 4, hidingData: 2, cut: 1 };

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

/** `faults` is 0 if all the cards are whole and hide nothing, and grows the worse it gets. */
function tryCards(
  layout: PadLayout,
  content: PadContent,
  cardScale: number,
): CardSpace & { cardScale: number; faults: number } {
  const wanted = wantedCards(layout, content, cardScale);
  const cards = cardsAmong(wanted);
  const freedom = { canSqueeze: canSqueeze(layout), canGoBeside: !layout.pad.frame };
  const space = spaceFor(cards, content.coverage(), freedom, layout.room);
  const placed = space.isClear ? cards.length : placeInside(cards, content.coverage()).length;
  const faults =
    FAULTS.omitted * (wanted.length - placed) +
    FAULTS.hidingData * Number(!space.isClear) +
    FAULTS.cut * Number(cards.some(({ isCut }) => isCut));
  return { ...space, cardScale, faults };
}

/** A change to the plan, if the pad's cards would otherwise hide data or find no place. */
export function makeRoomForCards(
  layout: PadLayout,
  content: PadContent,
): Partial<PadPlan> | undefined {
  const { limits, style } = layout;
  if (layout.isBare || wantedCards(layout, content, 1).length === 0) return undefined;
  let best = tryCards(layout, content, 1);
  for (const scale of SMALLER_SCALES) {
    if (best.faults === 0 || style.fontSize * scale < SMALLEST_FONT) break;
    const smaller = tryCards(layout, content, scale);
    if (smaller.faults < best.faults) best = smaller;
  }
  const { dataShare, columnWidth, cardScale } = best;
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
