/** How an object is shown when nobody says otherwise. */
import { UserError } from '../../language/errors';
import type { Monitor } from '../compute/monitor';
import { asTable } from '../objects/as-table';
import type { Group, GroupMember } from '../objects/group';
import type { Item, Store } from '../objects/store';
import { nounFor, sizeOf } from '../objects/stored-object';
import { bindColumn, describePlot } from './bindings';
import {
  gridOf,
  singlePad,
  type Display,
  type ItemDisplay,
  type Style,
  type WindowDescription,
} from './description';
import { check } from './kinds';
import { isVector } from './kinds/vector';

function adviceFor({ name, object }: Item): string {
  switch (object.kind) {
    case 'table':
      return `plot one of its columns instead: click it, or use n/plot ${name}.${object.columnNames[0] ?? 'COLUMN'}`;
    case 'histogram':
    case 'profile':
      return 'project or slice it to at most three dimensions, and show the result';
    case 'control':
    case 'indicator':
      return `the tree shows its state (${sizeOf(object)})`;
    case 'group':
      return 'show its members one by one, or click it in the tree';
    default:
      return `print ${name} describes it`;
  }
}

const KINDS_OF_BINS = ['histogram', 'tartan', 'voxels'] as const;

export function defaultDisplay(item: Item, style: Style = {}): ItemDisplay {
  const { object } = item;
  if ('axes' in object && object.dimension <= KINDS_OF_BINS.length) {
    return { kind: KINDS_OF_BINS[object.dimension - 1], item, style };
  }
  if (object.kind === 'array') return { kind: isVector(object) ? 'vector' : 'image', item, style };
  if (object.kind === 'sky-map') return { kind: 'sky-map', item, style };
  throw new UserError(`"${item.name}" (${nounFor(object)}) has no picture; ${adviceFor(item)}`);
}

function groupWindow(item: Item, { members, layout }: Group, store: Store): WindowDescription {
  const displaysOf = ({ object, errorBars }: GroupMember): Display[] => {
    const member = store.holding(object);
    return member ? [defaultDisplay(member, { errors: errorBars !== 'none' })] : [];
  };
  const displays = members.flatMap(displaysOf);
  if (displays.length === 0) throw new UserError(`the group "${item.name}" has no members`);
  if (layout === 'overlay') return singlePad(displays, { title: item.title });
  const pads = displays.map((display) => ({ settings: {}, displays: [display] }));
  return { ...gridOf(pads), title: item.title, heading: item.title };
}

export function defaultWindow(item: Item, store: Store, monitor: Monitor): WindowDescription {
  const { object } = item;
  if (object.kind === 'group') return groupWindow(item, object, store);
  return singlePad([check(defaultDisplay(item), monitor)]);
}

/** The histogram of a column, or the counts of its texts. It follows its table. */
export function columnDisplay(item: Item, column: string, monitor: Monitor): Display {
  const table = asTable(item.object);
  const axes = [bindColumn(table, column)];
  const common = { item, selection: {}, style: {}, name: describePlot(item.name, axes) };
  const isText = table.column(column).info.type === 'string';
  return check(
    isText ? { ...common, kind: 'categories', column } : { ...common, kind: 'projection', axes },
    monitor,
  );
}
