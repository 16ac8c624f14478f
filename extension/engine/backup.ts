/**
 * The whole store in one `.tartan` file. In place of an object that is unchanged from its file
 * goes a stand-in, which says where to read it again.
 */
import fs from 'node:fs';
import path from 'node:path';
import { Stopped, UserError } from '../../language/errors';
import { modificationTime } from '../formats/load';
import { restoreStore, saveStore } from '../formats/tartan/whole-store';
import type { Column } from '../objects/column';
import { OpaqueObject, type DataObject } from '../objects/data-object';
import { OLD } from '../objects/paths';
import { pathOf, type Item, type Origin } from '../objects/store';
import type { StoredObject } from '../objects/stored-object';
import { bytesPerValue } from '../objects/value-types';
import { isUnchangedSinceRead, refreshFile } from './files';
import { NEVER_READ } from './protocol';
import type { Session } from './session';

const ORIGIN_KEY = 'Tartan origin';
/** A larger object would keep the disk busy after every change. */
const MOST_BYTES = 2 ** 30;
/** A guess at the size of a text cell, which is known only once it is read. */
const TEXT_BYTES = 16;

function bytesOfColumn({ info: { type, vectorLength }, rowCount }: Column): number {
  const elements = typeof vectorLength === 'number' ? vectorLength : 1;
  return rowCount * elements * (type === 'string' ? TEXT_BYTES : bytesPerValue(type));
}

function isTooLarge(object: StoredObject): boolean {
  if (object.kind === 'sky-map') return isTooLarge(object.pixels);
  if (object.kind === 'array') return object.size * bytesPerValue(object.type) > MOST_BYTES;
  if (object.kind !== 'table') return false;
  return object.columns.reduce((sum, column) => sum + bytesOfColumn(column), 0) > MOST_BYTES;
}

function withStandIn(item: Item): Item {
  const object = new OpaqueObject('object whose file could not be read');
  object.header = [{ key: ORIGIN_KEY, value: JSON.stringify(item.origin) }];
  return { ...item, object };
}

/** The items that their files can give again, and those whose files have changed or gone. */
function sortByFile(items: readonly Item[]): { onDisk: Set<Item>; orphaned: Set<Item> } {
  // A group holds its members themselves, so they are saved with it.
  const grouped = new Set<DataObject>(
    items
      .filter((item) => !isUnchangedSinceRead(item))
      .flatMap(({ object }) => (object.kind === 'group' ? object.members : []))
      .map(({ object }) => object),
  );
  const times = new Map<string, number | undefined>();
  const [onDisk, orphaned] = [new Set<Item>(), new Set<Item>()];
  for (const item of items) {
    if (!item.origin || !isUnchangedSinceRead(item) || grouped.has(item.object)) continue;
    const { file, modified } = item.origin;
    if (!times.has(file)) times.set(file, modificationTime(file));
    const isOnDisk = modified === NEVER_READ || modified === times.get(file);
    (isOnDisk || isTooLarge(item.object) ? onDisk : orphaned).add(item);
  }
  return { onDisk, orphaned };
}

export class Backup {
  private savedStamp?: string;

  constructor(private readonly session: Session) {}

  /** Gives the paths of the objects that are too large to keep. */
  write(file: string): string[] {
    const { store } = this.session;
    const items = store
      .items()
      .filter((item) => item.folder !== OLD || !isUnchangedSinceRead(item));
    const { onDisk, orphaned } = sortByFile(items);
    const tooLarge = items.filter((item) => !onDisk.has(item) && isTooLarge(item.object));
    const kept = items.filter((item) => !tooLarge.includes(item));
    const stamp = this.stamp(orphaned.size);
    if (stamp !== this.savedStamp) this.save(file, kept, onDisk, orphaned);
    this.savedStamp = stamp;
    return tooLarge.map(pathOf);
  }

  /** Fails only if the backup itself cannot be read. A stand-in waits until its file can. */
  restore(file: string): number {
    const { store } = this.session;
    const items = restoreStore(store, file, this.session);
    const files = this.linkStandIns(items);
    for (const each of files) {
      try {
        refreshFile(this.session, each);
      } catch (error) {
        if (error instanceof Stopped) break;
        if (!(error instanceof UserError)) throw error;
      }
    }
    this.savedStamp = this.stamp(0);
    return items.length;
  }

  private save(file: string, items: Item[], onDisk: Set<Item>, orphaned: Set<Item>): void {
    if (items.length === 0) {
      fs.rmSync(file, { force: true });
      return;
    }
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const saved = items.map((item) => (onDisk.has(item) ? withStandIn(item) : item));
    try {
      saveStore(this.session.store, file, this.session, saved);
    } catch (error) {
      // What was never loaded from a file that has gone cannot be copied.
      if (!(error instanceof UserError) || orphaned.size === 0) throw error;
      this.save(file, items, new Set([...onDisk, ...orphaned]), new Set());
    }
  }

  /** Gives the files that they stand for. */
  private linkStandIns(items: readonly Item[]): Set<string> {
    const files = new Set<string>();
    // Items share one reading of their file only if they share its options.
    const sharedOptions = new Map<string, Origin['options']>();
    for (const item of items) {
      const { object } = item;
      const text = object.kind === 'opaque' ? object.headerValue(ORIGIN_KEY) : undefined;
      if (typeof text !== 'string') continue;
      const origin = JSON.parse(text) as Origin;
      const key = JSON.stringify(origin.options);
      const options = sharedOptions.get(key) ?? origin.options;
      sharedOptions.set(key, options);
      this.session.store.update(item, {
        origin: { ...origin, options, modified: NEVER_READ, revision: object.revision },
      });
      files.add(origin.file);
    }
    return files;
  }

  private stamp(orphans: number): string {
    const { store } = this.session;
    const changes = store.items().reduce((sum, { object }) => sum + object.revision, 0);
    return [store.revision, changes, orphans, store.currentFolder].join();
  }
}
