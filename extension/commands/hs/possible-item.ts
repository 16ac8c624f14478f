import type { Parameter } from '../../../language/command';
import { parameter } from '../../../language/parameters';
import { unexpectedWord } from '../../../language/word';
import type { Item } from '../../objects/store';
import type { CommandContext } from '../context';

export interface PossibleItem {
  readonly id: number;
  readonly item: Item | undefined;
}

/** An id that need not belong to any item. */
export function possibleItem(description: string): Parameter<PossibleItem, CommandContext> {
  return parameter({ role: 'object', description }, (word, { store }: CommandContext) => {
    const id = word.integer();
    if (id === undefined) throw unexpectedWord('the id of an item', word);
    return { id, item: store.byId(id) };
  });
}
