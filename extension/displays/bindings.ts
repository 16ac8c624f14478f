import { quoteColumnName } from '../../language/c';
import { Xoshiro } from '../compute/random/xoshiro';
import type { Monitor } from '../compute/monitor';
import { evaluate, type Selection } from '../compute/scan';
import { asTable } from '../objects/as-table';
import type { Item } from '../objects/store';
import type { Table } from '../objects/table';
import type { Binding, RowSelection } from './description';
import { withUnit } from './drawing';

/** Not the session's seed, or random plots would correlate with data that a script has made. */
const PLOT_SEED = 0x7a57a2;

/** Gives a scan the same random numbers each time, so that a plot stays the same when redrawn. */
export function repeatable(selection: RowSelection): Selection {
  const generator = new Xoshiro(PLOT_SEED);
  return { ...selection, random: () => generator.next() };
}

interface SelectedRows {
  readonly item: Item;
  readonly selection: RowSelection;
}

/** The row of each selected entry, and an array for each binding. */
export function evaluateBindings(
  { item, selection }: SelectedRows,
  bindings: readonly Binding[],
  monitor: Monitor,
): ReturnType<typeof evaluate> {
  const expressions = bindings.map(({ expression }) => expression);
  return evaluate(asTable(item.object), { ...repeatable(selection), expressions }, monitor);
}

/** An array for each binding, without the entries where any of them is NaN or infinite. */
export function finiteValuesOf(
  rows: SelectedRows,
  bindings: readonly Binding[],
  monitor: Monitor,
): Float64Array[] {
  const { values } = evaluateBindings(rows, bindings, monitor);
  if (values.every((column) => column.every(Number.isFinite))) return values;
  const isWhole = (entry: number): boolean =>
    values.every((column) => Number.isFinite(column[entry]));
  return values.map((column) => column.filter((_, entry) => isWhole(entry)));
}

export function bindColumn(table: Table, name: string): Binding {
  const { unit } = table.column(name).info;
  return { expression: quoteColumnName(name), label: withUnit(name, unit) };
}

/** Text that is just the name of a column means that column, even if it is not valid C. */
export function bindExpression(table: Table, text: string): Binding {
  const column =
    table.findColumn(text)?.info.name ??
    table.columnNames.find((name) => quoteColumnName(name) === text);
  if (column !== undefined) return bindColumn(table, column);
  return { expression: text, label: text.replace(/`((?:[^`]|``)+)`/g, '$1') };
}

/** A title such as `events: pt vs eta if pt > 5`. The bindings are given x first. */
export function describePlot(
  tableName: string,
  bindings: readonly Binding[],
  cut?: string,
): string {
  const quantities = bindings.map(({ label }) => label).toReversed();
  const condition = cut === undefined || cut === '1' ? '' : ` if ${cut}`;
  return `${tableName}: ${quantities.join(' vs ')}${condition}`;
}
