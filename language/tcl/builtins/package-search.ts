/** Finds packages on disk: modules on the `tcl::tm` path, and `pkgIndex.tcl` files on `auto_path`. */
import fs from 'node:fs';
import { nativePath, orIfRefused, statusOf } from '../io/system';
import type { Runtime } from '../runtime/runtime';
import { toTexts } from '../values/convert';
import { listOf } from '../values/list';
import { formatList } from '../values/list-syntax';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { autoPath, sourceIndex } from './auto-load';
import type { Declaration } from './builtin';
import { isVersion } from './versions';

const SYSTEM_MODULE_ROOTS = [
  '/usr/share/tcltk',
  '/usr/lib/tcltk',
  '/usr/local/lib',
  '/usr/share',
  '/usr/lib',
];
/** Where Debian keeps the modules that come with Tcl, such as `platform`. */
const STANDARD_MODULES = '/usr/share/tcltk/tcl8.6/tcl8';
/** Where systems keep `opt`, the one package of Tcl's own that is not a module. */
const STANDARD_INDEXES = ['/usr/share/tcltk', '/usr/lib', '/usr/local/lib'].map(
  (root) => `${root}/tcl8.6/opt0.4/pkgIndex.tcl`,
);
const MINOR_VERSIONS = [6, 5, 4, 3, 2, 1, 0];

function moduleFoldersUnder(root: string): string[] {
  return [`${root}/tcl8/site-tcl`, ...MINOR_VERSIONS.map((minor) => `${root}/tcl8/8.${minor}`)];
}

class PackageSearch {
  modulePath: string[];
  /** For each index that has been read, the time at which it was last changed. */
  readonly indexTimes = new Map<string, number>();

  constructor(tcl: Runtime) {
    const own = MINOR_VERSIONS.map((minor) =>
      toText(tcl.globalFrame.peek(`env(TCL8_${minor}_TM_PATH)`) ?? ''),
    );
    const folders = own
      .flatMap((list) => list.split(process.platform === 'win32' ? ';' : ':'))
      .filter(Boolean);
    this.modulePath = [
      ...folders,
      ...SYSTEM_MODULE_ROOTS.flatMap(moduleFoldersUnder),
      STANDARD_MODULES,
    ];
  }
}

function namesIn(tcl: Runtime, folder: string): string[] {
  return orIfRefused(() => fs.readdirSync(nativePath(tcl, folder)), []);
}

function registerModules(tcl: Runtime, name: string): void {
  const parts = name.split('::');
  const prefix = `${parts.pop()}-`;
  for (const root of tcl.state(PackageSearch).modulePath.toReversed()) {
    const folder = [root, ...parts].join('/');
    for (const file of namesIn(tcl, folder)) {
      const version = file.slice(prefix.length, -'.tm'.length);
      if (file !== `${prefix}${version}.tm` || !isVersion(version)) continue;
      const commands = [
        ['package', 'provide', name, version],
        ['source', `${folder}/${file}`],
      ];
      tcl.invoke(['::package', 'ifneeded', name, version, commands.map(formatList).join(';')]);
    }
  }
}

function readIndex(tcl: Runtime, file: string): void {
  const { indexTimes } = tcl.state(PackageSearch);
  const path = nativePath(tcl, file);
  const time = statusOf(path)?.mtimeMs;
  if (time === undefined || indexTimes.get(path) === time) return;
  indexTimes.set(path, time);
  try {
    sourceIndex(tcl, file);
  } catch (error) {
    if (!(error instanceof TclError)) throw error;
    tcl.host.write('stderr', `error reading package index file ${file}: ${error.message}\n`);
  }
}

/** Earlier folders are read last, so that they win. An index may add folders of its own. */
function readIndexes(tcl: Runtime): void {
  for (const file of STANDARD_INDEXES) readIndex(tcl, file);
  const seen = new Set<string>();
  for (;;) {
    const folder = autoPath(tcl).findLast((each) => !seen.has(each));
    if (folder === undefined) return;
    seen.add(folder);
    for (const name of namesIn(tcl, folder)) readIndex(tcl, `${folder}/${name}/pkgIndex.tcl`);
    readIndex(tcl, `${folder}/pkgIndex.tcl`);
  }
}

/** After `package forget`, the indexes must be read again. */
export function forgetIndexes(tcl: Runtime): void {
  tcl.state(PackageSearch).indexTimes.clear();
}

function addModuleFolders(tcl: Runtime, folders: readonly string[]): Value {
  const search = tcl.state(PackageSearch);
  search.modulePath = [...new Set([...folders.toReversed(), ...search.modulePath])];
  return '';
}

export const PACKAGE_SEARCH_COMMANDS: readonly Declaration[] = [
  {
    usage: 'tclPkgUnknown name ?requirement ...?',
    summary: 'Looks for packages on `auto_path` and the module path; `package require` calls it.',
    example: 'tclPkgUnknown csv',
    run: (tcl, [name]) => {
      registerModules(tcl, toText(name));
      readIndexes(tcl);
      return '';
    },
  },
  {
    usage: 'tcl::tm::path subcommand ?arg ...?',
    summary:
      'Keeps the list of folders that hold modules, which are files named like `name-1.0.tm`.',
    example: 'tcl::tm::path add modules',
    subcommands: [
      {
        usage: 'add ?path ...?',
        summary: 'Puts folders at the front of the module path.',
        example: 'tcl::tm::path add modules',
        run: (tcl, args) => addModuleFolders(tcl, args.map(toText)),
      },
      {
        usage: 'list',
        summary: 'Lists the folders of the module path.',
        example: 'tcl::tm::path list',
        run: (tcl) => listOf([...tcl.state(PackageSearch).modulePath]),
      },
      {
        usage: 'remove ?path ...?',
        summary: 'Takes folders off the module path.',
        example: 'tcl::tm::path remove modules',
        run: (tcl, args) => {
          const search = tcl.state(PackageSearch);
          search.modulePath = search.modulePath.filter(
            (folder) => !args.map(toText).includes(folder),
          );
          return '';
        },
      },
    ],
  },
  {
    usage: 'tcl::tm::roots paths',
    summary: 'Adds the usual `tcl8/...` folders below each of some folders to the module path.',
    example: 'tcl::tm::roots lib',
    run: (tcl, [roots]) => addModuleFolders(tcl, toTexts(roots).flatMap(moduleFoldersUnder)),
  },
];
