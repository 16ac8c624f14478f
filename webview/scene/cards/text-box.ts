import type { Size, TextBox } from '../../figure/figure';
import { greatest, type Rectangle } from '../geometry';
import type { Mark } from '../marks';
import { rectanglePath } from '../paths';
import { textWidth } from '../text/measure';
import { isCut } from '../text/typeset';
import { faintInk, type Style } from '../theme';
import { CARD_OPACITY, CardMetrics, type Card } from './card';

const BORDER_STRENGTH = 0.4;
/** A long heading is cut rather than let the box grow beyond this many sizes of its text. */
const WIDEST_HEADING = 14;

function rowsThatFit(rows: TextBox['rows'], lines: number): TextBox['rows'] {
  return rows.length <= lines ? rows : [...rows.slice(0, lines - 1), ['…', '']];
}

/** Names may be cut to fit, but never a value: a box without room for its values is left out. */
export function textBoxCard(
  box: TextBox,
  color: string | undefined,
  room: Size,
  style: Style,
): Card | undefined {
  const metrics = new CardMetrics(style);
  const { size, padding } = metrics;
  const { ink, background } = style.theme;
  const { typesetter } = style;
  for (const text of box.rows.flat()) metrics.allowFor(typesetter.runs(text, size));
  const innerRoom = metrics.widthThatFits(room.width);
  const heading = typesetter.truncated(
    box.heading ?? '',
    size,
    Math.min(innerRoom, size * WIDEST_HEADING),
  );
  const firstRow = heading.length > 0 ? 1 : 0;
  const lines = metrics.linesThatFit(room.height) - firstRow;
  if (lines < Math.min(2, box.rows.length)) return undefined;
  const rows = rowsThatFit(box.rows, lines).map(([name, text]) => {
    const value = typesetter.runs(text, size);
    const valueWidth = textWidth(value) + size;
    const label = typesetter.truncated(name, size, innerRoom - valueWidth);
    return { label, value, width: textWidth(label) + valueWidth };
  });
  const width = greatest([textWidth(heading), ...rows.map((row) => row.width)]);
  if (width > innerRoom + 1) return undefined;

  function draw(area: Rectangle): Mark[] {
    const left = area.left + padding;
    const texts = rows.flatMap(({ label, value }, row) => {
      const middle = metrics.middleOfLine(area, firstRow + row);
      const valueMark = metrics.text(value, area.right - padding, middle, ink);
      return [metrics.text(label, left, middle, ink), { ...valueMark, anchor: 'end' as const }];
    });
    const fill = { color: background, opacity: CARD_OPACITY };
    const stroke = { color: color ?? faintInk(style.theme, BORDER_STRENGTH), width: 1 };
    return [
      { kind: 'path', path: rectanglePath(area), fill, stroke, rectilinear: true },
      ...[
        metrics.text(heading, left, metrics.middleOfLine(area, 0), color ?? ink),
        ...texts,
      ].filter(({ runs }) => runs.length > 0),
    ];
  }
  return {
    role: 'box',
    isCut: rows.some(({ label }) => isCut(label)),
    offset: box.offset,
    ...metrics.sizeFor(width, firstRow + rows.length),
    draw,
  };
}
