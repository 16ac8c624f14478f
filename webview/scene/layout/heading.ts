/** The lines of a title or a caption. */
import type { TextMark, TextRun } from '../marks';
import { ascentOf, descentOf } from '../text/measure';
import type { Style } from '../theme';

export interface Heading {
  readonly height: number;
  draw(center: number, top: number): TextMark[];
}

const MOST_LINES = 2;
/** In font sizes. */
const LEADING = 0.08;

export function setHeading(text: string | undefined, room: number, style: Style): Heading {
  const { fontSize, typesetter, theme } = style;
  const lines = typesetter.wrapped(text ?? '', fontSize, room, MOST_LINES);
  const heightOfLine = (runs: readonly TextRun[]): number =>
    ascentOf(runs, fontSize) + descentOf(runs, fontSize) + fontSize * LEADING;
  const heightUpTo = (line: number): number =>
    lines.slice(0, line).reduce((sum, runs) => sum + heightOfLine(runs), 0);
  return {
    height: heightUpTo(lines.length),
    draw: (x, top) =>
      lines.map((runs, line) => {
        const y = top + heightUpTo(line) + ascentOf(runs, fontSize);
        return { kind: 'text', runs, x, y, anchor: 'middle', color: theme.ink };
      }),
  };
}
