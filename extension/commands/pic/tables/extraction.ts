/** Turning expressions over a table into new objects and numbers. */
import type { Parameter } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { optional, repeated, text } from '../../../../language/parameters';
import { formatNumber } from '../../../../language/pic/format-number';
import { formatRounded } from '../../../../language/text-layout';
import { matrixOfCells } from '../../../compute/arrays/fill';
import { countRows, evaluate, summarize } from '../../../compute/scan';
import { DataArray } from '../../../objects/data-array';
import { doubleColumn } from '../../../objects/memory-column';
import { AUTOMATIC, joinPath } from '../../../objects/paths';
import { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { picCommands } from '../../declare';
import { graphicAttributes, type Attributes } from '../drawing/attributes';
import { displayItem } from '../drawing/placement';
import { cutExpression, EXAMPLE_TABLE, rowRange } from '../drawing/table-parameters';
import { namedFigures } from './figures';
import { prepareScan, SCANNED_OBJECT, type ScanArguments } from './selection';

const declare = picCommands('Tables');

function resultName(command: string): Parameter<string> {
  const fallback = joinPath(AUTOMATIC, command);
  return optional(text(`The name of the result; ${fallback} by default.`), fallback);
}

function keepAndDraw(
  array: DataArray,
  call: { name: string; attributes: Attributes },
  context: CommandContext,
): void {
  displayItem(context.store.addAt(call.name, array), call.attributes, context);
}

/** A table with one column for each pair of a name and an expression. */
function tableOfExpressions(
  call: ScanArguments & { code?: string },
  columns: readonly (readonly [string, string])[],
  context: CommandContext,
): Table {
  const { table, selection } = prepareScan(call, context);
  const expressions = columns.map(([, expression]) => expression);
  const { values } = evaluate(table, { ...selection, statements: call.code, expressions }, context);
  return new Table(columns.map(([name], index) => doubleColumn(name, values[index])));
}

const fillvec = declare({
  name: 'fillvec',
  summary:
    'Makes and draws a vector with the value of an expression in each row that passes a cut.',
  parameters: {
    object: SCANNED_OBJECT,
    expression: text('The value.', 'expression'),
    cut: cutExpression,
    name: resultName('fillvec'),
    attributes: graphicAttributes,
    rows: rowRange,
  },
  example: `${EXAMPLE_TABLE}\nfillvec v val*val val>0 squares nodisp\necho \${squares.size}`,
  run(call, context) {
    const { table, selection } = prepareScan(call, context);
    const [values] = evaluate(
      table,
      { ...selection, expressions: [call.expression] },
      context,
    ).values;
    if (values.length === 0) {
      throw new UserError('no row passes the cut, so the vector would be empty');
    }
    keepAndDraw(new DataArray('float64', [values.length], values), call, context);
  },
});

const fillmtx = declare({
  name: 'fillmtx',
  summary: 'Makes and draws a matrix in which each row of a table sets one element.',
  details:
    'The matrix is just large enough. An element that no row sets is 0; of several rows, the last one counts.',
  parameters: {
    object: SCANNED_OBJECT,
    row: text("The element's row, from 0.", 'expression'),
    column: text("The element's column, from 0.", 'expression'),
    value: text("The element's value.", 'expression'),
    cut: cutExpression,
    name: resultName('fillmtx'),
    attributes: graphicAttributes,
    rows: rowRange,
  },
  example: `${EXAMPLE_TABLE}\nfillmtx v floor(n/20) fmod(n,20) val 1 folded nodisp\nprint folded`,
  run(call, context) {
    const { table, selection } = prepareScan(call, context);
    const expressions = [call.row, call.column, call.value];
    keepAndDraw(matrixOfCells(table, { ...selection, expressions }, context), call, context);
  },
});

const fillnt = declare({
  name: 'fillnt',
  summary: 'Makes a table with the columns x, y, z and t from four expressions.',
  details: 'For other names, or another number of columns, use ntloop.',
  parameters: {
    object: SCANNED_OBJECT,
    x: text('The first column.', 'expression'),
    y: text('The second column.', 'expression'),
    z: text('The third column.', 'expression'),
    t: text('The fourth column.', 'expression'),
    cut: cutExpression,
    name: resultName('fillnt'),
    rows: rowRange,
  },
  example: `${EXAMPLE_TABLE}\nfillnt v n val val*val 0 val>0 positive\nprint positive`,
  run(call, context) {
    const { x, y, z, t } = call;
    context.store.addAt(
      call.name,
      tableOfExpressions(call, Object.entries({ x, y, z, t }), context),
    );
  },
});

/** `name=expression`, or an expression that is its own name. */
function namedExpression(column: string): [string, string] {
  const [, name = column, expression = column] = /^([A-Za-z_]\w*)=(?!=)(.*)$/s.exec(column) ?? [];
  return [name, expression];
}

const ntloop = declare({
  name: 'ntloop',
  summary:
    'Runs C statements on each row that passes a cut, and can keep their results as a table.',
  parameters: {
    object: SCANNED_OBJECT,
    code: text('C statements, in quotes. They may print with printf.', 'c-code'),
    cut: cutExpression,
    rows: rowRange,
    name: resultName('ntloop'),
    columns: repeated(text('The columns to keep: variables of the code, or name=expression.')),
  },
  example: `${EXAMPLE_TABLE}\nntloop v 'double power = val*val;' n<50 ! early power time=n/10\nprint early`,
  run(call, context) {
    if (call.columns.length > 0) {
      context.store.addAt(
        call.name,
        tableOfExpressions(call, call.columns.map(namedExpression), context),
      );
      return;
    }
    const { table, selection } = prepareScan(call, context);
    countRows(table, { ...selection, statements: call.code }, context);
  },
});

const expmeansig = declare({
  name: 'expmeansig',
  summary: 'Prints the mean and the spread of an expression.',
  details:
    'sigma divides by the number of values and stddev by one less; rms is the root of the mean square, and stderr the error of the mean. ' +
    'The figures are left in $retval in the order in which they are printed.',
  parameters: {
    object: SCANNED_OBJECT,
    expression: text('The value.', 'expression'),
    cut: cutExpression,
    rows: rowRange,
  },
  example: `${EXAMPLE_TABLE}\nexpmeansig v val n<100`,
  run(call, context) {
    const { table, selection } = prepareScan(call, context);
    const summary = summarize(table, { ...selection, expression: call.expression }, context);
    const figures = Object.entries(namedFigures(summary));
    const spelt = figures.map(([name, value]) => `${name} ${formatRounded(value, 9)}`);
    const leftOut = summary.invalid > 0 ? ` (${summary.invalid} more were NaN or infinite)` : '';
    context.print(`${call.expression}: ${spelt.join(' ')}${leftOut}`);
    return figures.map(([, value]) => formatNumber(value)).join(' ');
  },
});

export const extractionCommands = [fillvec, fillmtx, fillnt, ntloop, expmeansig];
