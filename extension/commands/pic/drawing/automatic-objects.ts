import { AUTOMATIC, joinPath } from '../../../objects/paths';
import type { Item, Store } from '../../../objects/store';
import type { StoredObject } from '../../../objects/stored-object';

/** Each object takes the place of the last of its name. Plots of earlier ones keep their contents. */
export function keepAutomatic(
  store: Store,
  name: string,
  object: StoredObject,
  title: string,
): Item {
  const path = joinPath(AUTOMATIC, name);
  const former = store.find(path);
  if (former) store.remove(former);
  return store.addAt(path, object, title);
}
