/** The ready-made looks that `-style` gives to the members of an overlay. */
import type { Look } from './looks';

/** Ordered so that neighbours differ most. */
const DASHES = [1, 4, 2, 7, 6, 8, 3, 9, 5, 10];
const HATCHES = [
  'coarse45deg',
  'rCoarse45deg',
  'coarseHoriz',
  'coarseVert',
  'fine30deg',
  'rFine60deg',
  'coarseX',
  'lFineGrid',
];

/** Without a colour, a member takes the next of the figure's series. */
const BARE: Look = { color: undefined, line: 1, fill: 'none', fillcolor: undefined };

function dashed(position: number): Look {
  return { ...BARE, line: DASHES[position % DASHES.length] };
}

/** Each gives what it changes in the look of the member at a position. */
export const OVERLAY_STYLES: Readonly<Record<string, (position: number) => Look>> = {
  user: () => ({}),
  plain: () => ({ ...BARE, color: 'ink' }),
  color1: () => BARE,
  rainbow: () => ({ ...BARE, fill: 'solid' }),
  quilt: (position) => ({ ...BARE, color: 'ink', fill: HATCHES[position % HATCHES.length] }),
  histo: (position) => ({ ...dashed(position), color: 'ink' }),
  histocolor: dashed,
};
