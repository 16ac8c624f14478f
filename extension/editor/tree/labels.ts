/** The words that the tree and the overview of a file use for items and columns. */
import type { ItemSummary } from '../../engine/protocol';
import type { ColumnInfo } from '../../objects/column';
import { nameFrom } from '../../objects/paths';

/** The title, unless it only repeats the name. */
export function distinctTitle({ name, title }: ItemSummary): string {
  return title === name || nameFrom(title) === name ? '' : title;
}

/** Such as `float32`, `int16[3]` or, when the length varies, `float64[]`. */
export function typeOfColumn({ type, vectorLength }: ColumnInfo): string {
  if (vectorLength === undefined) return type;
  return `${type}[${vectorLength === 'variable' ? '' : vectorLength}]`;
}

export function joinDetails(...details: readonly (string | undefined)[]): string {
  return details.filter(Boolean).join(' · ');
}
