/** What the commands that take C code share. */
import type { Parameter } from '../../../../language/command';
import { optional, text } from '../../../../language/parameters';
import { evaluate, type Selection } from '../../../compute/scan';
import type { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';

export function expression(description: string): Parameter<string> {
  return text(description, 'expression');
}

export const C_FILTER = expression('Rows where this is 0 are left out.');
export const C_WEIGHT = expression('The weight of a row, which must not be negative.');

export const C_OPTIONS = {
  include: optional(text('Functions and macros for the expressions.', 'c-code')),
  eval: optional(text('Statements to run on each row that passes the filter.', 'c-code')),
  cflags: optional(text('Accepted for old scripts; no outside compiler is used.')),
};

export interface Code {
  readonly filter: string;
  readonly include?: string;
  readonly eval?: string;
}

export function selectionOf(code: Code, context: CommandContext): Selection {
  return {
    cut: code.filter,
    declarations: code.include,
    statements: code.eval,
    columnsAreFloats: true,
    random: () => context.random(),
    print: (printed) => context.write('stdout', printed),
  };
}

/** The rows that pass the filter, and the values of the expressions there. */
export function evaluateCode(
  table: Table,
  code: Code,
  expressions: readonly string[],
  context: CommandContext,
): { rows: Uint32Array; values: Float64Array[] } {
  const { rows, values } = evaluate(table, { ...selectionOf(code, context), expressions }, context);
  return { rows: new Uint32Array(rows), values };
}

/** A filter on a vector column gives a row once for each element that passes. */
export function withoutRepeats(rows: Uint32Array): Uint32Array {
  return rows.filter((row, at) => row !== rows[at - 1]);
}
