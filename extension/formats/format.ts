/** What every file format offers. */
import type { Monitor } from '../compute/monitor';
import type { StoredObject } from '../objects/stored-object';
import type { ByteSink } from './byte-sink';
import type { ByteSource } from './byte-source';

/** One object of a file. */
export interface FileEntry {
  /** As the file spells it; empty when the file gives none. */
  readonly name: string;
  /** The directory or category in the file, as `A/B`; absent at the top. */
  readonly folder?: string;
  readonly title?: string;
  readonly uid?: number;
  readonly object: StoredObject;
  /** For an object that the file holds in another form, as FITS holds a sky map in a table. */
  readonly storedAs?: StoredObject;
}

/** Choices that override a reader's guesses, by the names in `Format.readOptions`. */
export type ReadOptions = Readonly<Record<string, string | undefined>>;

export interface Format {
  /** What users call it. */
  readonly name: string;
  /** In lower case, with the dot. They choose the format for writing. */
  readonly extensions: readonly string[];
  /** The options that `read` understands, each with its description. */
  readonly readOptions?: Readonly<Record<string, string>>;
  /** Decides by content. `head` is the start of the file, up to 4 KiB, after any gzip is undone. */
  recognizes(head: Uint8Array): boolean;
  /**
   * Lists the objects in file order, reading no more than that needs: columns and pixels load
   * from `source` when they are used. A fault, then or later, comes from `source.damaged`.
   */
  read(source: ByteSource, options: ReadOptions, monitor: Monitor): FileEntry[];
  /** Throws a `UserError` for an object that the format cannot hold. */
  write?(entries: readonly FileEntry[], sink: ByteSink, monitor: Monitor): void;
}
