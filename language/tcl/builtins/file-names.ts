/** The subcommands of `file` that work on names. */
import path from 'node:path';
import { extensionOf, joinNames, normalizeName, putTogether, takeApart } from '../io/file-names';
import { expandHome } from '../io/system';
import type { Runtime } from '../runtime/runtime';
import { listOf } from '../values/list';
import { toText, type Value } from '../values/value';
import type { Builtin } from './builtin';

function nameCommand(
  name: string,
  summary: string,
  run: (name: string, tcl: Runtime) => Value,
): Builtin {
  return {
    usage: `${name} name`,
    summary,
    example: `file ${name} data/run7.fits`,
    roles: { name: 'path' },
    run: (tcl, [given]) => run(toText(given), tcl),
  };
}

function folderOf(name: string, tcl: Runtime): string {
  const [root, parts] = takeApart(name === '~' ? expandHome(tcl, name) : name);
  return putTogether(root, parts.slice(0, -1)) || '.';
}

function split(name: string): Value {
  const [root, parts] = takeApart(name);
  const guarded = parts.map((part) => (part.startsWith('~') ? `./${part}` : part));
  return listOf(root === undefined ? guarded : [root, ...guarded]);
}

export const NAME_SUBCOMMANDS: readonly Builtin[] = [
  nameCommand('dirname', 'Gives all of a name but its last part.', folderOf),
  nameCommand('extension', 'Gives the end of a name from its last dot.', extensionOf),
  nameCommand('nativename', 'Gives a name as this system writes it.', (name, tcl) =>
    joinNames([expandHome(tcl, name)]).replaceAll('/', path.sep),
  ),
  nameCommand('normalize', 'Gives the full, plain form of a name.', (name, tcl) =>
    normalizeName(tcl, name),
  ),
  nameCommand('pathtype', 'Tells whether a name is `absolute` or `relative`.', (name) =>
    takeApart(name)[0] === undefined ? 'relative' : 'absolute',
  ),
  nameCommand('rootname', 'Gives a name without its extension.', (name) =>
    name.slice(0, name.length - extensionOf(name).length),
  ),
  nameCommand('split', 'Lists the parts of a name.', split),
  nameCommand('system', 'Gives the kind of file system, which is always `native`.', () => 'native'),
  nameCommand(
    'tail',
    'Gives the last part of a name.',
    (name, tcl) => takeApart(expandHome(tcl, name))[1].at(-1) ?? '',
  ),
  {
    usage: 'join name ?name ...?',
    summary: 'Joins the parts of a file name.',
    example: 'file join data run7.fits',
    run: (_, args) => joinNames(args.map(toText)),
  },
  {
    usage: 'separator ?name?',
    summary: 'Gives the character that this system puts between the parts of a name.',
    example: 'file separator',
    run: () => path.sep,
  },
  {
    usage: 'volumes',
    summary: 'Lists the root of the current file system.',
    example: 'file volumes',
    run: ({ host }) => listOf([takeApart(host.workingDirectory)[0] ?? '/']),
  },
];
