/** Filters, new columns and projections that are written as Tcl scripts. */
import { readArgument } from '../../../../language/bind-arguments';
import { boolean, real, repeated, text } from '../../../../language/parameters';
import { appendRows } from '../../../compute/tables/appending';
import { rowsMarked } from '../../../compute/tables/ordering';
import { takeRows } from '../../../compute/tables/take-rows';
import { cellAt, type Column } from '../../../objects/column';
import { MemoryColumn } from '../../../objects/memory-column';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { printBins } from '../examples';
import { NEW_ITEM, requireFreeUid, type ItemNames } from '../new-item';
import { cellResult } from './cell-values';
import {
  bookNtuple,
  inGroups,
  madeFromTracks,
  ntuple,
  requireUsableNames,
  withTracks,
} from './parameters';
import {
  fillFromColumns,
  PROJECTED_VALUES,
  PROJECTION_TARGET,
  requireValueCount,
} from './projection-target';
import type { IntegerResult } from '../../../../language/word';
import type { Table } from '../../../objects/table';

const command = hsxCommands('Scanning ntuples with Tcl');

const DETAILS =
  'Each script runs with a local variable for every column, as if in a procedure. The form of this command that takes C code is much faster.';
const FILTER = text('A script that gives true for the rows to use.', 'script');
const VERDICT = boolean('What the filter gives.');
const VALUE = real('What another script gives.');

type Definition = readonly string[];

/** The rows that pass the filter, and for each definition, a name and a script, its values there. */
function scan(
  columns: readonly Column[],
  filter: string,
  definitions: readonly Definition[],
  context: CommandContext,
): { rows: Uint32Array; defined: Column[] } {
  const { tcl } = context;
  // A name with a namespace in it cannot be that of a local variable.
  const variables = columns.filter(({ info }) => !info.name.includes('::'));
  const defined = definitions.map(([name]) => new MemoryColumn({ name, type: 'float64' }));
  const passes = new Uint8Array(columns[0]?.rowCount ?? 0);
  tcl.inLocalScope(() => {
    for (let row = 0; row < passes.length; row++) {
      context.progress('Scanning rows', row / passes.length);
      for (const each of variables) tcl.setVariable(each.info.name, cellResult(cellAt(each, row)));
      if (!readArgument('filter', VERDICT, [tcl.evaluate(filter)], context)) continue;
      passes[row] = 1;
      definitions.forEach(([name, script], at) => {
        defined[at].append(readArgument(name, VALUE, [tcl.evaluate(script)], context));
      });
    }
  });
  return { rows: rowsMarked(passes, 1), defined };
}

function bookExtended(
  table: Table,
  { filter, ...item }: ItemNames & { readonly filter: string },
  definitions: readonly Definition[],
  context: CommandContext,
): IntegerResult {
  requireFreeUid(context, item);
  requireUsableNames([...table.columnNames, ...definitions.map(([name]) => name)]);
  const columns = table.snapshot();
  const { rows, defined } = scan(columns, filter, definitions, context);
  return bookNtuple(context, item, [...takeRows(columns, rows, context), ...defined]);
}

const filterCommand = command({
  name: 'hs::ntuple_filter',
  summary: 'Makes an ntuple of the rows that a Tcl script accepts, and gives its id.',
  details: DETAILS,
  parameters: { ntuple_id: ntuple(), ...NEW_ITEM, filter: FILTER },
  example: madeFromTracks('hs::ntuple_filter $tracks 2 Hard Demo {expr {$pt > 30}}'),
  run: ({ ntuple_id, ...values }, context) => bookExtended(ntuple_id.object, values, [], context),
});

const addVariables = command({
  name: 'hs::ntuple_add_variables',
  summary: 'Makes an ntuple with more columns, which Tcl scripts work out, and gives its id.',
  details: DETAILS,
  parameters: {
    ntuple_id: ntuple(),
    ...NEW_ITEM,
    filter: FILTER,
    definitions: repeated(text('For each new column, its name and then its script.')),
  },
  example: madeFromTracks(
    'hs::ntuple_add_variables $tracks 2 More Demo {expr 1} pz {expr {$pt * sinh($eta)}}',
  ),
  run: ({ ntuple_id, definitions, ...values }, context) =>
    bookExtended(
      ntuple_id.object,
      values,
      inGroups(definitions, 2, 'a name and a script'),
      context,
    ),
});

const projectCommand = command({
  name: 'hs::ntuple_project',
  summary: 'Fills a histogram or another ntuple from Tcl scripts over an ntuple.',
  details: DETAILS,
  parameters: {
    ntuple_id: ntuple('The ntuple to scan.'),
    proj_id: PROJECTION_TARGET,
    filter: FILTER,
    scripts: repeated(text(PROJECTED_VALUES, 'script')),
  },
  example: withTracks(
    'set h [hs::create_1d_hist 2 Spectrum Demo pt tracks 5 0 50]',
    'hs::ntuple_project $tracks $h {expr {abs($eta) < 2}} {expr 1} {set pt}',
    printBins(1),
  ),
  run({ ntuple_id, proj_id: { object: target }, filter, scripts }, context) {
    requireValueCount(target, scripts.length);
    const definitions = scripts.map((script, at) => [`expression ${at}`, script]);
    const { defined } = scan(ntuple_id.object.snapshot(), filter, definitions, context);
    if (target.kind === 'table') appendRows(target, defined, context);
    else fillFromColumns(target, defined.slice(1), defined[0], context);
  },
});

export const tclFormCommands = [filterCommand, addVariables, projectCommand];
