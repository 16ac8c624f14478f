/** How an object is shown when nobody says otherwise. */
import { UserError } from '../../language/errors';
import type { Monitor } from '../compute/monitor';
import { asTable } from '../objects/as-table';
import type { Column } from '../objects/column';
import type { Group, GroupMember } from '../objects/group';
import type { Item, Store } from '../objects/store';
import { nounFor, sizeOf } from '../objects/stored-object';
import { bindColumn, describePlot } from './bindings';
import { singlePad, type Display, type Style, type WindowDescription } from './description';
import { check } from './kinds';
import { isVector } from './kinds/vector';

function adviceFor({ name, object }: Item): string {
  switch (object.kind) {
    case 'table':
      return `plot one of its columns instead: click it, or use n/plot ${name}.${object.columnNames[0] ?? 'COLUMN'}`;
    case 'histogram':
    case 'profile':
      return 'project or slice it to one or two dimensions, and show the result';
    case 'sky-map':
      return `n/plot ${name}.val gives a histogram of its pixels`;
    case 'control':
    case 'indicator':
      return `the tree shows its state (${sizeOf(object)})`;
    case 'group':
      return 'show its members one by one, or click it in the tree';
    default:
      return `print ${name} describes it`;
  }
}

export function defaultDisplay(item: Item, style: Style = {}): Display {
  const { object } = item;
  if ('axes' in object && object.dimension <= 2) {
    return { kind: object.dimension === 1 ? 'histogram' : 'tartan', item, style };
  }
  if (object.kind === 'array') return { kind: isVector(object) ? 'vector' : 'image', item, style };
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
  const columns = Math.ceil(Math.sqrt(displays.length));
  const pads = displays.map((display, index) => ({
    column: index % columns,
    row: Math.floor(index / columns),
    settings: {},
    displays: [display],
  }));
  const rows = Math.ceil(pads.length / columns);
  return { title: item.title, heading: item.title, columns, rows, pads };
}

export function defaultWindow(item: Item, store: Store, monitor: Monitor): WindowDescription {
  const { object } = item;
  if (object.kind === 'group') return groupWindow(item, object, store);
  return singlePad([check(defaultDisplay(item), monitor)]);
}

const EXAMPLE_COUNT = 5;

function refusalOfText(column: Column): UserError {
  const firstValues = column.rowCount === 0 ? [] : [...column.chunk(0).values];
  const examples = [...new Set(firstValues)].slice(0, EXAMPLE_COUNT).map((each) => `"${each}"`);
  const suchAs = examples.length === 0 ? '' : ` (such as ${examples.join(', ')})`;
  return new UserError(
    `column "${column.info.name}" holds text${suchAs}, and a histogram needs numbers`,
  );
}

/** The histogram of a column, which follows its table. */
export function columnDisplay(item: Item, name: string, monitor: Monitor): Display {
  const table = asTable(item.object);
  const column = table.column(name);
  if (column.info.type === 'string') throw refusalOfText(column);
  const axes = [bindColumn(table, name)];
  const title = describePlot(item.name, axes);
  return check({ kind: 'projection', item, axes, selection: {}, style: {}, name: title }, monitor);
}
