/** Keeps cards off the data: in a free corner, else above it, else beside the frame. */
import {
  centerOf,
  clamp,
  encloses,
  greatest,
  grow,
  heightOf,
  overlap,
  rectangleAt,
  widthOf,
  type Rectangle,
} from '../geometry';
import type { Card } from './card';
import type { Coverage } from './coverage';

export interface PlacedCard {
  readonly card: Card;
  readonly area: Rectangle;
}

/** The space that a pad gives up for its cards. */
export interface CardSpace {
  /** The share of the y axis that is left to the data. */
  readonly dataShare: number;
  /** The width of a column beside the frame, or 0 if the cards are inside. */
  readonly columnWidth: number;
  /** Every card then has a place that hides nothing. */
  readonly isClear: boolean;
}

/** From the frame, clear of its ticks. */
export const CARD_INSET = 12;
const GAP = 6;
const CLEARANCE = 3;
const DATA_SHARES = [1, 0.94, 0.88, 0.82, 0.76, 0.7, 0.64, 0.58, 0.5];
/** A tighter squeeze than this is worse than a column beside the frame. */
const EASY_DATA_SHARE = 0.58;
/** Of the frame's width. */
const WIDEST_COLUMN = 0.36;
/** A card that would hide data, and more than this share of the frame, is left out. */
const LARGEST_COVER = 0.35;

function fixedPlaceOf(
  { width, height }: Card,
  [x, y]: readonly number[],
  frame: Rectangle,
): Rectangle {
  const left = frame.right - CARD_INSET - width + x * widthOf(frame);
  const top = frame.top + CARD_INSET - y * heightOf(frame);
  return rectangleAt(
    Math.round(clamp(left, frame.left, frame.right - width)),
    Math.round(clamp(top, frame.top, frame.bottom - height)),
    width,
    height,
  );
}

/** In the order of preference: top corners, beside or below other cards, then the remaining sides. */
function candidatesFor(card: Card, frame: Rectangle, placed: readonly PlacedCard[]): Rectangle[] {
  const inner = grow(frame, -CARD_INSET);
  const { width, height } = card;
  const [left, right] = [inner.left, inner.right - width];
  const [top, bottom] = [inner.top, inner.bottom - height];
  const center = Math.round(centerOf(frame).x - width / 2);
  const middle = Math.round(centerOf(frame).y - height / 2);
  const corners = [
    [right, top],
    ...placed
      .filter(({ card: other }) => other.role === card.role)
      .map(({ area }) => [area.right - width, area.bottom + GAP]),
    [left, top],
    ...placed.flatMap(({ area }) => [
      [area.right === inner.right ? right : area.left, area.bottom + GAP],
      [area.left - GAP - width, area.top],
      [area.right + GAP, area.top],
    ]),
    [right, bottom],
    [left, bottom],
    [center, top],
    [right, middle],
    [left, middle],
    [center, bottom],
  ];
  return corners
    .map(([x, y]) => rectangleAt(x, y, width, height))
    .filter((area) => encloses(inner, area) && !placed.some((other) => overlap(other.area, area)));
}

function place(
  cards: readonly Card[],
  coverage: Coverage,
  share: number,
  clearance: number,
): { placed: PlacedCard[]; isClear: boolean } {
  const { frame, obstacles } = coverage;
  const placed = cards.flatMap((card) =>
    card.offset ? [{ card, area: fixedPlaceOf(card, card.offset, frame) }] : [],
  );
  let isClear = true;
  for (const card of cards.filter(({ offset }) => !offset)) {
    const best = candidatesFor(card, frame, placed)
      .filter((area) => !obstacles.some((obstacle) => overlap(obstacle, area)))
      .map((area) => ({ area, hidden: coverage.amountUnder(grow(area, clearance), share) }))
      .sort((a, b) => a.hidden - b.hidden)
      .at(0);
    isClear &&= best?.hidden === 0;
    const isSmall = card.width * card.height <= LARGEST_COVER * widthOf(frame) * heightOf(frame);
    if (best && (best.hidden === 0 || isSmall)) placed.push({ card, area: best.area });
  }
  return { placed, isClear };
}

/** Where they hide the least. */
export function placeInside(cards: readonly Card[], coverage: Coverage): PlacedCard[] {
  return place(cards, coverage, 1, CLEARANCE).placed;
}

/** One below the other, as many as fit. */
export function placeInColumn(cards: readonly Card[], column: Rectangle): PlacedCard[] {
  const placed: PlacedCard[] = [];
  let top = column.top;
  for (const card of cards) {
    const area = rectangleAt(column.left, top, Math.max(card.width, widthOf(column)), card.height);
    if (!encloses(column, area)) continue;
    placed.push({ card, area });
    top = area.bottom + GAP;
  }
  return placed;
}

/** `canSqueeze` says whether the top of the y axis is free to move. */
export function spaceFor(
  cards: readonly Card[],
  coverage: Coverage,
  { canSqueeze, canGoBeside }: { canSqueeze: boolean; canGoBeside: boolean },
  slot: Rectangle,
): CardSpace {
  // Squeezing changes the tick labels and so the frame, which a wider clearance allows for.
  const dataShare = (canSqueeze ? DATA_SHARES : [1]).find(
    (share) => place(cards, coverage, share, share === 1 ? CLEARANCE : 3 * CLEARANCE).isClear,
  );
  const inside = { dataShare: dataShare ?? 1, columnWidth: 0, isClear: dataShare !== undefined };
  if (inside.isClear && inside.dataShare >= EASY_DATA_SHARE) return inside;
  const columnWidth = greatest(cards.map(({ width }) => width));
  const column = rectangleAt(0, 0, columnWidth, heightOf(slot));
  const fitsBeside =
    canGoBeside &&
    cards.every(({ offset }) => !offset) &&
    columnWidth <= WIDEST_COLUMN * widthOf(slot) &&
    placeInColumn(cards, column).length === cards.length;
  return fitsBeside ? { dataShare: 1, columnWidth, isClear: true } : inside;
}
