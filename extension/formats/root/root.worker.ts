/**
 * JSROOT reads the directories and describes the objects; the engine reads the columns itself.
 * JSROOT's drawing and formulas, the parts that make code of text, are never called.
 */
import * as rntuple from 'jsroot/rntuple';
import { serve } from '../../compute/blocking-worker';
import type { Key, Tree, TupleDescriptor } from './jsroot';
import { plainData } from './plain-data';
import { RootFile, unzip } from './root-file';
import { planTree, type TreePlan } from './tree/plan';
import { planTuple, type Cluster, type TuplePlan } from './tuple/plan';
import { asView } from './unzip';

const { readHeaderFooter } = rntuple as {
  readHeaderFooter: (anchor: object) => Promise<TupleDescriptor | null>;
};

// JSROOT reports to the console, which belongs to the user's script.
for (const level of ['log', 'info', 'warn', 'error'] as const) {
  console[level] = (): void => undefined;
}

function refuseCode(): never {
  throw new Error('nothing in a file may become code');
}

// JSROOT's expressions on trees are bundled with its RNTuple reader. They must stay unusable.
globalThis.Function = new Proxy(Function, { apply: refuseCode, construct: refuseCode });

export interface Listed {
  readonly folders: readonly string[];
  readonly key: Key;
}

let latest: { readonly path: string; readonly root: RootFile } | undefined;

/** Opening is repeated only if another file has been read in between. */
async function opened(path: string): Promise<RootFile> {
  if (latest?.path !== path) latest = { path, root: await RootFile.open(path) };
  return latest.root;
}

function highestCycles(keys: readonly Key[]): Key[] {
  const byName = new Map<string, Key>();
  for (const key of keys) {
    const name = key.fRealName ?? key.fName;
    if (key.fCycle > (byName.get(name)?.fCycle ?? -Infinity)) byName.set(name, key);
  }
  return [...byName.values()];
}

async function list(path: string): Promise<Listed[]> {
  latest = undefined; // The file may have been rewritten.
  const root = await opened(path);
  const listed: Listed[] = [];
  const visited = new Set<number>();
  async function walk(keys: readonly Key[], folders: readonly string[]): Promise<void> {
    for (const key of highestCycles(keys)) {
      if (!/^TDirectory(File)?$/.test(key.fClassName)) {
        if (key.fName !== 'StreamerInfo') listed.push({ folders, key });
        continue;
      }
      if (visited.has(key.fSeekKey)) throw new Error(`the directory ${key.fName} contains itself`);
      visited.add(key.fSeekKey);
      const inner = [...folders, key.fName];
      await walk(await root.keysIn(inner.join('/'), key), inner);
    }
  }
  await walk(root.file.fKeys, []);
  return listed;
}

async function tuple(path: string, key: Key): Promise<TuplePlan> {
  const root = await opened(path);
  const descriptor = await readHeaderFooter({ ...(await root.object(key)), $file: root.file });
  if (!descriptor) throw new Error('it is empty, damaged, or of a later version of RNTuple');
  const clusters: Cluster[][] = [];
  for (const { pageListLocator: at, pageListLength } of descriptor.clusterGroups) {
    descriptor.deserializePageList(
      asView(await root.record(Number(at.offset), at.size, Number(pageListLength))),
    );
    const { clusterSummaries, pageLocations } = descriptor;
    clusters.push(
      clusterSummaries.map(({ numEntries }, index) => ({
        rows: numEntries,
        columns: pageLocations[index],
      })),
    );
  }
  return planTuple(descriptor, clusters.flat());
}

const service = {
  list,
  tuple,
  unzip,
  async tree(path: string, key: Key): Promise<TreePlan> {
    const root = await opened(path);
    return planTree((await root.object(key)) as Tree, root.file);
  },
  /** The given members of a histogram or a graph. */
  async members(path: string, key: Key, names: readonly string[]): Promise<object> {
    const object = (await (await opened(path)).object(key)) as Record<string, unknown>;
    return Object.fromEntries(names.map((name) => [name, plainData(object[name])]));
  },
};

export type RootService = typeof service;

serve(service);
