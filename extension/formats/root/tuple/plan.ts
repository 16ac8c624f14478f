/** Flattens the fields of an RNTuple into columns. */
import type { ColumnInfo } from '../../../objects/column';
import type { TupleColumn, TupleDescriptor, TuplePages } from '../jsroot';
import { plainData } from '../plain-data';
import { encodingOf } from './pages';

const LEAF = 0;
const COLLECTION = 1;
const RECORD = 2;

export interface Cluster {
  readonly rows: number;
  /** By the id of the stored column. */
  readonly columns: readonly TuplePages[];
}

/** The ids of the stored columns that may hold the same values; each cluster uses one of them. */
export type Choices = readonly number[];

export interface FieldPlan {
  readonly info: ColumnInfo;
  /** For text, its characters; absent for a field that only counts the elements of a collection. */
  readonly values?: Choices;
  readonly textEnds?: Choices;
  readonly vectorEnds?: Choices;
}

export interface TuplePlan {
  readonly fields: readonly FieldPlan[];
  readonly skipped: readonly string[];
  readonly columns: readonly TupleColumn[];
  readonly clusters: readonly Cluster[];
}

type Nesting = Pick<FieldPlan, 'vectorEnds'> & Pick<ColumnInfo, 'vectorLength'>;

function groupedBy(
  keys: readonly number[],
  values = keys.map((_, id) => id),
): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  keys.forEach((key, index) => groups.set(key, [...(groups.get(key) ?? []), values[index]]));
  return groups;
}

export function planTuple(descriptor: TupleDescriptor, clusters: readonly Cluster[]): TuplePlan {
  const { fieldDescriptors: all, aliasColumns: aliases } = descriptor;
  const columns = plainData(descriptor.columnDescriptors) as TupleColumn[];
  const childrenOf = groupedBy(
    all.map(({ parentFieldId }, id) => (parentFieldId === id ? -1 : parentFieldId)),
  );
  const columnsOf = groupedBy(
    [...columns, ...aliases].map(({ fieldId }) => fieldId),
    [...columns.keys(), ...aliases.map(({ physicalColumnId }) => physicalColumnId)],
  );
  const fields: FieldPlan[] = [];
  const skipped: string[] = [];

  function leafPlan(
    id: number,
    name: string,
    { vectorEnds, vectorLength }: Nesting,
  ): FieldPlan | undefined {
    const stored = columnsOf.get(id) ?? [];
    const ends = stored.filter((column) => encodingOf(columns[column])?.isIndex);
    const values = stored.filter((column) => !ends.includes(column));
    if (all[id].typeName === 'std::string') {
      return { info: { name, type: 'string', vectorLength }, values, textEnds: ends, vectorEnds };
    }
    if (values.length === 0) {
      const isCount = ends.length > 0 && vectorLength === undefined;
      return isCount ? { info: { name, type: 'uint32' }, vectorEnds: ends } : undefined;
    }
    const types = new Set(values.map((column) => encodingOf(columns[column])?.type));
    const [type] = types.has('float64') ? ['float64' as const] : types;
    return type && { info: { name, type, vectorLength }, values, vectorEnds };
  }

  function visit(id: number, name: string, outer: Nesting): void {
    const { structRole, arraySize } = all[id];
    const children = childrenOf.get(id) ?? [];
    const isRepeated = structRole === COLLECTION || arraySize !== null;
    if (structRole > RECORD || (isRepeated && outer.vectorLength !== undefined)) {
      skipped.push(name);
      return;
    }
    let nesting = outer;
    if (structRole === COLLECTION) {
      nesting = { vectorLength: 'variable', vectorEnds: columnsOf.get(id) ?? [] };
    } else if (isRepeated) nesting = { vectorLength: Number(arraySize) };
    for (const child of children) {
      const { fieldName } = all[child];
      // An element or a base class has no name of its own.
      const isNamed = structRole === RECORD && !fieldName.startsWith(':');
      visit(child, isNamed ? `${name}.${fieldName}` : name, nesting);
    }
    if (children.length > 0 || structRole !== LEAF) return;
    const plan = leafPlan(id, name, nesting);
    if (plan) fields.push(plan);
    else skipped.push(name);
  }

  for (const id of childrenOf.get(-1) ?? []) visit(id, all[id].fieldName, {});
  return { fields, skipped, columns, clusters };
}
