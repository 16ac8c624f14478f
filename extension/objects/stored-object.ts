import type { DataArray } from './data-array';
import type { OpaqueObject } from './data-object';
import type { Group } from './group';
import type { Histogram } from './histogram';
import type { Profile } from './profile';
import type { SkyMap } from './sky-map';
import type { Control, Indicator, Trigger } from './steering';
import type { Table } from './table';

export type StoredObject =
  | Histogram
  | Profile
  | Table
  | DataArray
  | SkyMap
  | Control
  | Indicator
  | Trigger
  | Group
  | OpaqueObject;

export type ObjectKind = StoredObject['kind'];
export type ObjectOfKind<Kind extends ObjectKind> = Extract<StoredObject, { kind: Kind }>;

const ARRAY_NOUNS = ['array', 'vector', 'matrix'];

/** What users call the object: `2-D histogram`, `table`, `matrix`. */
export function nounFor(object: StoredObject): string {
  switch (object.kind) {
    case 'histogram':
    case 'profile':
      return `${object.dimension}-D ${object.kind}`;
    case 'array':
      return ARRAY_NOUNS[object.shape.length] ?? 'array';
    case 'sky-map':
      return 'sky map';
    case 'opaque':
      return object.description;
    default:
      return object.kind;
  }
}

function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? noun : plural}`;
}

/** The object's size in a few words. It reads no data. */
export function sizeOf(object: StoredObject): string {
  switch (object.kind) {
    case 'histogram':
    case 'profile': {
      const bins = object.axes.map((axis) => axis.bins).join(' × ');
      return `${bins} bins, ${counted(object.entries, 'entry', 'entries')}`;
    }
    case 'table':
      return `${counted(object.rowCount, 'row')}, ${counted(object.columns.length, 'column')}`;
    case 'array':
      return `${object.shape.toReversed().join(' × ')} ${object.type}`;
    case 'sky-map':
      return counted(object.pixels.size, 'pixel');
    case 'control':
    case 'indicator':
      return object.value === undefined ? 'not set' : `value ${object.value}`;
    case 'group':
      return counted(object.members.length, 'member');
    case 'trigger':
    case 'opaque':
      return '';
  }
}
