import { parameter, text } from '../../../../language/parameters';
import type { Parameter } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import type { DataArray } from '../../../objects/data-array';
import { nounFor } from '../../../objects/stored-object';
import type { CommandContext } from '../../context';
import { requireKind } from '../../parameters';

export const NEW_NAME = text(
  'The name of the new object. One that has this name already moves to /old.',
);

export function vectorByName(description: string): Parameter<DataArray, CommandContext> {
  return parameter(
    { role: 'object', description, kinds: ['array'] },
    (word, { store }: CommandContext) => {
      const { name, object } = requireKind(store.require(word.text()), { kinds: ['array'] });
      // A matrix of one row or one column will do.
      if (object.shape.includes(object.size)) return object;
      throw new UserError(`"${name}" is a ${nounFor(object)}, not a vector`);
    },
  );
}
