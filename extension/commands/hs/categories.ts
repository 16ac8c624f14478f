/** Categories are the `hs` names of folders: `A/B` is `/A/B`, and the empty one is the top. */
import type { Parameter } from '../../../language/command';
import { UserError } from '../../../language/errors';
import { parameter } from '../../../language/parameters';
import { folderOfCategory, isWithin, OLD, ROOT } from '../../objects/paths';
import type { Item, Store } from '../../objects/store';
import type { CommandContext } from '../context';

const LONGEST_CATEGORY = 254;
const FORBIDDEN_CHARACTER = /[^\p{L}\p{N} \t/~!@#$%^&*()_+=`"'?><,.-]/u;
const AND_BELOW = '...';

function faultOf(category: string): string | undefined {
  const character = FORBIDDEN_CHARACTER.exec(category)?.[0];
  if (character) return `hold the character ${JSON.stringify(character)}`;
  if (category.length > LONGEST_CATEGORY) return `be longer than ${LONGEST_CATEGORY} characters`;
  if (category.includes(AND_BELOW)) return `hold "${AND_BELOW}"`;
  if (category.includes('//')) return 'hold "//"';
  if (category.startsWith('/') || category.endsWith('/')) return 'start or end with "/"';
  return undefined;
}

/** The folder in which items of a category are put. One that a file or `.pic` made may have any name. */
export function requireCategory(spelt: string, store: Store): string {
  const category = spelt.trim();
  const folder = folderOfCategory(category);
  const fault = store.hasFolder(folder) ? undefined : faultOf(category);
  if (fault) throw new UserError(`a category cannot ${fault}, as "${category}" does`);
  return folder;
}

/** A category that is to receive items. Its value is the folder. */
export function targetCategory(description: string): Parameter<string, CommandContext> {
  return parameter({ role: 'folder', description }, (word, { store }: CommandContext) =>
    requireCategory(word.text(), store),
  );
}

/** A category to look in. Its value is the folder. */
export function searchedCategory(description: string): Parameter<string> {
  return parameter({ role: 'folder', description }, (word) => folderOfCategory(word.text().trim()));
}

export interface CategoryPattern {
  readonly folder: string;
  readonly withSubfolders: boolean;
}

export const EVERY_CATEGORY: CategoryPattern = { folder: ROOT, withSubfolders: true };

/** `A` is that category alone, `A/...` includes those below it, and `...` is every category. */
export function categoryPattern(description: string): Parameter<CategoryPattern> {
  const rule = 'End it with /... to include subcategories; ... alone means all.';
  return parameter({ role: 'folder', description: `${description} ${rule}` }, (word) => {
    const pattern = word.text().trim();
    const withSubfolders = pattern.endsWith(AND_BELOW);
    const category = withSubfolders ? pattern.slice(0, -AND_BELOW.length) : pattern;
    return { folder: folderOfCategory(category.replace(/\/$/, '')), withSubfolders };
  });
}

export function fitsPattern(folder: string, pattern: CategoryPattern): boolean {
  return pattern.withSubfolders ? isWithin(folder, pattern.folder) : folder === pattern.folder;
}

/** A replaced item has lost its uid, which tells it from one that a script put in a category `old`. */
function isReplaced(item: Item): boolean {
  return item.folder === OLD && item.uid === 0;
}

/** In order of creation. Replaced items are left out, unless their folder is asked for by name. */
export function itemsInCategories(store: Store, pattern = EVERY_CATEGORY): Item[] {
  return store
    .items()
    .filter((item) => fitsPattern(item.folder, pattern))
    .filter((item) => pattern.folder === OLD || !isReplaced(item));
}
