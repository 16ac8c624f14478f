/** The leaves of a Parquet schema as our columns. */
import type { SchemaElement, SchemaTree } from 'hyparquet';
import type { ColumnInfo } from '../../objects/column';
import { NUMERIC_TYPES, type ValueType } from '../../objects/value-types';
import { DATE_UNITS } from '../text/dates';

export interface Field {
  readonly info: ColumnInfo;
  /** From the root to the leaf. */
  readonly path: readonly SchemaElement[];
  /** The leaf's position in each row group. */
  readonly position: number;
}

const TO_MILLISECONDS: Partial<Record<string, (stored: number) => number>> = {
  DATE: (days) => days * 86_400_000,
  MILLIS: (stored) => stored,
  MICROS: (stored) => stored / 1e3,
  NANOS: (stored) => stored / 1e6,
};

/** For a date, a time of day or a timestamp: how its values become milliseconds. */
export function millisecondsOf(element: SchemaElement): ((stored: number) => number) | undefined {
  const { type, converted_type: old, logical_type: logical } = element;
  if (type === 'INT96') return TO_MILLISECONDS.NANOS;
  if (logical && 'unit' in logical) return TO_MILLISECONDS[logical.unit];
  return TO_MILLISECONDS[(old ?? logical?.type ?? '').replace(/^TIME(STAMP)?_/, '')];
}

export function isTimeOfDay({
  converted_type: old,
  logical_type: logical,
}: SchemaElement): boolean {
  return logical?.type === 'TIME' || /^TIME_/.test(old ?? '');
}

export function decimalScale({
  converted_type: old,
  logical_type: logical,
  scale,
}: SchemaElement): number | undefined {
  if (logical?.type === 'DECIMAL') return logical.scale;
  return old === 'DECIMAL' ? (scale ?? 0) : undefined;
}

function integerType({
  type,
  converted_type: old,
  logical_type: logical,
}: SchemaElement): ValueType | undefined {
  let name = /^U?INT_/.test(old ?? '') ? old?.replace('_', '') : type;
  if (logical?.type === 'INTEGER') name = `${logical.isSigned ? '' : 'u'}int${logical.bitWidth}`;
  return NUMERIC_TYPES.find((each) => each === name?.toLowerCase());
}

function typeOf(element: SchemaElement): Pick<ColumnInfo, 'type' | 'unit'> | undefined {
  const { type, converted_type: old, logical_type: logical } = element;
  if (millisecondsOf(element)) {
    return { type: 'float64', unit: isTimeOfDay(element) ? 's' : DATE_UNITS.mjd };
  }
  if (type === 'DOUBLE' || decimalScale(element) !== undefined) return { type: 'float64' };
  if (type === 'FLOAT' || logical?.type === 'FLOAT16') return { type: 'float32' };
  if (type === 'BOOLEAN') return { type: 'boolean' };
  if (type === 'BYTE_ARRAY' || type === 'FIXED_LEN_BYTE_ARRAY') {
    const isBinary = /^(BSON|INTERVAL|GEOMETRY|GEOGRAPHY)$/.test(logical?.type ?? old ?? '');
    return isBinary ? undefined : { type: 'string' };
  }
  const integer = integerType(element);
  return integer && { type: integer };
}

function isList({ converted_type: old, logical_type: logical }: SchemaElement): boolean {
  return /^(LIST|MAP|MAP_KEY_VALUE)$/.test(logical?.type ?? old ?? '');
}

/** Joins the names with dots, without the levels that only wrap the elements of a list. */
function nameOf(nodes: readonly SchemaTree[]): string {
  const isWrapper = (depth: number): boolean => depth > 1 && isList(nodes[depth - 1].element);
  const isElement = (depth: number): boolean =>
    isWrapper(depth - 1) &&
    nodes[depth - 1].children.length === 1 &&
    nodes[depth - 1].element.name !== 'array';
  const named = nodes.filter((_, depth) => depth > 0 && !isWrapper(depth) && !isElement(depth));
  return named.map(({ element }) => element.name).join('.');
}

export function fieldsOf(schema: SchemaTree): { fields: Field[]; skipped: string[] } {
  const fields: Field[] = [];
  const skipped: string[] = [];
  function visit(nodes: readonly SchemaTree[]): void {
    const { element, children } = nodes[nodes.length - 1];
    for (const child of children) visit([...nodes, child]);
    if (children.length > 0 || element.type === undefined) return;
    const path = nodes.map((node) => node.element);
    const lists = path.slice(1).filter((each) => each.repetition_type === 'REPEATED').length;
    const [name, type] = [nameOf(nodes), typeOf(element)];
    if (!type || lists > 1) {
      skipped.push(name);
      return;
    }
    const info = { name, ...type, vectorLength: lists === 1 ? ('variable' as const) : undefined };
    fields.push({ info, path, position: fields.length + skipped.length });
  }
  visit([schema]);
  return { fields, skipped };
}

/** The definition levels at which a list has an element, and at which that element is not null. */
export function levelsOf({ path }: Field): { element: number; value: number } {
  const optional = path.slice(1).filter((each) => each.repetition_type !== 'REQUIRED');
  return {
    element: optional.findIndex((each) => each.repetition_type === 'REPEATED') + 1,
    value: optional.length,
  };
}
