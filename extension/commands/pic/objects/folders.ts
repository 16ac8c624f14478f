/** Directories in the store. They have nothing to do with those on disk. */
import { UserError } from '../../../../language/errors';
import { optional, text } from '../../../../language/parameters';
import { didYouMean } from '../../../../language/suggest';
import { HOME, isWithin, PERMANENT_FOLDERS } from '../../../objects/paths';
import type { Store } from '../../../objects/store';
import { picCommands } from '../../declare';

const declare = picCommands('Objects');

export function requireFolder(store: Store, path: string): string {
  const folder = store.resolveFolder(path);
  if (store.hasFolder(folder)) return folder;
  throw new UserError(`no directory "${path}"${didYouMean(folder, store.folders())}`);
}

const mkdir = declare({
  name: 'mkdir',
  summary: 'Makes a directory for objects.',
  details: 'A bare name makes it at the top, as in piapp; ./name makes it in the current one.',
  parameters: { directory: text('Its name or path.', 'folder') },
  example: 'mkdir signal\nnewh1d signal/mass 60 120 30\nls signal',
  run: ({ directory }, { store }) => store.makeFolder(store.resolveFolder(directory)),
});

const rmdir = declare({
  name: 'rmdir',
  summary: 'Removes a directory that holds no objects.',
  parameters: { directory: text('Its name or path.', 'folder') },
  example: 'mkdir signal\nrmdir signal',
  run({ directory }, context) {
    const { store } = context;
    const folder = store.resolveFolder(directory);
    if (PERMANENT_FOLDERS.includes(folder)) throw new UserError(`${folder} cannot be removed`);
    const held = store.items().find((item) => isWithin(item.folder, folder));
    if (held) {
      throw new UserError(`${folder} still holds objects; "delobjs ${held.folder}/*" deletes them`);
    }
    if (store.hasFolder(folder)) store.removeFolder(folder);
    else context.notice(`rmdir: there is no directory ${folder}`);
  },
});

const cd = declare({
  name: 'cd',
  summary: 'Changes the directory in which object names start.',
  parameters: {
    directory: optional(text(`Its name or path; ${HOME} by default.`, 'folder'), HOME),
  },
  example: 'mkdir signal\ncd signal\npwd',
  run({ directory }, { store }) {
    store.currentFolder = requireFolder(store, directory);
  },
});

const pwd = declare({
  name: 'pwd',
  summary: 'Prints the current directory of objects.',
  parameters: {},
  example: 'pwd',
  run: (_values, context) => context.print(context.store.currentFolder),
});

export const folderCommands = [mkdir, rmdir, cd, pwd];
