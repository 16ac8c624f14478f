/** `${object.attribute}` in `.pic`. */
import { UserError } from '../../../../language/errors';
import { formatNumber } from '../../../../language/pic/format-number';
import { didYouMean } from '../../../../language/suggest';
import { formatCell } from '../../../objects/cell-text';
import { cellAt } from '../../../objects/column';
import type { Item } from '../../../objects/store';
import { nounFor, sizeOf } from '../../../objects/stored-object';
import type { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { LatestFit, type FitAttributes } from '../fit/results';
import { FIGURE_NAMES } from '../tables/figures';
import { attributesOf, type Attributes } from './attribute-sets';

const FIT_PREFIX = 'fit.';

/** Whole numbers are written in full, so that they can be loop bounds and parts of names. */
function spell(value: string | number | bigint | boolean): string {
  return typeof value === 'number' && !Number.isSafeInteger(value)
    ? formatNumber(value)
    : String(value);
}

function headerValue({ name, object }: Item, key: string): string {
  const value = object.headerValue(key) ?? object.headerValue(key.toUpperCase());
  if (value !== undefined) return spell(value);
  const keys = object.header.map((entry) => entry.key);
  throw new UserError(`"${name}" has no information "${key}"${didYouMean(key, keys)}`);
}

function rowText(table: Table, index: string): string {
  const row = Number(index);
  if (!/^\d+$/.test(index) || row >= table.rowCount) {
    throw new UserError(
      `there is no row ${index}: the table has ${table.rowCount}, counted from 0`,
    );
  }
  return table.columns
    .map((column) => formatCell(cellAt(column, row), column.info.type) || '-')
    .join(' ');
}

function attributeValue(item: Item, attribute: string, context: CommandContext): string {
  const { object } = item;
  if (attribute.startsWith('info.')) return headerValue(item, attribute.slice('info.'.length));
  if (attribute.startsWith('row.') && object.kind === 'table') {
    return rowText(object, attribute.slice('row.'.length));
  }
  const attributes: Attributes = {
    ...attributesOf(object, context),
    title: () => item.title,
    id: () => item.id,
  };
  const names = Object.keys(attributes);
  const ofTables = ['row.N', ...FIGURE_NAMES.map((figure) => `COLUMN.${figure}`)];
  const plainNames = names.filter((name) => !name.includes('.'));
  const listing = [...plainNames, 'info.KEY', ...(object.kind === 'table' ? ofTables : [])].join(
    ' ',
  );
  if (attribute === '?') return listing;
  if (Object.hasOwn(attributes, attribute)) return spell(attributes[attribute]());
  const hint = didYouMean(attribute, names) || `; it has ${listing}`;
  throw new UserError(
    `the ${nounFor(object)} "${item.name}" has no attribute "${attribute}"${hint}`,
  );
}

function fitValue(attributes: FitAttributes | undefined, attribute: string): string {
  if (!attributes) throw new UserError(`there is no fit to give "${attribute}"; run fit first`);
  const names = [...attributes.keys()];
  const value = attribute === '?' ? names.join(' ') : attributes.get(attribute);
  if (value !== undefined) return spell(value);
  const hint = didYouMean(attribute, names) || `; it has ${names.join(' ')}`;
  throw new UserError(`the fit has no result "${attribute}"${hint}`);
}

/** An object named `fit` keeps those of its attributes that the latest fit lacks. */
function fitVariable(name: string, context: CommandContext): string | undefined {
  if (!name.startsWith(FIT_PREFIX)) return undefined;
  const attribute = name.slice(FIT_PREFIX.length);
  const { attributes } = context.state(LatestFit);
  if (context.store.find('fit') && !attributes?.has(attribute)) return undefined;
  return fitValue(attributes, attribute);
}

/** The value of `$object` or `${object.attribute}`; undefined when no object is meant. */
export function applicationVariable(name: string, context: CommandContext): string | undefined {
  const { store } = context;
  const whole = store.find(name);
  if (whole) return `${nounFor(whole.object)} (${sizeOf(whole.object)})`;
  // A name may hold dots of its own, so each dot is tried in turn.
  for (let dot = name.indexOf('.', 1); dot >= 0; dot = name.indexOf('.', dot + 1)) {
    const item = store.find(name.slice(0, dot));
    if (!item) continue;
    const fromFit = item.name === 'fit' ? fitVariable(name, context) : undefined;
    return fromFit ?? attributeValue(item, name.slice(dot + 1), context);
  }
  return fitVariable(name, context);
}
