/** What the `hs` commands on ntuples share: parameters, checks and the opening of their examples. */
import type { Parameter } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { integer, listOf, text } from '../../../../language/parameters';
import type { IntegerResult } from '../../../../language/word';
import type { Monitor } from '../../../compute/monitor';
import { doublesOf } from '../../../compute/tables/conversion';
import type { Column } from '../../../objects/column';
import type { Item } from '../../../objects/store';
import { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { itemById } from '../../parameters';
import { bookItem, type ItemNames } from '../new-item';

export function ntuple(description = 'The ntuple.'): Parameter<Item<Table>, CommandContext> {
  return itemById(description, { kinds: ['table'] });
}

export function columnNumber(description = 'The column'): Parameter<number> {
  return integer(`${description}, counted from 0.`, { min: 0 });
}

export function columnName(description: string): Parameter<string> {
  return text(description, 'column');
}

export function columnNames(description: string): Parameter<string[]> {
  return listOf(columnName(description));
}

export function columnAt({ columns }: Table, index: number): Column {
  if (index < columns.length) return columns[index];
  throw new UserError(`there is no column ${index}: the ntuple has ${columns.length}, from 0`);
}

/** The values of a column that is given by its number or its name. */
export function valuesOf(table: Table, column: number | string, monitor: Monitor): Float64Array {
  const found = typeof column === 'string' ? table.column(column) : columnAt(table, column);
  return doublesOf(found, monitor);
}

/** Splits arguments into pairs or triples. `what` says what one group is. */
export function inGroups<Value>(values: readonly Value[], size: number, what: string): Value[][] {
  if (values.length % size !== 0) {
    throw new UserError(`expected groups of ${what}, but the last is incomplete`);
  }
  return Array.from({ length: values.length / size }, (_, group) =>
    values.slice(group * size, (group + 1) * size),
  );
}

export function requireUsableNames(names: readonly string[]): void {
  if (names.length === 0) throw new UserError('an ntuple needs at least one column');
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw new UserError(`two columns would be named "${name}"`);
    seen.add(name);
  }
}

/** Columns of another table must come from its `snapshot`. */
export function bookNtuple(
  context: CommandContext,
  names: ItemNames,
  columns: readonly Column[],
): IntegerResult {
  requireUsableNames(columns.map(({ info }) => info.name));
  return bookItem(context, names, new Table(columns));
}

/** An example whose lines can use `$tracks`, which has uid 1 in `Demo`. */
export function withTracks(...lines: string[]): string {
  return [
    'set tracks [hs::create_ntuple 1 Tracks Demo {event pt eta}]',
    'hs::fill_ntuple $tracks {1 25 0.5  1 40 -1.25  2 12 2  3 31 0.25}',
    ...lines,
  ].join('\n');
}

/** A line that prints the rows of the ntuple whose id `id` gives. */
export function printRows(id = '$tracks'): string {
  return `puts [hs::data_to_list [hs::ntuple_contents ${id}]]`;
}

/** An example that runs a command which makes an ntuple from `$tracks`, and prints that. */
export function madeFromTracks(call: string): string {
  return withTracks(`set made [${call}]`, printRows('$made'));
}
