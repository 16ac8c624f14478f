/** The operations of `hs::function` that give values of a function. */
import { UserError } from '../../../../language/errors';
import { word } from '../../../../language/parameters';
import { unexpectedWord, type Word } from '../../../../language/word';
import { replaceContents } from '../../../compute/histograms/contents';
import { replaceRows } from '../../../compute/tables/appending';
import { evenPlaces } from '../../../fit/functions/integrals';
import type { NamedValue } from '../../../fit/functions/section';
import type { Histogram } from '../../../objects/histogram';
import { doubleColumn } from '../../../objects/memory-column';
import type { Table } from '../../../objects/table';
import { itemById } from '../../parameters';
import { floatData, toBinaryString } from '../float-data';
import { HELD_VALUES, operation, readNamedRange, type Operation, type Subject } from './operation';

const TARGET = itemById('What takes the values.', { kinds: ['histogram', 'table'] });

/** `names` says which variable or parameter runs along each axis. */
export function valuesAtCentres(
  subject: Subject,
  { axes }: Histogram,
  names: readonly string[],
  held: readonly NamedValue[],
): Float64Array {
  if (names.length !== axes.length) {
    throw new UserError(
      `a ${axes.length}-D histogram needs one name for each axis, not ${names.length}`,
    );
  }
  const centres = axes.map((axis) => axis.edges.subarray(1).map((_, bin) => axis.center(bin)));
  return subject.section(names, held).onGrid(centres);
}

/** The last of the scanned names runs fastest. */
function scanIntoTable(
  subject: Subject,
  table: Table,
  scans: readonly Word[],
  held: readonly NamedValue[],
): void {
  const { columnNames } = table;
  if (scans.length === 0 || scans.length + 1 !== columnNames.length) {
    const counts = `${scans.length} ranges for ${columnNames.length} columns`;
    throw new UserError(
      `the ntuple needs a column for each range and one for the value, but got ${counts}`,
    );
  }
  const ranges = scans.map(readNamedRange).reverse();
  const grid = ranges.map((range) => evenPlaces({ ...range, intervals: range.intervals - 1 }));
  const values = subject
    .section(
      ranges.map(({ name }) => name),
      held,
    )
    .onGrid(grid);
  const columns = [values];
  let stride = 1;
  for (const places of grid) {
    columns.unshift(values.map((_, row) => places[Math.floor(row / stride) % places.length]));
    stride *= places.length;
  }
  replaceRows(
    table,
    columns.map((column, at) => doubleColumn(columnNames[at], column)),
    subject.session,
  );
}

export const EVALUATING: readonly Operation[] = [
  operation({
    name: 'eval',
    summary: 'Gives the value at one point.',
    example: 'const eval {x 0} {c 2}',
    parameters: { values: HELD_VALUES },
    run: ({ values }, subject) => subject.section([], values).onGrid([])[0],
  }),
  operation({
    name: 'listeval',
    summary: 'Gives the values along {name places}, as a list or a binary string like the places.',
    example: 'linear_1d listeval {x {1 2 3}} {a 2} {b 0}',
    parameters: { sequence: word('{name places}', 'list'), values: HELD_VALUES },
    run({ sequence, values }, subject) {
      if (sequence.list().length !== 2) throw unexpectedWord('{name {value ...}}', sequence);
      const [name, given] = sequence.list();
      const isBinary = given.bytes() !== undefined;
      const places = floatData('The places.').read([given], undefined);
      const results = subject.section([name.text()], values).onGrid([places]);
      return isBinary ? toBinaryString(results) : results;
    },
  }),
  operation({
    name: 'scan',
    summary:
      'Fills a histogram {id name...} at its bin centres, or an ntuple {id {name min max points}...}.',
    example: 'unity scan [list [hs::create_1d_hist 1 Flat Demo x f 4 0 1] x]',
    parameters: { target: word('The id, then what is scanned.', 'list'), values: HELD_VALUES },
    run({ target, values }, subject) {
      if (target.list().length === 0) throw unexpectedWord('{id name ...}', target);
      const [id, ...scans] = target.list();
      const { object } = TARGET.read([id], subject.session);
      if (object.kind === 'table') {
        scanIntoTable(subject, object, scans, values);
        return;
      }
      const names = scans.map((name) => name.text());
      replaceContents(object, valuesAtCentres(subject, object, names, values));
    },
  }),
];
