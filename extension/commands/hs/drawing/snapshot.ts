/** Finds the data of an ntuple plot: the ntuple itself, or a copy made by expressions and a filter. */
import { UserError } from '../../../../language/errors';
import { boolean, real } from '../../../../language/parameters';
import type { Word } from '../../../../language/word';
import { evaluate } from '../../../compute/scan';
import { bindColumn, bindExpression } from '../../../displays/bindings';
import type { Binding } from '../../../displays/description';
import { columnToDoubles, isPlainNumeric } from '../../../objects/column';
import { doubleColumn } from '../../../objects/memory-column';
import type { Item } from '../../../objects/store';
import { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';

export interface PlottedData {
  /** A copy is not in the store, but goes by the id and the title of its original. */
  readonly item: Item<Table>;
  /** By the name of the option that gave each. */
  readonly bindings: ReadonlyMap<string, Binding>;
}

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

export function plottedData(
  item: Item<Table>,
  quantities: ReadonlyMap<string, string>,
  { lang, filter, snapshot }: Request,
  context: CommandContext,
): PlottedData {
  const table = item.object;
  const bindEach = (bind: (code: string, option: string) => Binding): PlottedData['bindings'] =>
    new Map([...quantities].map(([option, code]) => [option, bind(code, option)]));
  if (lang === 'none') {
    if (filter) throw new UserError('-filter needs -lang C or -lang tcl');
    const bindings = bindEach((name) => bindColumn(table, name));
    return { item: snapshot ? { ...item, object: table.clone() } : item, bindings };
  }
  const codes = [...quantities.values()];
  const expressions = codes.map((code) => bindExpression(table, code).expression);
  const random = (): number => context.random();
  const results =
    lang === 'C'
      ? evaluate(table, { expressions, cut: filter || undefined, random }, context).values
      : evaluateInTcl(table, codes, filter, context);
  const copy = new Table(
    [...quantities.keys()].map((option, index) => doubleColumn(option, results[index])),
  );
  return {
    item: { ...item, object: copy },
    bindings: bindEach((code, option) => ({
      ...bindColumn(copy, option),
      label: bindExpression(table, code).label,
    })),
  };
}
