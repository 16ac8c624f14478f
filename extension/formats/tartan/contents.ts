/** Reads and writes all that a `.tartan` file holds. */
import type { Database } from 'node-sqlite3-wasm';
import type { Monitor } from '../../compute/monitor';
import type { DataObject, HeaderEntry } from '../../objects/data-object';
import type { GroupMember } from '../../objects/group';
import type { ObjectKind, StoredObject } from '../../objects/stored-object';
import type { ByteSink } from '../byte-sink';
import type { ByteSource } from '../byte-source';
import type { FileEntry } from '../format';
import { blamingFile } from '../library-faults';
import { readDatabase, writeDatabase } from '../sqlite/connection';
import { CODECS, type Codec } from './codecs';
import { fromExactJson, toExactJson } from './exact-json';
import { checksumOf, createSchema, requireKnownSchema } from './schema';
import { SeriesReader, SeriesWriter } from './series';

const CURRENT_FOLDER = 'current folder';

export interface Contents {
  readonly entries: readonly FileEntry[];
  /** As `A/B`. Only a whole store has these. */
  readonly folders?: readonly string[];
  readonly currentFolder?: string;
}

interface Properties {
  readonly header: readonly HeaderEntry[];
  readonly members?: readonly { object: number; errorBars: GroupMember['errorBars'] }[];
}

type Row = Readonly<Record<string, string | number | null>>;

export function writeContents(contents: Contents, sink: ByteSink, monitor: Monitor): void {
  writeDatabase(sink.temporaryPath, sink.path, (database) => {
    createSchema(database);
    const ids = new Map<DataObject, number>();
    function idOf(object: DataObject): number {
      const id = ids.get(object) ?? ids.size + 1;
      ids.set(object, id);
      return id;
    }
    for (const { object, folder = null, name, title = null, uid = null } of contents.entries) {
      database.run('INSERT INTO items VALUES (NULL, ?, ?, ?, ?, ?)', [
        idOf(object),
        folder,
        name,
        title,
        uid,
      ]);
    }
    const writer = new SeriesWriter(database, monitor);
    // A group adds its members to `ids`, and this loop then reaches them too.
    for (const [object, id] of ids) {
      monitor.safePoint();
      const codec: Codec<DataObject> = CODECS[object.kind as ObjectKind];
      const properties = toExactJson({
        header: object.header,
        ...codec.save(object, writer, idOf),
      });
      const row = [id, object.kind, properties, checksumOf(object.kind, properties)];
      database.run('INSERT INTO objects VALUES (?, ?, ?, ?)', row);
    }
    for (const folder of contents.folders ?? []) {
      database.run('INSERT INTO folders VALUES (?)', folder);
    }
    if (contents.currentFolder === undefined) return;
    database.run('INSERT INTO settings VALUES (?, ?)', [CURRENT_FOLDER, contents.currentFolder]);
  });
}

function loadObject(row: Row, reader: SeriesReader): { object: StoredObject; saved: Properties } {
  const [kind, properties] = [String(row.kind), String(row.properties)];
  if (row.checksum !== checksumOf(kind, properties)) {
    throw new Error('it does not match its checksum');
  }
  if (!Object.hasOwn(CODECS, kind)) throw new Error(`"${kind}" is no kind of object`);
  const saved = fromExactJson(properties) as Properties;
  const object = CODECS[kind as ObjectKind].load(saved, reader);
  object.header = saved.header;
  return { object, saved };
}

function readEntries(database: Database, source: ByteSource, monitor: Monitor): FileEntry[] {
  const reader = new SeriesReader(source, database);
  const loaded = new Map(
    (database.all('SELECT * FROM objects ORDER BY id') as Row[]).map((row) => {
      monitor.safePoint();
      return [row.id, blamingFile(source, `object ${row.id}`, () => loadObject(row, reader))];
    }),
  );
  function objectOf(id: Row[string]): StoredObject {
    const found = loaded.get(id);
    if (!found) throw new Error(`object ${id} is missing`);
    return found.object;
  }
  for (const { object, saved } of loaded.values()) {
    if (object.kind !== 'group') continue;
    object.members = (saved.members ?? []).map((member) => ({
      ...member,
      object: objectOf(member.object),
    }));
  }
  return (database.all('SELECT * FROM items ORDER BY id') as Row[]).map((row) => ({
    name: String(row.name),
    folder: row.folder?.toString(),
    title: row.title?.toString(),
    uid: typeof row.uid === 'number' ? row.uid : undefined,
    object: objectOf(row.object),
  }));
}

export function readContents(source: ByteSource, monitor: Monitor): Contents {
  return blamingFile(source, 'list of objects', () =>
    readDatabase(source, (database) => {
      requireKnownSchema(database, source.path);
      const current = database.get(
        'SELECT value FROM settings WHERE key = ?',
        CURRENT_FOLDER,
      ) as Row | null;
      return {
        entries: readEntries(database, source, monitor),
        folders: (database.all('SELECT path FROM folders') as Row[]).map(({ path }) =>
          String(path),
        ),
        currentFolder: current?.value?.toString(),
      };
    }),
  );
}
