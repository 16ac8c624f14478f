/** Reads the fields of an RNTuple a cluster at a time. */
import type { Chunk, Column } from '../../../objects/column';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../../objects/limits';
import {
  allocateShared,
  asNumbers,
  bytesOf,
  type NumericArray,
  type NumericType,
} from '../../../objects/value-types';
import type { ByteSource } from '../../byte-source';
import { blamingFile } from '../../library-faults';
import { edgesOf, segmentedColumn } from '../../segmented-column';
import { textSlicer } from '../../text-slicer';
import { asBuffer, unpackRecord, type Unzip } from '../unzip';
import { decodePage } from './pages';
import type { Choices, Cluster, FieldPlan, TuplePlan } from './plan';

/** Gives `count` values of a stored column. */
type ReadValues = (choices: Choices, type: NumericType, count: number) => NumericArray;

function valueReader(
  source: ByteSource,
  { columns }: TuplePlan,
  cluster: Cluster,
  unzip: Unzip,
): ReadValues {
  return (choices, type, count) => {
    const id = choices.find((each) => cluster.columns.at(each)?.isSuppressed === false);
    const column = columns[id ?? choices[0]];
    const pages = (id === undefined ? [] : cluster.columns[id].pages).map(
      ({ numElements, locator }) => {
        const size = Math.ceil((Number(numElements) * column.bitsOnStorage) / 8);
        const page = unpackRecord(source.read(Number(locator.offset), locator.size), size, unzip);
        return decodePage(page, Number(numElements), column);
      },
    );
    // A field that was added late has zeros in the entries before.
    let position = count - pages.reduce((sum, { length }) => sum + length, 0);
    if (position < 0 || (position > 0 && !column.firstElementIndex)) {
      throw new Error(`it holds ${count - position} values, not ${count}`);
    }
    requireAtMost(count, MAX_ARRAY_ELEMENTS, 'values in a cluster');
    const values = allocateShared(type, count);
    for (const page of pages) {
      const converted = page.constructor === values.constructor ? page : asNumbers(page);
      (values as Float64Array).set(converted as Float64Array, position);
      position += page.length;
    }
    return values;
  };
}

function readOffsets(read: ReadValues, choices: Choices, count: number): Uint32Array {
  const ends = read(choices, 'uint32', count) as Uint32Array;
  const offsets = new Uint32Array(count + 1);
  offsets.set(ends, 1);
  if (ends.some((end, index) => end < offsets[index])) {
    throw new Error('its offsets are out of order');
  }
  return offsets;
}

function readValues(
  read: ReadValues,
  { info, values = [], textEnds = [] }: FieldPlan,
  count: number,
): Chunk['values'] {
  if (info.type !== 'string') return read(values, info.type, count);
  const offsets = readOffsets(read, textEnds, count);
  const slice = textSlicer(asBuffer(bytesOf(read(values, 'int8', offsets[count]))), 'utf8');
  return Array.from({ length: count }, (_, index) => slice(offsets[index], offsets[index + 1]));
}

function decodeCluster(read: ReadValues, field: FieldPlan, rows: number): Chunk {
  const { vectorLength } = field.info;
  if (field.vectorEnds) {
    const offsets = readOffsets(read, field.vectorEnds, rows);
    if (field.values) return { rows, offsets, values: readValues(read, field, offsets[rows]) };
    return { rows, values: offsets.subarray(1).map((end, row) => end - offsets[row]) };
  }
  if (typeof vectorLength !== 'number') return { rows, values: readValues(read, field, rows) };
  const values = readValues(read, field, rows * vectorLength);
  return { rows, values, offsets: new Uint32Array(rows + 1).map((_, row) => row * vectorLength) };
}

export function tupleColumns(source: ByteSource, plan: TuplePlan, unzip: Unzip): Column[] {
  const { fields, clusters } = plan;
  const edges = edgesOf(clusters.map(({ rows }) => rows));
  return fields.map((field) =>
    segmentedColumn(field.info, edges, (index) =>
      blamingFile(source, `field ${field.info.name}, cluster ${index}`, () =>
        decodeCluster(
          valueReader(source, plan, clusters[index], unzip),
          field,
          clusters[index].rows,
        ),
      ),
    ),
  );
}
