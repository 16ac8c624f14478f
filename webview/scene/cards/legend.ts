import type { Size } from '../../figure/figure';
import { greatest, rectangleAt, type Rectangle } from '../geometry';
import type { Mark } from '../marks';
import { rectanglePath } from '../paths';
import { textWidth } from '../text/measure';
import { isCut } from '../text/typeset';
import type { Style } from '../theme';
import { CARD_OPACITY, CardMetrics, type Card } from './card';

export interface LegendEntry {
  readonly name: string;
  swatch(area: Rectangle): Mark[];
}

/** In sizes of the card's text. */
const SWATCH = { width: 1.8, height: 0.8, gap: 0.5 };

function entriesThatFit(entries: readonly LegendEntry[], lines: number): readonly LegendEntry[] {
  if (entries.length <= lines) return entries;
  if (lines < 2) return [];
  const rest = { name: `and ${entries.length - lines + 1} more`, swatch: () => [] };
  return [...entries.slice(0, lines - 1), rest];
}

export function legendCard(
  all: readonly LegendEntry[],
  room: Size,
  style: Style,
): Card | undefined {
  const metrics = new CardMetrics(style);
  const { size, padding } = metrics;
  const { ink, background } = style.theme;
  const indent = size * (SWATCH.width + SWATCH.gap);
  for (const { name } of all) metrics.allowFor(style.typesetter.runs(name, size));
  const entries = entriesThatFit(all, metrics.linesThatFit(room.height));
  const names = entries.map(({ name }) =>
    style.typesetter.truncated(name, size, metrics.widthThatFits(room.width) - indent),
  );
  if (names.every((runs) => runs.length === 0)) return undefined;
  return {
    role: 'legend',
    isCut: entries !== all || names.some(isCut),
    ...metrics.sizeFor(indent + greatest(names.map(textWidth)), entries.length),
    draw: (area) => [
      {
        kind: 'path',
        path: rectanglePath(area),
        fill: { color: background, opacity: CARD_OPACITY },
      },
      ...entries.flatMap((entry, line) => {
        const left = area.left + padding;
        const middle = metrics.middleOfLine(area, line);
        const height = size * SWATCH.height;
        return [
          ...entry.swatch(rectangleAt(left, middle - height / 2, size * SWATCH.width, height)),
          metrics.text(names[line], left + indent, middle, ink),
        ];
      }),
    ],
  };
}
