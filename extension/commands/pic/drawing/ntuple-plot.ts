/** `n/plot`, the PAW-like way to plot a table. */
import { readArgument } from '../../../../language/bind-arguments';
import type { Parameter } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { optional, parameter, word } from '../../../../language/parameters';
import { dotAfterObject, splitAtPercent } from '../../../../language/server/object-expression';
import { unexpectedWord, type Word } from '../../../../language/word';
import { automaticHistogram } from '../../../displays/automatic-histogram';
import { bindExpression, describePlot } from '../../../displays/bindings';
import { asTable } from '../../../objects/as-table';
import type { Item } from '../../../objects/store';
import type { CommandContext } from '../../context';
import { picCommands } from '../../declare';
import { graphicAttributes } from './attributes';
import { keepAutomatic } from './automatic-objects';
import { displayItem, showDisplay } from './placement';
import { cutExpression, EXAMPLE_TABLE, rowRange, selectionOf } from './table-parameters';
import { binnedAxes, plotTable, type TablePlot } from './table-plots';

interface Target {
  readonly item: Item;
  /** x first. */
  readonly expressions: readonly string[];
}

function readTarget(given: Word, { store }: CommandContext): Target {
  const text = given.text();
  const dot = dotAfterObject(text, (path) => store.find(path) !== undefined);
  const spans = dot === undefined ? [] : splitAtPercent(text, dot + 1);
  if (spans.length === 0 || spans.length > 3 || spans.some(({ start, end }) => start === end)) {
    throw unexpectedWord('object.x, object.y%x or object.z%y%x', given);
  }
  const expressions = spans.map(({ start, end }) => text.slice(start, end)).reverse();
  return { item: store.require(text.slice(0, dot)), expressions };
}

export const tableExpressions = parameter(
  {
    role: 'object-expression',
    description: 'object.x for one expression, object.y%x for two, or object.z%y%x for three.',
  },
  readTarget,
);

function plotHistogram(plot: TablePlot, context: CommandContext): void {
  const { object: item, x, cut, weight, attributes } = plot;
  const table = asTable(item.object);
  const selection = selectionOf(table.rowCount, cut, plot.rows);
  const axes = binnedAxes([bindExpression(table, x)], attributes);
  const name = describePlot(item.name, axes, cut);
  if (table.findColumn(x)?.info.type === 'string') {
    if (weight !== undefined) {
      throw new UserError('the texts of a column are counted, and take no weight');
    }
    const { style } = attributes;
    showDisplay(
      { kind: 'categories', item, column: x, selection, name, style },
      attributes,
      context,
    );
    return;
  }
  const histogram = automaticHistogram(table, axes, { ...selection, weight }, context);
  displayItem(keepAutomatic(context.store, 'nplot', histogram, name), attributes, context);
}

export const ntuplePlotCommand = picCommands('Drawing')({
  name: 'n/plot',
  summary: 'Draws the histogram of an expression over a table, or a scatter plot of two or three.',
  details:
    'The histogram has round limits that hold every value, and is kept as /autoc/nplot until the next one. ' +
    'A column of text gives a bar graph of counts. ' +
    'A scatter plot needs no weight, so its rows and attributes may come one place earlier.',
  parameters: {
    target: tableExpressions,
    cut: cutExpression,
    weight: optional(word('The weight of each row.', 'expression')),
    rows: optional(word(rowRange.description)),
    attributes: { ...graphicAttributes, read: (words): Word | undefined => words.at(0) },
  },
  example: `${EXAMPLE_TABLE}\nzone 2 1\nn/plot v.val n>10 ! ! 'fill logy'\nn/plot v.val%n ! ! red`,
  run({ target: { item, expressions }, cut, ...given }, context) {
    const read = <Value>(
      name: string,
      kind: Parameter<Value, CommandContext>,
      word?: Word,
    ): Value => readArgument(name, kind, word ? [word] : [], context);
    const [x, y, z] = expressions;
    const isShifted = expressions.length > 1 && !given.attributes;
    const later = isShifted
      ? { weight: undefined, rows: given.weight, attributes: given.rows }
      : given;
    const rows = read('rows', rowRange, later.rows);
    const attributes = read('attributes', graphicAttributes, later.attributes);
    const plot = { object: item, x, y, z, cut, weight: later.weight?.text(), rows, attributes };
    if (expressions.length === 1 && !attributes.form) plotHistogram(plot, context);
    else plotTable(plot, context);
  },
});
