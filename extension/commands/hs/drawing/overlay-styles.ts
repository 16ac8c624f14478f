/** The ready-made looks that `-style` gives to the members of an overlay. */
import type { Dash } from '../../../../webview/figure/layers';
import type { Style } from '../../../displays/description';

const DASHES: readonly Dash[] = ['solid', 'dashed', 'dotted', 'dash-dotted'];
const SHADES = [0.1, 0.25, 0.4, 0.55];

/** Without a colour, a member takes the next of the figure's series. */
const BARE: Style = { color: undefined, line: {}, fill: undefined };

function dashed(position: number): Style {
  return { ...BARE, line: { dash: DASHES[position % DASHES.length] } };
}

/** Each gives what it changes in the style of the member at a position. */
export const OVERLAY_STYLES: Readonly<Record<string, (position: number) => Style>> = {
  user: () => ({}),
  plain: () => ({ ...BARE, color: 'ink' }),
  color1: () => BARE,
  rainbow: () => ({ ...BARE, fill: {} }),
  quilt: (position) => ({
    ...BARE,
    color: 'ink',
    fill: { opacity: SHADES[position % SHADES.length] },
  }),
  histo: (position) => ({ ...dashed(position), color: 'ink' }),
  histocolor: dashed,
};
