/** `unknown`, and the loading of commands that `tclIndex` files list. */
import fs from 'node:fs';
import path from 'node:path';
import { nativePath } from '../io/system';
import { Frame } from '../runtime/frame';
import { splitName } from '../runtime/namespace';
import type { Runtime } from '../runtime/runtime';
import { VariableTable } from '../runtime/variable-table';
import { toTexts } from '../values/convert';
import { filterByGlob } from '../values/glob-match';
import { listOf } from '../values/list';
import { unsupported } from '../values/tcl-error';
import { fromBoolean, toText, type Value } from '../values/value';
import { featureOfCommand } from './absent';
import type { Declaration } from './builtin';
import { sourceFile } from './source';

class AutoLoader {
  /** The `auto_path` whose indexes have been read. */
  indexedPath: string | undefined = undefined;
  readonly loading = new Set<string>();
}

export function autoPath(tcl: Runtime): string[] {
  return toTexts(tcl.globalFrame.peek('auto_path') ?? '');
}

/** Runs a `tclIndex` or `pkgIndex.tcl`, which expects its folder in a local variable `dir`. */
export function sourceIndex(tcl: Runtime, file: string): void {
  const frame = new Frame(tcl.global, new VariableTable(), tcl.frame, 'source', [file]);
  frame.set('dir', path.dirname(file));
  for (const name of ['auto_index', 'auto_path', 'env']) {
    frame.link(name, tcl.globalFrame.obtain(name).target);
  }
  tcl.inFrame(frame, () => sourceFile(tcl, file));
}

function readIndexes(tcl: Runtime): void {
  const loader = tcl.state(AutoLoader);
  const current = toText(tcl.globalFrame.peek('auto_path') ?? '');
  if (loader.indexedPath === current) return;
  loader.indexedPath = current;
  for (const folder of autoPath(tcl).reverse()) {
    const file = `${folder}/tclIndex`;
    if (fs.existsSync(nativePath(tcl, file))) sourceIndex(tcl, file);
  }
}

/** The keys of `auto_index` that a name may have: global commands are listed without `::`. */
function indexKeys(name: string, namespace: string): string[] {
  const fullNames = name.startsWith('::') ? [name] : [`${namespace}::${name}`, `::${name}`];
  const keys = fullNames.map((fullName) => fullName.replace(/:{2,}/g, '::'));
  return [...new Set(keys.map((key) => (splitName(key)[0] === '::' ? key.slice(2) : key)))];
}

function loadKey(tcl: Runtime, key: string): boolean {
  const script = tcl.globalFrame.peek(`auto_index(${key})`);
  const { loading } = tcl.state(AutoLoader);
  if (script === undefined || loading.has(key)) return false;
  loading.add(key);
  try {
    tcl.evaluateIn(tcl.globalFrame, script, `autoloading "${key}"`);
  } finally {
    loading.delete(key);
  }
  return tcl.global.findCommand(key) !== undefined;
}

function autoLoad(tcl: Runtime, name: string, namespace = tcl.frame.namespace.fullName): boolean {
  readIndexes(tcl);
  return indexKeys(name, namespace).some((key) => loadKey(tcl, key));
}

function unknown(tcl: Runtime, words: Value[]): Value {
  const name = toText(words[0] ?? '');
  if (!tcl.globalFrame.exists('auto_noload') && autoLoad(tcl, name)) return tcl.invoke(words);
  const feature = featureOfCommand(name);
  throw feature === undefined ? tcl.invalidCommand(name) : unsupported(name, feature);
}

export const AUTO_LOAD_COMMANDS: readonly Declaration[] = [
  {
    usage: 'unknown ?commandName? ?arg ...?',
    summary:
      'Runs in place of a missing command: it loads that from a `tclIndex` or raises an error.',
    example: 'proc unknown {name args} {puts "no $name"}; plot 1 2',
    run: unknown,
  },
  {
    usage: 'auto_load commandName ?namespace?',
    summary: 'Loads a command that a `tclIndex` on `auto_path` lists, and tells whether it could.',
    example: 'auto_load my_fit',
    run: (tcl, [name, namespace = tcl.frame.namespace.fullName]) =>
      fromBoolean(autoLoad(tcl, toText(name), toText(namespace))),
  },
  {
    usage: 'auto_import pattern',
    summary: 'Loads the indexed commands that `namespace import` would take.',
    example: 'auto_import ::fit::*',
    run: (tcl, [pattern]) => {
      readIndexes(tcl);
      const indexed = [...(tcl.globalFrame.find('auto_index').target.elements?.keys() ?? [])];
      for (const wanted of indexKeys(toText(pattern), tcl.frame.namespace.fullName)) {
        for (const key of filterByGlob(indexed, wanted)) {
          if (splitName(key)[0] === splitName(wanted)[0] && !tcl.global.findCommand(key)) {
            loadKey(tcl, key);
          }
        }
      }
      return '';
    },
  },
  {
    usage: 'auto_qualify commandName namespace',
    summary: 'Lists the names under which a `tclIndex` may list a command.',
    example: 'auto_qualify fit ::tools',
    run: (_, [name, namespace]) => listOf(indexKeys(toText(name), toText(namespace))),
  },
  {
    usage: 'auto_reset',
    summary: 'Forgets the `tclIndex` files that have been read.',
    example: 'auto_reset',
    run: (tcl) => {
      tcl.state(AutoLoader).indexedPath = undefined;
      tcl.globalFrame.unset('auto_index');
      return '';
    },
  },
];
