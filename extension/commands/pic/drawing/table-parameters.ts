/** What the commands that plot expressions over a table have in common. */
import type { Parameter } from '../../../../language/command';
import { optional, parameter, text } from '../../../../language/parameters';
import { unexpectedWord } from '../../../../language/word';
import type { RowSelection } from '../../../displays/description';

export interface RowRange {
  readonly first: number;
  readonly end: number;
  readonly step: number;
}

export const cutExpression = optional(
  text('Only rows where this is not 0 are used.', 'expression'),
);

export const rowRange: Parameter<RowRange | undefined> = optional(
  parameter(
    {
      role: 'text',
      description: 'The rows to use, as first:end:step; from 0, and without the end.',
    },
    (word) => {
      const [whole, first, end, step] =
        /^(\d+)(?::(\d*)(?::([1-9]\d*))?)?$/.exec(word.text()) ?? [];
      if (!whole) throw unexpectedWord('rows as first, first:end or first:end:step', word);
      return { first: Number(first), end: end ? Number(end) : Infinity, step: Number(step ?? 1) };
    },
  ),
);

export function selectionOf(
  rowCount: number,
  cut: string | undefined,
  range: RowRange | undefined,
): RowSelection {
  if (!range) return { cut };
  const first = Math.min(range.first, rowCount);
  const rows = { first, count: Math.max(0, Math.min(range.end, rowCount) - first) };
  if (range.step === 1) return { cut, rows };
  return { cut: `fmod(_nl - ${first}, ${range.step}) == 0 && (${cut ?? 1})`, rows };
}

export const EXAMPLE_TABLE = 'newvec v 200 sin(x/8)*exp(-x/90) nodisp';
