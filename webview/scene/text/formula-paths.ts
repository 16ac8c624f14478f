/** Replaces the formulas in text by their outlines, so that painters need to know nothing of them. */
import type { Formula } from '../../figure/formulas';
import { turned, type Point } from '../geometry';
import type { Mark, Path, PathMark, Segment, TextMark, TextRun } from '../marks';
import { movedPath } from '../paths';
import { themedColor, type Theme } from '../theme';
import { ANCHOR_SHARES, characterWidth, textWidth } from './measure';

const UNITS_PER_SIZE = 1000;
/** The hairlines of TeX's fonts fade at the size of a label, unless a stroke thickens them. */
const THICKENING = 0.014;

function parseOutline(outline: string): Path {
  return Array.from(outline.matchAll(/([MLCZ])([^MLCZ]*)/g), ([, verb, numbers]): Segment => {
    const [a, b, c, d, e, f] = numbers.split(' ').map(Number);
    if (verb === 'Z') return ['Z'];
    return verb === 'C' ? ['C', a, b, c, d, e, f] : [verb === 'M' ? 'M' : 'L', a, b];
  });
}

function drawFormula(
  { shapes }: Formula,
  size: number,
  start: Point,
  text: TextMark,
  theme: Theme,
): Mark {
  const scale = size / UNITS_PER_SIZE;
  const place = ({ x, y }: Point): Point =>
    turned({ x: start.x + x * scale, y: start.y + y * scale }, text, text.angle ?? 0);
  const letters = shapes.map((shape): PathMark => {
    const color = shape.color === undefined ? text.color : themedColor(shape.color, theme);
    const path = movedPath(parseOutline(shape.outline), place);
    return { kind: 'path', path, fill: { color }, stroke: { color, width: size * THICKENING } };
  });
  const halos = text.halo
    ? letters.map(({ path }): PathMark => ({ kind: 'path', path, stroke: text.halo }))
    : [];
  return { kind: 'group', role: 'formula', marks: [...halos, ...letters] };
}

/** Spaces at the ends become distances, as SVG would drop them. */
function drawWords(run: TextRun, start: Point, text: TextMark): TextMark[] {
  const words = run.text.trim();
  if (words === '') return [];
  const indent = run.text.indexOf(words) * characterWidth(' ', run.size, run.face);
  const place = turned({ x: start.x + indent, y: start.y }, text, text.angle ?? 0);
  return [{ ...text, ...place, anchor: 'start', runs: [{ ...run, text: words }] }];
}

function drawRuns(text: TextMark, theme: Theme): Mark[] {
  let x = text.x - textWidth(text.runs) * ANCHOR_SHARES[text.anchor];
  return text.runs.flatMap((run): Mark[] => {
    const start = { x, y: text.y };
    x += textWidth([run]);
    if (!run.formula) return drawWords(run, start, text);
    return [drawFormula(run.formula, run.size, start, text, theme)];
  });
}

export function withFormulaPaths(marks: readonly Mark[], theme: Theme): Mark[] {
  return marks.flatMap((mark): Mark[] => {
    if (mark.kind === 'group') return [{ ...mark, marks: withFormulaPaths(mark.marks, theme) }];
    const hasFormula = mark.kind === 'text' && mark.runs.some(({ formula }) => formula);
    return hasFormula ? drawRuns(mark, theme) : [mark];
  });
}
