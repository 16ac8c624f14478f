import { listOf, optional } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { alignColumns } from '../../../../language/text-layout';
import { categoryOfFolder } from '../../../objects/paths';
import type { Item } from '../../../objects/store';
import type { StoredObject } from '../../../objects/stored-object';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { itemsInCategories } from '../categories';
import { withHistogram } from '../examples';
import { typeOf } from '../item-type';
import { possibleItem } from '../possible-item';

const command = hsxCommands('Finding and naming items');

const type = command({
  name: 'hs::type',
  summary: 'Gives the kind of an item, or HS_NONE if there is no such item.',
  details:
    'The kinds are HS_1D_HISTOGRAM, HS_2D_HISTOGRAM, HS_3D_HISTOGRAM, HS_NTUPLE, HS_INDICATOR, HS_CONTROL, HS_TRIGGER and HS_GROUP. Files and .pic scripts add HS_ARRAY, HS_SKY_MAP and HS_OPAQUE; their profiles count as histograms.',
  example: withHistogram(1, 'puts [hs::type $h]'),
  parameters: { id: possibleItem('The item.') },
  run: ({ id: { item } }) => typeOf(item?.object),
});

const uid = command({
  name: 'hs::uid',
  summary: 'Gives the uid of an item, or 0 if it has none or does not exist.',
  example: withHistogram(1, 'puts [hs::uid $h]'),
  parameters: { id: possibleItem('The item.') },
  run: ({ id: { item } }) => asInteger(item?.uid ?? 0),
});

const title = command({
  name: 'hs::title',
  summary: 'Gives the title of an item.',
  example: withHistogram(1, 'puts [hs::title $h]'),
  parameters: { id: itemById('The item.') },
  run: ({ id: item }) => item.title,
});

const category = command({
  name: 'hs::category',
  summary: 'Gives the category of an item.',
  example: withHistogram(1, 'puts [hs::category $h]'),
  parameters: { id: itemById('The item.') },
  run: ({ id: item }) => categoryOfFolder(item.folder),
});

function entriesOf(object: StoredObject | undefined): number {
  if (object?.kind === 'table') return object.rowCount;
  return object?.kind === 'histogram' || object?.kind === 'profile' ? object.entries : -1;
}

const numEntries = command({
  name: 'hs::num_entries',
  summary: 'Counts the fills of a histogram or the rows of an ntuple; -1 for anything else.',
  example: withHistogram(1, 'hs::fill_1d_hist $h 99 0.5', 'puts [hs::num_entries $h]'),
  parameters: { id: possibleItem('The item.') },
  run: ({ id: { item } }) => asInteger(entriesOf(item?.object)),
});

const itemProperties = command({
  name: 'hs::item_properties',
  summary: 'Gives the uid, category, title and kind of an item, as a list.',
  details: 'If there is no such item, the first three are empty and the kind is HS_NONE.',
  example: withHistogram(1, 'puts [hs::item_properties $h]'),
  parameters: { id: possibleItem('The item.') },
  run: ({ id: { item } }) => [
    item && asInteger(item.uid),
    item && categoryOfFolder(item.folder),
    item?.title,
    typeOf(item?.object),
  ],
});

function infoRow(id: number, item: Item | undefined): string[] {
  const names = item ? [String(item.uid), categoryOfFolder(item.folder), item.title] : [];
  return [String(id), typeOf(item?.object), ...names];
}

const itemInfo = command({
  name: 'hs::item_info',
  summary: 'Prints a table with the id, kind, uid, category and title of items.',
  example: withHistogram(1, 'hs::item_info'),
  parameters: { idlist: optional(listOf(possibleItem('The items; all by default.'))) },
  run({ idlist }, context) {
    const listed =
      idlist ?? itemsInCategories(context.store).map((item) => ({ id: item.id, item }));
    const rows = listed.map(({ id, item }) => infoRow(id, item));
    for (const line of alignColumns([['id', 'type', 'uid', 'category', 'title'], ...rows])) {
      context.print(line);
    }
  },
});

export const propertyCommands = [type, uid, title, category, numEntries, itemProperties, itemInfo];
