/** `n/plot`, the PAW-like way to plot a table. */
import { readArgument } from '../../../../language/bind-arguments';
import type { Parameter } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { optional, parameter, word } from '../../../../language/parameters';
import { unexpectedWord, type Word } from '../../../../language/word';
import { automaticHistogram } from '../../../displays/automatic-histogram';
import { bindExpression, describePlot } from '../../../displays/bindings';
import { asTable } from '../../../objects/as-table';
import type { Histogram } from '../../../objects/histogram';
import { AUTOMATIC, joinPath } from '../../../objects/paths';
import type { Item } from '../../../objects/store';
import type { CommandContext } from '../../context';
import { picCommands } from '../../declare';
import { graphicAttributes } from './attributes';
import { displayItem } from './placement';
import { plotPoints } from './point-plots';
import { cutExpression, EXAMPLE_TABLE, rowRange, selectionOf } from './table-parameters';

/** Each histogram takes the place of the last. Plots of earlier ones keep their contents. */
const HISTOGRAM_PATH = joinPath(AUTOMATIC, 'nplot');

interface Target {
  readonly item: Item;
  /** x first. */
  readonly expressions: readonly string[];
}

/** Inside brackets, `%` is the remainder of C. */
function splitAtPercent(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if ('(['.includes(character)) depth++;
    if (')]'.includes(character)) depth--;
    if (character === '%' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}

/** Both the path and the expression may hold dots, so the first dot that ends an object's path counts. */
function readTarget(given: Word, { store }: CommandContext): Target {
  const text = given.text();
  const dots = [...text.matchAll(/(?<=[^./])\.(?=.)/g)].map(({ index }) => index);
  if (dots.length === 0) throw unexpectedWord('object.x or object.y%x', given);
  const dot = dots.find((index) => store.find(text.slice(0, index))) ?? dots[0];
  const expressions = splitAtPercent(text.slice(dot + 1)).reverse();
  if (expressions.length > 2) {
    throw new UserError('3-D plots cannot be drawn yet; give one expression, or two as y%x');
  }
  return { item: store.require(text.slice(0, dot)), expressions };
}

export const tableExpressions = parameter(
  {
    role: 'object-expression',
    description: 'object.x for one expression, or object.y%x for two.',
  },
  readTarget,
);

function keepHistogram(histogram: Histogram, title: string, { store }: CommandContext): Item {
  const former = store.find(HISTOGRAM_PATH);
  if (former) store.remove(former);
  return store.addAt(HISTOGRAM_PATH, histogram, title);
}

export const ntuplePlotCommand = picCommands('Drawing')({
  name: 'n/plot',
  summary: 'Draws the histogram of an expression over a table, or a scatter plot of two.',
  details:
    `The histogram has round limits that hold every value, and is kept as ${HISTOGRAM_PATH} until the next one. ` +
    'A scatter plot takes no weight, so its rows and attributes come one place earlier.',
  parameters: {
    target: tableExpressions,
    cut: cutExpression,
    weight: optional(word('The weight of each row.', 'expression')),
    rows: optional(word(rowRange.description)),
    attributes: { ...graphicAttributes, read: (words): Word | undefined => words.at(0) },
  },
  example: `${EXAMPLE_TABLE}\nzone 2 1\nn/plot v.val n>10 ! ! 'fill logy'\nn/plot v.val%n ! ! red`,
  run({ target: { item, expressions }, cut, ...later }, context) {
    const read = <Value>(
      name: string,
      kind: Parameter<Value, CommandContext>,
      given?: Word,
    ): Value => readArgument(name, kind, given ? [given] : [], context);
    const [x, y] = expressions;
    if (y !== undefined) {
      // With all five arguments given, the places are those of a histogram.
      const rows = read('rows', rowRange, later.attributes ? later.rows : later.weight);
      const attributes = read('attributes', graphicAttributes, later.attributes ?? later.rows);
      plotPoints({ object: item, x, y, cut, rows, attributes }, context);
      return;
    }
    const table = asTable(item.object);
    const selection = selectionOf(table.rowCount, cut, read('rows', rowRange, later.rows));
    const attributes = read('attributes', graphicAttributes, later.attributes);
    const axes = [bindExpression(table, x)];
    const weight = later.weight?.text();
    const histogram = automaticHistogram(table, axes, { ...selection, weight }, context);
    const kept = keepHistogram(histogram, describePlot(item.name, axes, cut), context);
    displayItem(kept, attributes, context);
  },
});
