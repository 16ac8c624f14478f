import { BlockingWorker } from '../../compute/blocking-worker';
import type { Monitor } from '../../compute/monitor';
import { withInfo, type Column } from '../../objects/column';
import type { StoredObject } from '../../objects/stored-object';
import { Table } from '../../objects/table';
import { FileError, type ByteSource } from '../byte-source';
import type { FileEntry, Format } from '../format';
import { blamingFile, impatient, noticeSkipped, startsWith } from '../library-faults';
import { uniqueNames } from '../unique-names';
import { GRAPH_MEMBERS, tableOfGraph } from './graphs';
import { HISTOGRAM_MEMBERS, histogramOf, profileOf } from './histograms';
import type { Key, RootGraph, RootProfile } from './jsroot';
import type { RootService } from './root.worker';
import { branchColumns } from './tree/columns';
import { tupleColumns } from './tuple/columns';
import type { Unzip } from './unzip';

const TREE = /^(TTree|TNtupleD?)$/;
const TUPLE = /^ROOT::(Experimental::)?RNTuple$/;
const HISTOGRAM = /^TH([123])[CSILFD]$/;
const PROFILE = /^TProfile(?:([23])D)?$/;
const GRAPH = /^(TGraph(2D)?((Asymm|Bent)?Errors)?|TCutG|RooHist|RooCurve)$/;

const worker = new BlockingWorker<RootService>('root');

/** Nothing, for a class that we do not read. `name` is the object's path in the file. */
function objectOf(
  source: ByteSource,
  key: Key,
  name: string,
  monitor: Monitor,
): StoredObject | undefined {
  const { plainPath } = source;
  const unzip: Unzip = (record, size) => worker.call('unzip', [record, size], impatient(monitor));
  const members = (names: readonly string[]): object =>
    worker.call('members', [plainPath, key, names], impatient(monitor));
  function tableOf(columns: readonly Column[], skipped: readonly string[]): Table {
    noticeSkipped(`${source.path}, ${name}`, skipped, monitor);
    const names = uniqueNames(columns.map(({ info }) => info.name));
    return new Table(columns.map((column, index) => withInfo(column, { name: names[index] })));
  }

  if (TREE.test(key.fClassName)) {
    const { branches, skipped } = worker.call('tree', [plainPath, key], impatient(monitor));
    return tableOf(
      branches.flatMap((branch) => branchColumns(source, branch, unzip)),
      skipped,
    );
  }
  if (TUPLE.test(key.fClassName)) {
    const plan = worker.call('tuple', [plainPath, key], impatient(monitor));
    return tableOf(tupleColumns(source, plan, unzip), plan.skipped);
  }
  const histogram = HISTOGRAM.exec(key.fClassName);
  if (histogram) {
    return histogramOf(members(HISTOGRAM_MEMBERS) as RootProfile, Number(histogram[1]));
  }
  const profile = PROFILE.exec(key.fClassName);
  if (profile) {
    return profileOf(members(HISTOGRAM_MEMBERS) as RootProfile, Number(profile.at(1) ?? 1));
  }
  return GRAPH.test(key.fClassName) ? tableOfGraph(members(GRAPH_MEMBERS) as RootGraph) : undefined;
}

function readRoot(source: ByteSource, monitor: Monitor): FileEntry[] {
  const listed = blamingFile(source, 'directory', () =>
    worker.call('list', [source.plainPath], impatient(monitor)),
  );
  const entries: FileEntry[] = [];
  const skipped: string[] = [];
  const faults: FileError[] = [];
  listed.forEach(({ folders, key }, index) => {
    monitor.progress('Reading objects', index / listed.length);
    const name = key.fRealName ?? key.fName;
    const path = [...folders, name].join('/');
    try {
      const object = blamingFile(source, path, () => objectOf(source, key, path, monitor));
      if (object) {
        entries.push({ name, folder: folders.join('/') || undefined, title: key.fTitle, object });
      } else skipped.push(`${path} (${key.fClassName})`);
    } catch (error) {
      // One bad object does not keep users from the others.
      if (!(error instanceof FileError)) throw error;
      faults.push(error);
    }
  });
  if (entries.length === 0 && faults.length > 0) throw faults[0];
  for (const { message } of faults) monitor.notice(`skipped ${message}`);
  noticeSkipped(source.path, skipped, monitor);
  if (entries.length === 0) throw new FileError(`${source.path} holds no tree, histogram or graph`);
  return entries;
}

export const rootFormat: Format = {
  name: 'ROOT',
  extensions: ['.root'],
  // The version that follows starts with a zero byte, which no text that begins with "root" has.
  recognizes: (head) => startsWith(head, 'root\0'),
  read: (source, _options, monitor) => readRoot(source, monitor),
};
