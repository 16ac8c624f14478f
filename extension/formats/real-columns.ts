import { UserError } from '../../language/errors';
import type { Column } from '../objects/column';
import { nounFor } from '../objects/stored-object';
import { isComplex } from '../objects/value-types';
import { binnedColumns } from './bin-columns';
import type { FileEntry } from './format';

/** An entry as columns, for a format that holds only tables without complex numbers. */
export function realColumns({ name, object }: FileEntry, format: string): readonly Column[] {
  const refusal = (what: string): UserError =>
    new UserError(`${format} cannot hold ${what}; save it as .tartan or .fits`);
  if (object.kind === 'histogram' || object.kind === 'profile') return binnedColumns(object);
  if (object.kind !== 'table') throw refusal(`the ${nounFor(object)} "${name}"`);
  if (object.columns.length === 0) throw refusal(`"${name}", which has no columns`);
  const complex = object.columns.find(({ info }) => isComplex(info.type));
  if (complex) throw refusal(`the complex column "${complex.info.name}"`);
  return object.columns;
}
