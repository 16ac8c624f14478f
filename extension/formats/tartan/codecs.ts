/** How each kind of object is saved. A new kind does not compile until it has an entry here. */
import type { ColumnInfo } from '../../objects/column';
import { DataArray } from '../../objects/data-array';
import { OpaqueObject, type DataObject } from '../../objects/data-object';
import { Group } from '../../objects/group';
import { SkyMap } from '../../objects/sky-map';
import { Control, Indicator, Trigger } from '../../objects/steering';
import type { ObjectKind, ObjectOfKind } from '../../objects/stored-object';
import { Table } from '../../objects/table';
import { loadHistogram, loadProfile, saveHistogram, saveProfile } from './binned';
import type { Series, SeriesReader, SeriesWriter } from './series';

export interface Codec<Held> {
  /** `idOf` gives the id in the file of an object that this one refers to. */
  save(object: Held, writer: SeriesWriter, idOf: (other: DataObject) => number): object;
  load(saved: object, reader: SeriesReader): Held;
}

/** Makes sure that `load` asks only for what `save` gives. */
function codec<Held, Saved extends object>(
  save: (object: Held, writer: SeriesWriter, idOf: (other: DataObject) => number) => Saved,
  load: (saved: Saved, reader: SeriesReader) => Held,
): Codec<Held> {
  return { save, load };
}

type SavedArray = Pick<DataArray, 'type' | 'shape' | 'unit' | 'header'> & {
  readonly values: Series;
};

function saveArray(array: DataArray, writer: SeriesWriter): SavedArray {
  const { type, shape, unit, header } = array;
  return {
    type,
    shape,
    unit,
    header,
    values: writer.values(array.size, (start, count) => array.read(start, count)),
  };
}

function loadArray(
  { type, shape, unit, header, values }: SavedArray,
  reader: SeriesReader,
): DataArray {
  const array = new DataArray(type, shape, reader.values(values, type));
  if (array.size !== values.rows) throw new Error('its shape does not suit its values');
  return Object.assign(array, { unit, header });
}

export const CODECS: { readonly [Kind in ObjectKind]: Codec<ObjectOfKind<Kind>> } = {
  histogram: codec(saveHistogram, loadHistogram),
  profile: codec(saveProfile, loadProfile),
  array: codec(saveArray, loadArray),
  table: codec(
    (table: Table, writer) => ({
      columns: table.columns.map((column): ColumnInfo & { values: Series } => {
        const { name, type, unit, vectorLength } = column.info;
        return { name, type, unit, vectorLength, values: writer.column(column) };
      }),
    }),
    ({ columns }, reader) =>
      new Table(columns.map(({ values, ...info }) => reader.column(values, info))),
  ),
  'sky-map': codec(
    ({ pixelization, pixels }: SkyMap, writer) => ({
      pixelization,
      pixels: saveArray(pixels, writer),
    }),
    ({ pixelization, pixels }, reader) => new SkyMap(pixelization, loadArray(pixels, reader)),
  ),
  control: codec(
    ({ min, max, defaultValue, value }: Control) => ({ min, max, defaultValue, value }),
    ({ min, max, defaultValue, value }) =>
      Object.assign(new Control(min, max, defaultValue), { value }),
  ),
  indicator: codec(
    ({ min, max, value }: Indicator) => ({ min, max, value }),
    ({ min, max, value }) => Object.assign(new Indicator(min, max), { value }),
  ),
  trigger: codec(
    ({ pendingPresses }: Trigger) => ({ pendingPresses }),
    ({ pendingPresses }) => Object.assign(new Trigger(), { pendingPresses }),
  ),
  group: codec(
    ({ layout, members }: Group, _writer, idOf) => ({
      layout,
      members: members.map(({ object, errorBars }) => ({ object: idOf(object), errorBars })),
    }),
    ({ layout }) => new Group(layout, []), // The members are linked once every object is there.
  ),
  opaque: codec(
    ({ description }: OpaqueObject) => ({ description }),
    ({ description }) => new OpaqueObject(description),
  ),
};
