import {
  cellAt,
  describeType,
  type Cell,
  type ColumnInfo,
} from '../../../../extension/objects/column';
import { MemoryColumn } from '../../../../extension/objects/memory-column';
import { Table } from '../../../../extension/objects/table';
import { hsSession } from './hs-session';

const PROCEDURES = `
  proc ntuple {names values} {
    set id [hs::create_ntuple 0 t T $names]
    hs::fill_ntuple $id $values
  }
  proc flat id {hs::data_to_list [hs::ntuple_contents $id]}
`;

const MIXED: [ColumnInfo, Cell[]][] = [
  [{ name: 'name', type: 'string' }, ['Vega', 'Deneb', 'Altair', 'Deneb']],
  [{ name: 'id', type: 'int64' }, [2n ** 60n + 1n, 2n ** 60n, 7n, 2n ** 60n + 1n]],
  [{ name: 'hits', type: 'int16' }, [3, undefined, -2, 3]],
  [{ name: 'flux', type: 'float32', unit: 'Jy' }, [1.5, 2.5, NaN, 0.5]],
  [
    { name: 'bands', type: 'int32', vectorLength: 'variable' },
    [[1, 2], [], [3], [4, undefined, 6]],
  ],
];

export const MIXED_TYPES = ['string', 'int64', 'int16', 'float32', 'int32[]'];

/** A session with `$mixed`, a table of the kinds of column that files have, which has run `setUp`. */
export function ntupleSession(setUp = '') {
  const session = hsSession(PROCEDURES);
  const columns = MIXED.map(([info, cells]) => MemoryColumn.fromCells(info, cells));
  session.hsx(`set mixed ${session.store.addAt('mixed', new Table(columns)).id}\n${setUp}`);
  const table = (script: string) =>
    session.store.byId(Number(session.hsx(script)))?.object as Table;
  /** The cells, by column, of the table whose id a script gives. */
  function cells(script: string) {
    const { columns, rowCount } = table(script);
    const rows = [...Array(rowCount).keys()];
    return Object.fromEntries(
      columns.map((each) => [each.info.name, rows.map((row) => cellAt(each, row))]),
    );
  }
  const types = (script: string) => table(script).columns.map(({ info }) => describeType(info));
  return { ...session, table, cells, types };
}
