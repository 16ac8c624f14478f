/** Where a density estimate is taken, and how it gets into a histogram or an ntuple. */
import { UserError } from '../../../../language/errors';
import { replaceBins } from '../../../compute/histograms/contents';
import { axisName, centersOf, spreadAlong } from '../../../compute/histograms/layout';
import type { Monitor } from '../../../compute/monitor';
import { replaceRows } from '../../../compute/tables/appending';
import { Axis } from '../../../objects/axis';
import type { Histogram } from '../../../objects/histogram';
import { MAX_BINS, requireAtMost } from '../../../objects/limits';
import { doubleColumn } from '../../../objects/memory-column';
import type { Table } from '../../../objects/table';
import { toListOrder } from '../bin-order';

/** What the user gave for one axis of the grid. */
export type Span = readonly [min?: number, max?: number, points?: number];

export interface Grid {
  /** Ascending, for each axis. */
  readonly nodes: readonly Float64Array[];
  /** Takes a density for each node, with x running fastest. */
  store(densities: Float64Array): void;
}

function nodesOf([min, max, points]: Span, along: number): Float64Array {
  if (min === undefined || max === undefined || points === undefined) {
    throw new UserError(
      `an ntuple as the result needs the limits and points of ${axisName(along)}`,
    );
  }
  if (points === 1) return Float64Array.of((min + max) / 2);
  return Axis.regular(points - 1, min, max).edges;
}

function gridOfNtuple(table: Table, spans: readonly Span[], monitor: Monitor): Grid {
  const [width, wanted] = [table.columns.length, spans.length + 1];
  if (width !== wanted) {
    throw new UserError(`result_id: ${wanted} columns are needed, not ${width}`);
  }
  const nodes = spans.map(nodesOf);
  const nodeCount = nodes.reduce((count, { length }) => count * length, 1);
  requireAtMost(nodeCount, MAX_BINS, 'points');
  // With a bin for each node, the rows can follow the order of an `hs` list of bins.
  const axes = nodes.map(({ length }) => Axis.regular(length, 0, length));
  return {
    nodes,
    store(densities) {
      const arrays = [...nodes.map((each, along) => spreadAlong(axes, along, each)), densities];
      const columns = table.columnNames.map((name, at) =>
        doubleColumn(name, toListOrder(axes, arrays[at])),
      );
      replaceRows(table, columns, monitor);
    },
  };
}

/** A histogram has its own grid, the centres of its bins, so the spans matter only for an ntuple. */
export function gridOf(result: Histogram | Table, spans: readonly Span[], monitor: Monitor): Grid {
  if (result.kind === 'table') return gridOfNtuple(result, spans, monitor);
  if (result.dimension !== spans.length) {
    throw new UserError(
      `result_id: the histogram must be ${spans.length}-D, not ${result.dimension}-D`,
    );
  }
  return {
    nodes: result.axes.map(centersOf),
    store: (contents) => replaceBins(result, { contents }),
  };
}
