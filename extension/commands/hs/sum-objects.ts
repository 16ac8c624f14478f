import { UserError } from '../../../language/errors';
import { mergeHistograms, mergeProfiles } from '../../compute/histograms/merge';
import type { Monitor } from '../../compute/monitor';
import { endToEnd } from '../../compute/tables/appending';
import { nounFor, type StoredObject } from '../../objects/stored-object';
import { Table } from '../../objects/table';

function joinTables(first: Table, second: Table, monitor: Monitor): Table {
  if (first.columns.length !== second.columns.length) {
    throw new UserError(
      `one has ${first.columns.length} columns, the other ${second.columns.length}`,
    );
  }
  return new Table(
    first.columns.map((column) => endToEnd(column, second.column(column.info.name), monitor)),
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
