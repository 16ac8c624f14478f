/** What `tartan info` says of the objects of a file. This is the layout of its JSON. */
import type { Monitor } from '../compute/monitor';
import { summarizeArray, summarizeColumn, ValueSummary } from '../compute/value-summary';
import type { FileEntry } from '../formats/format';
import type { Column, ColumnInfo } from '../objects/column';
import { nounFor, sizeOf, type StoredObject } from '../objects/stored-object';
import { isComplex } from '../objects/value-types';

/** Over finite values. `min` and `max` are null when there are none. */
export interface ValueReport {
  readonly count: number;
  readonly sum: number;
  readonly min: number | null;
  readonly max: number | null;
}

export type ColumnReport = Omit<ColumnInfo, 'name'> & Partial<ValueReport>;

export interface ObjectReport extends Partial<ValueReport> {
  readonly name: string;
  readonly title?: string;
  readonly kind: string;
  readonly description: string;
  readonly rows?: number;
  readonly columns?: Readonly<Record<string, ColumnReport>>;
  readonly shape?: readonly number[];
  readonly entries?: number;
}

type Contents = Omit<ObjectReport, 'name' | 'title' | 'description'>;

function reportValues({ count, sum, min, max }: ValueSummary): ValueReport {
  return { count, sum, min: count > 0 ? min : null, max: count > 0 ? max : null };
}

function reportColumn(column: Column, monitor: Monitor): [string, ColumnReport] {
  const { name, ...info } = column.info;
  if (info.type === 'string' || isComplex(info.type)) return [name, info];
  return [name, { ...info, ...reportValues(summarizeColumn(column, monitor)) }];
}

function reportContents(object: StoredObject, monitor: Monitor): Contents {
  switch (object.kind) {
    case 'table': {
      const columns = Object.fromEntries(object.columns.map((each) => reportColumn(each, monitor)));
      return { kind: 'table', rows: object.rowCount, columns };
    }
    case 'array':
      return {
        kind: 'image',
        shape: object.shape,
        ...reportValues(summarizeArray(object, monitor)),
      };
    case 'sky-map':
      return { ...reportContents(object.pixels, monitor), kind: 'sky-map' };
    case 'histogram':
    case 'profile': {
      const values = object.kind === 'histogram' ? object.contents : object.means;
      const shape = object.axes.map(({ bins }) => bins);
      return {
        kind: 'histogram',
        shape,
        entries: object.entries,
        ...reportValues(new ValueSummary().add(values)),
      };
    }
    case 'opaque':
      return { kind: 'other' };
    default:
      return { kind: object.kind };
  }
}

export function reportEntry(
  { name, folder, title, object, storedAs }: FileEntry,
  monitor: Monitor,
): ObjectReport {
  return {
    name: folder ? `${folder}/${name}` : name,
    title,
    description: [nounFor(object), sizeOf(object)].filter(Boolean).join(', '),
    ...reportContents(storedAs ?? object, monitor),
  };
}
