/** Finds the data of an ntuple plot: the ntuple itself, or a copy made by expressions and a filter. */
import { UserError } from '../../../../language/errors';
import { boolean, real } from '../../../../language/parameters';
import type { Word } from '../../../../language/word';
import { evaluate } from '../../../compute/scan';
import { bindExpression } from '../../../displays/bindings';
import { columnToDoubles, isPlainNumeric } from '../../../objects/column';
import { doubleColumn } from '../../../objects/memory-column';
import type { Item } from '../../../objects/store';
import { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { looseItem } from './loose-items';
import type { Quantity } from './plot-types';
import type { NtuplePlot } from './plots';

type PlottedData = Pick<NtuplePlot, 'item' | 'columns'>;

interface Request {
  readonly lang: 'none' | 'C' | 'tcl';
  readonly filter: string;
  readonly snapshot: boolean;
}

/** Both `expr {$x + 1}`, as the projection commands take it, and plain `$x + 1` are understood. */
function tclEvaluator(code: string, { tcl }: CommandContext): () => Word {
  const firstWord = /^\s*([\w:]+)\s/.exec(code)?.[1];
  const isScript = firstWord && tcl.call(['info', 'commands', firstWord]).text() !== '';
  return isScript ? () => tcl.evaluate(code) : () => tcl.evaluateExpression(code);
}

function evaluateInTcl(
  table: Table,
  codes: readonly string[],
  filter: string,
  context: CommandContext,
): Float64Array[] {
  const variables = table.columns
    .filter(({ info }) => isPlainNumeric(info))
    .map((column) => ({ name: column.info.name, values: columnToDoubles(column) }));
  const [passes, ...evaluators] = [filter || '1', ...codes].map((code) =>
    tclEvaluator(code, context),
  );
  const [asBoolean, asNumber] = [boolean(''), real('')];
  const results = codes.map((): number[] => []);
  const { rowCount } = table;
  context.tcl.inLocalScope(() => {
    for (let row = 0; row < rowCount; row++) {
      context.safePoint();
      for (const { name, values } of variables) context.tcl.setVariable(name, values[row]);
      if (!asBoolean.read([passes()], context)) continue;
      evaluators.forEach((value, index) => results[index].push(asNumber.read([value()], context)));
    }
  });
  return results.map((values) => Float64Array.from(values));
}

/** Code as a label shows it: `expr {2*$x}` is `2*x`. */
export function labelOfTcl(code: string): string {
  const bare = code.trim().replace(/^expr\s+(?:\{(.*)\}|(.*))$/s, '$1$2');
  return bare
    .replace(/\$(?:::)?/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The columns of the copy are named as the axes are to be labelled. */
function computedCopy(
  item: Item<Table>,
  quantities: ReadonlyMap<Quantity, string>,
  { lang, filter }: Request,
  context: CommandContext,
): PlottedData {
  const table = item.object;
  const labelOf = (code: string): string =>
    lang === 'C' ? bindExpression(table, code).label.replace(/\s+/g, ' ').trim() : labelOfTcl(code);
  const codesByLabel = new Map([...quantities.values()].map((code) => [labelOf(code), code]));
  const codes = [...codesByLabel.values()];
  const expressions = codes.map((code) => bindExpression(table, code).expression);
  const random = (): number => context.random();
  const results =
    lang === 'C'
      ? evaluate(table, { expressions, cut: filter || undefined, random }, context).values
      : evaluateInTcl(table, codes, filter, context);
  const copy = new Table(
    [...codesByLabel.keys()].map((name, at) => doubleColumn(name, results[at])),
  );
  return {
    item: looseItem(copy, filter ? `${item.title} (${labelOf(filter)})` : item.title),
    columns: new Map([...quantities].map(([quantity, code]) => [quantity, labelOf(code)])),
  };
}

export function plottedData(
  item: Item<Table>,
  quantities: ReadonlyMap<Quantity, string>,
  request: Request,
  context: CommandContext,
): PlottedData {
  if (request.lang !== 'none') return computedCopy(item, quantities, request, context);
  if (request.filter) throw new UserError('-filter needs -lang C or -lang tcl');
  for (const name of quantities.values()) item.object.column(name);
  const shown = request.snapshot ? looseItem(item.object.clone(), item.title) : item;
  return { item: shown, columns: quantities };
}
