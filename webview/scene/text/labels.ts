/** Short texts that lie among the data, and give way to each other. */
import { clamp, encloses, grow, overlap, type Point, type Rectangle } from '../geometry';
import type { TextMark, TextRun } from '../marks';
import { DIGIT_HEIGHT, textArea, textWidth } from './measure';

export const HALO = { width: 2.8, opacity: 0.8 };

/** With the middle of its digits on a point. */
export function centeredLabel(runs: readonly TextRun[], { x, y }: Point, color: string): TextMark {
  const drop = ((runs.at(0)?.size ?? 0) * DIGIT_HEIGHT) / 2;
  return { kind: 'text', runs, x, y: y + drop, anchor: 'middle', color };
}

/** Next to a point, in a direction of length 1, with a gap between them. */
export function labelBeside(
  runs: readonly TextRun[],
  point: Point,
  direction: Point,
  gap: number,
  color: string,
): TextMark {
  const height = (runs.at(0)?.size ?? 0) * DIGIT_HEIGHT;
  const reach =
    gap + (Math.abs(direction.x) * textWidth(runs) + Math.abs(direction.y) * height) / 2;
  const center = { x: point.x + direction.x * reach, y: point.y + direction.y * reach };
  return centeredLabel(runs, center, color);
}

export function movedInto(label: TextMark, area: Rectangle): TextMark {
  const { left, right, top, bottom } = textArea(label);
  return {
    ...label,
    x: label.x + clamp(0, area.left - left, area.right - right),
    y: label.y + clamp(0, area.top - top, area.bottom - bottom),
  };
}

/** Those inside an area that touch none before them. */
export function withoutCollisions(labels: Iterable<TextMark>, area?: Rectangle): TextMark[] {
  const kept: TextMark[] = [];
  const taken: Rectangle[] = [];
  for (const label of labels) {
    const wanted = textArea(label);
    if (label.runs.length === 0 || (area && !encloses(grow(area, 1), wanted))) continue;
    if (taken.some((other) => overlap(other, wanted))) continue;
    kept.push(label);
    taken.push({ ...wanted, left: wanted.left - 2, right: wanted.right + 2 });
  }
  return kept;
}
