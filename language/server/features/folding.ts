/** The stretches of lines that can be folded away: blocks, cells and runs of comments. */
import type { Analysis } from '../analysis';
import { findCells } from '../cells';

/** Lines count from 0. The first stays in sight. */
export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly kind?: 'comment' | 'region';
}

type LineOf = (offset: number) => number;

function commentFolds({ text, comments }: Analysis, lineOf: LineOf): Fold[] {
  const runs: { firstLine: number; lastLine: number; kind: 'comment' }[] = [];
  for (const { start, end } of comments.toSorted((first, second) => first.start - second.start)) {
    const fromLineStart = text.slice(text.lastIndexOf('\n', start) + 1, end);
    if (!/^\s*#(?!\s*%%)/.test(fromLineStart)) continue;
    const last = runs.at(-1);
    if (last?.lastLine === lineOf(start) - 1) last.lastLine = lineOf(end);
    else runs.push({ firstLine: lineOf(start), lastLine: lineOf(end), kind: 'comment' });
  }
  return runs;
}

export function folds(analysis: Analysis, lineOf: LineOf): Fold[] {
  const all: Fold[] = [
    // The closing line stays in sight too, since it may open the next block.
    ...analysis.blocks.map(({ start, end }) => ({
      firstLine: lineOf(start),
      lastLine: lineOf(end) - 1,
    })),
    ...findCells(analysis.text).map(({ firstLine, lastLine }) => ({
      firstLine,
      lastLine,
      kind: 'region' as const,
    })),
    ...commentFolds(analysis, lineOf),
  ];
  return all
    .filter(({ firstLine, lastLine }) => firstLine < lastLine)
    .sort((first, second) => first.firstLine - second.firstLine);
}
