/** The kinds of parameter that refer to the session. Each takes its description. */
import type { Parameter } from '../../language/command';
import { UserError } from '../../language/errors';
import { parameter } from '../../language/parameters';
import { unexpectedWord, type Word } from '../../language/word';
import type { Item, Store } from '../objects/store';
import { nounFor, type ObjectKind, type ObjectOfKind } from '../objects/stored-object';
import type { CommandContext } from './context';

/** What an object argument must be. Anything will do when both are absent. */
export interface Wanted<Kind extends ObjectKind> {
  readonly kinds?: readonly Kind[];
  /** For a histogram or a profile. */
  readonly dimension?: number;
}

type ItemParameter<Kind extends ObjectKind> = Parameter<Item<ObjectOfKind<Kind>>, CommandContext>;

function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** `label` is how the user referred to the item. */
export function requireKind<Kind extends ObjectKind>(
  item: Item,
  { kinds, dimension }: Wanted<Kind>,
  label = `"${item.name}"`,
): Item<ObjectOfKind<Kind>> {
  const { object } = item;
  const kindFits = kinds?.some((kind) => kind === object.kind) ?? true;
  const dimensionFits =
    dimension === undefined || ('axes' in object && object.dimension === dimension);
  if (kindFits && dimensionFits) return item as Item<ObjectOfKind<Kind>>;
  const wanted = `${dimension === undefined ? '' : `${dimension}-D `}${(kinds ?? ['histogram']).join(' or ')}`;
  throw new UserError(`${label} is ${withArticle(nounFor(object))}, not ${withArticle(wanted)}`);
}

export function requireItemById(word: Word, { store }: CommandContext): Item {
  const id = word.integer();
  if (id === undefined) throw unexpectedWord('the id of an item', word);
  const item = store.byId(id);
  if (!item) throw new UserError(`no item has the id ${id}`);
  return item;
}

/** An item given by its id, as in `.hsx`. */
export function itemById<Kind extends ObjectKind = ObjectKind>(
  description: string,
  wanted: Wanted<Kind> = {},
): ItemParameter<Kind> {
  return parameter(
    { role: 'object', description, kinds: wanted.kinds },
    (word, context: CommandContext) => {
      const item = requireItemById(word, context);
      return requireKind(item, wanted, `item ${item.id}`);
    },
  );
}

/** An item given by its name or path, as in `.pic`. */
export function itemByName<Kind extends ObjectKind = ObjectKind>(
  description: string,
  wanted: Wanted<Kind> = {},
): ItemParameter<Kind> {
  return parameter(
    { role: 'object', description, kinds: wanted.kinds },
    (word, { store }: CommandContext) => requireKind(store.require(word.text()), wanted),
  );
}

export function isPattern(name: string): boolean {
  return /[*?]/.test(name);
}

/** The items that a `.pic` name or pattern stands for; none is an error. */
export function requireMatching(pattern: string, store: Store): Item[] {
  const items = isPattern(pattern) ? store.matching(pattern) : [store.require(pattern)];
  if (items.length === 0) throw new UserError(`no object matches "${pattern}"`);
  return items;
}

/** A path on disk, made absolute. */
export function filePath(description: string): Parameter<string, CommandContext> {
  return parameter({ role: 'path', description }, (word, context: CommandContext) => {
    if (word.text() === '') throw unexpectedWord('a file name', word);
    return context.resolveFile(word.text());
  });
}
