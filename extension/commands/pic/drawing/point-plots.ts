/** Commands that plot one expression over a table against another. */
import { optional, text } from '../../../../language/parameters';
import { bindExpression, describePlot } from '../../../displays/bindings';
import type { ErrorBindings } from '../../../displays/description';
import { asTable } from '../../../objects/as-table';
import type { Item } from '../../../objects/store';
import type { CommandContext } from '../../context';
import { picCommands } from '../../declare';
import { noticeOnce } from '../../notices';
import { itemByName } from '../../parameters';
import { graphicAttributes, type Attributes } from './attributes';
import { showDisplay } from './placement';
import {
  cutExpression,
  EXAMPLE_TABLE,
  rowRange,
  selectionOf,
  type RowRange,
} from './table-parameters';

const declare = picCommands('Drawing');

interface PointPlot {
  readonly object: Item;
  readonly x: string;
  readonly y: string;
  readonly xError?: string;
  readonly yError?: string;
  readonly cut?: string;
  readonly rows?: RowRange;
  readonly attributes: Attributes;
}

export function plotPoints(plot: PointPlot, context: CommandContext): void {
  const { object: item, cut, attributes } = plot;
  const table = asTable(item.object);
  const [x, y] = [plot.x, plot.y].map((expression) => bindExpression(table, expression));
  const [xErrors, yErrors] = [plot.xError, plot.yError].map((error): ErrorBindings | undefined => {
    if (error === undefined) return undefined;
    const binding = bindExpression(table, error);
    return { below: binding, above: binding };
  });
  const selection = selectionOf(table.rowCount, cut, plot.rows);
  const name = describePlot(item.name, [x, y], cut);
  const { style } = attributes;
  showDisplay(
    { kind: 'points', item, x, y, xErrors, yErrors, selection, name, style },
    attributes,
    context,
  );
}

const object = itemByName('A table, or any object seen as one.');
const x = text('The x coordinate of each row.', 'expression');
const y = text('The y coordinate of each row.', 'expression');
const TRAILING = { cut: cutExpression, attributes: graphicAttributes, rows: rowRange };

const plot2d = declare({
  name: 'plot2d',
  summary: 'Draws a scatter plot of two expressions over a table.',
  details: 'Very many points are drawn as their density, which sharpens as you zoom in.',
  parameters: { object, x, y, ...TRAILING },
  example: `${EXAMPLE_TABLE}\nplot2d v n val*val n>20 'marker=fcircle,5 blue'`,
  run: plotPoints,
});

const plot2de = declare({
  name: 'plot2de',
  summary: 'Draws a scatter plot of two expressions over a table, with error bars.',
  parameters: {
    object,
    x,
    y,
    xError: text('Half the length of the horizontal bar.', 'expression'),
    yError: text('Half the length of the vertical bar.', 'expression'),
    ...TRAILING,
  },
  example: `${EXAMPLE_TABLE}\nplot2de v n val 0.5 0.1 n<30`,
  run: plotPoints,
});

const nt2d = declare({
  name: 'nt2d',
  summary: 'Plots one column of a table against another.',
  parameters: {
    object,
    x: text('The column of x values.', 'column'),
    y: text('The column of y values.', 'column'),
    xError: optional(text('The column of x errors.', 'column')),
    yError: optional(text('The column of y errors.', 'column')),
    weight: optional(text('The column of weights; it has no effect yet.', 'column')),
    label: optional(text('The column of point labels; it has no effect yet.', 'column')),
    attributes: graphicAttributes,
  },
  example: `${EXAMPLE_TABLE}\nnt2d v n val - - - - 'cpts red'`,
  run({ weight, label, ...plot }, context) {
    const unused = [weight, label].filter((name) => name !== undefined);
    for (const name of unused) asTable(plot.object.object).column(name);
    plotPoints(plot, context);
    if (unused.length > 0) noticeOnce(context, 'nt2d does not draw weights and labels yet');
  },
});

export const pointPlotCommands = [plot2d, plot2de, nt2d];
