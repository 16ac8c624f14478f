/** How often each text occurs in a column, the commonest first. */
import type { Monitor } from '../../compute/monitor';
import { forEachBatch } from '../../compute/scan';
import { asTable } from '../../objects/as-table';
import { requireAtMost } from '../../objects/limits';
import { repeatable } from '../bindings';
import { cellTextReader } from '../cell-texts';
import type { BarsDisplay, CategoriesDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { DisplayCache } from '../sources';
import { drawBars } from './bars';

type Counts = Pick<BarsDisplay, 'categories' | 'values'>;

/** The last of so many bars counts all the rarer texts. */
const MOST_BARS = 25;
const MOST_TEXTS = 10_000_000;
/** Names that are longer than this together do not fit under upright bars. */
const MOST_UPRIGHT_CHARACTERS = 48;

const cachedCounts = new DisplayCache<Counts>();

function tally(
  { item, column, selection }: CategoriesDisplay,
  monitor: Monitor,
): Map<string, number> {
  const table = asTable(item.object);
  const textAt = cellTextReader(table.column(column));
  const counts = new Map<string, number>();
  forEachBatch(table, { ...repeatable(selection), expressions: ['_nl'] }, monitor, ({ rows }) => {
    for (const row of rows) {
      const text = textAt(row).trim() || '(empty)';
      counts.set(text, (counts.get(text) ?? 0) + 1);
    }
    requireAtMost(counts.size, MOST_TEXTS, 'different texts');
  });
  return counts;
}

function commonest(counts: Map<string, number>): Counts {
  const bars = [...counts].sort((one, other) => other[1] - one[1]);
  if (bars.length > MOST_BARS) {
    const rare = bars.splice(MOST_BARS - 1);
    bars.push([`(${rare.length} others)`, rare.reduce((sum, [, count]) => sum + count, 0)]);
  }
  return {
    categories: bars.map(([text]) => text),
    values: Float64Array.from(bars, ([, count]) => count),
  };
}

export function drawCategories(display: CategoriesDisplay, viewport: Viewport): Drawing {
  const counts = cachedCounts.get(display, () => commonest(tally(display, viewport.monitor)));
  const lyingBars = counts.categories.join(' ').length > MOST_UPRIGHT_CHARACTERS;
  const style = { lyingBars, ...display.style };
  return drawBars({ ...counts, style }, viewport, [display.column, 'Entries']);
}
