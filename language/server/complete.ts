/** Completion for a console, which has no editor to narrow the choices. */
import type { CommandInfo, Language } from '../command';
import { completionsAt } from './features/completion';
import type { Completions } from './features/completion-items';
import type { LiveObject } from './live-objects';

/**
 * The items that start with what has been typed. Relative paths start in `directory`, and the
 * names of objects in `storeFolder`.
 */
export function complete(
  language: Language,
  text: string,
  offset: number,
  commands: readonly CommandInfo[],
  liveObjects: readonly LiveObject[],
  directory: string,
  storeFolder?: string,
): Completions {
  const live = { objects: liveObjects, folder: storeFolder };
  const { start, end, items } = completionsAt({ language, text }, offset, {
    commands,
    live,
    directory,
  });
  const typed = text.slice(start, end);
  const fits = items.filter(
    ({ label, insertText }) => label.startsWith(typed) || insertText?.startsWith(typed),
  );
  return { start, end, items: fits };
}
