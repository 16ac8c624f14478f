import { UserError } from '../../../language/errors';
import { mergeHistograms, mergeProfiles } from '../../compute/histograms/merge';
import type { Monitor } from '../../compute/monitor';
import { chunksOf, columnToDoubles, isPlainNumeric, type Column } from '../../objects/column';
import { doubleColumn, MemoryColumn } from '../../objects/memory-column';
import { nounFor, type StoredObject } from '../../objects/stored-object';
import { Table } from '../../objects/table';

function joinColumns(first: Column, second: Column, monitor: Monitor): Column {
  const { name, type, vectorLength } = first.info;
  if (type !== second.info.type || vectorLength !== second.info.vectorLength) {
    if (!isPlainNumeric(first.info) || !isPlainNumeric(second.info)) {
      throw new UserError(`column "${name}" holds different kinds of value`);
    }
    const [head, tail] = [first, second].map((each) => doubleColumn(name, columnToDoubles(each)));
    return joinColumns(head, tail, monitor);
  }
  const joined = MemoryColumn.copyOf(first);
  for (const chunk of chunksOf(second)) {
    monitor.safePoint();
    joined.appendChunk(chunk);
  }
  return joined;
}

function joinTables(first: Table, second: Table, monitor: Monitor): Table {
  if (first.columns.length !== second.columns.length) {
    throw new UserError(
      `one has ${first.columns.length} columns, the other ${second.columns.length}`,
    );
  }
  return new Table(
    first.columns.map((column) => joinColumns(column, second.column(column.info.name), monitor)),
  );
}

export function canBeSummed({ kind }: StoredObject): boolean {
  return kind === 'histogram' || kind === 'profile' || kind === 'table';
}

/** A new object with the fills, or the rows, of both. */
export function sumOfObjects(
  first: StoredObject,
  second: StoredObject,
  monitor: Monitor,
): StoredObject {
  if (first.kind === 'histogram' && second.kind === 'histogram') {
    return mergeHistograms(first, second);
  }
  if (first.kind === 'profile' && second.kind === 'profile') return mergeProfiles(first, second);
  if (first.kind === 'table' && second.kind === 'table') return joinTables(first, second, monitor);
  throw new UserError(`their kinds, ${nounFor(first)} and ${nounFor(second)}, do not add up`);
}
