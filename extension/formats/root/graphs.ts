import { doubleColumn } from '../../objects/memory-column';
import { Table } from '../../objects/table';
import type { RootGraph } from './jsroot';

/** The column that each member of a graph becomes. */
const COLUMN_NAMES = {
  fX: 'x',
  fY: 'y',
  fZ: 'z',
  fEX: 'ex',
  fEY: 'ey',
  fEZ: 'ez',
  fEXlow: 'ex_low',
  fEXhigh: 'ex_high',
  fEYlow: 'ey_low',
  fEYhigh: 'ey_high',
  fEZlow: 'ez_low',
  fEZhigh: 'ez_high',
};

export const GRAPH_MEMBERS = ['fNpoints', ...Object.keys(COLUMN_NAMES)];

export function tableOfGraph(graph: RootGraph): Table {
  return new Table(
    Object.entries(COLUMN_NAMES).flatMap(([member, name]) => {
      const values = graph[member] as ArrayLike<number> | undefined;
      return values?.length === graph.fNpoints
        ? [doubleColumn(name, Float64Array.from(values))]
        : [];
    }),
  );
}
