/** All that the engine and its callers say to each other. Everything here survives a structured clone. */
import type { Language } from '../../language/command';
import type { SourceLocation } from '../../language/errors';
import type { OutputStream, Script } from '../../language/interpreter';
import type { LiveObjects } from '../../language/server/live-objects';
import type {
  CellRange,
  Cells,
  HeaderLine,
  Statistics,
  TableShape,
} from '../../webview/data/messages';
import type { PlotContent, ViewAction } from '../../webview/figure/messages';
import type { Format, ReadOptions } from '../formats/format';
import type { ColumnInfo } from '../objects/column';
import type { ObjectKind } from '../objects/stored-object';

/** What the tree shows of an item. It holds no data. */
export interface ItemSummary {
  readonly id: number;
  readonly name: string;
  readonly title: string;
  readonly folder: string;
  readonly kind: ObjectKind;
  /** Such as `2-D histogram`. */
  readonly noun: string;
  /** Such as `100 bins, 5,000 entries`. */
  readonly size: string;
  /** The number of axes of a histogram, a profile or an array. */
  readonly dimension?: number;
  readonly columns?: readonly ColumnInfo[];
  /** The file that it came from. */
  readonly file?: string;
  /** When that file had last been written, or `NEVER_READ`. */
  readonly fileModified?: number;
  readonly hasHeader: boolean;
}

/** The time of an item that a backup names, but that its file has not given yet. */
export const NEVER_READ = -1;

const KINDS_WITH_ROWS: readonly ObjectKind[] = [
  'table',
  'histogram',
  'profile',
  'array',
  'sky-map',
];

/** Whether objects of this kind can be seen as a table. */
export function hasRows(kind: ObjectKind): boolean {
  return KINDS_WITH_ROWS.includes(kind);
}

export interface ScriptRun {
  readonly language: Language;
  readonly script: Script;
  /** Where the script's relative paths start; unchanged when absent. */
  readonly workingDirectory?: string;
  /** Its output is for the console, which also gives it standard input. */
  readonly isInConsole?: boolean;
}

/** What could take the place of the last `replaced` characters of typed text. */
export interface Choices {
  readonly replaced: number;
  readonly choices: readonly { readonly label: string; readonly text: string }[];
}

export interface OpenedFile {
  readonly itemIds: readonly number[];
  /** What the reader had to guess, or left out. */
  readonly notices: readonly string[];
  /** Those with which the file was read. */
  readonly options?: ReadOptions;
}

export type WritableFormat = Pick<Format, 'name' | 'extensions'>;

/** Each request, as the function that answers it. */
export interface Requests {
  /** Gives the result of the last command, and the status if the script called `exit`. */
  runScript(run: ScriptRun): { readonly result: string; readonly exitStatus?: number };
  /** The answer to `input-wanted`: a line, or nothing at the end of the input. */
  giveInput(line: string | undefined): undefined;
  complete(language: Language, typed: string): Choices;
  liveObjects(): LiveObjects;

  /** A file that is open and unchanged is read again only if options are given. */
  openFile(file: string, options?: ReadOptions): OpenedFile;
  /** The options of the file's reader, each with its description. */
  readOptionsOf(file: string): Readonly<Record<string, string>>;
  /** Reads a rewritten file again. Its items keep their ids, so their plots follow. */
  refreshFile(file: string): undefined;
  writableFormats(): readonly WritableFormat[];
  /** The format follows the file's extension. */
  saveItems(file: string, itemIds: readonly number[]): undefined;
  /** Gives the paths of the objects that are too large to keep. It stops when a script is waiting. */
  backUp(file: string): readonly string[];
  /** Gives the number of objects. No other request is answered meanwhile. */
  restore(file: string): number;

  tableShape(itemId: number): TableShape;
  tableCells(itemId: number, range: CellRange): Cells;
  columnStatistics(itemId: number, position: number): Statistics;
  headerLines(itemId: number): readonly HeaderLine[];

  /** These two give the id of the window. What is already shown is raised, and keeps its zoom. */
  showItem(itemId: number): number;
  showColumn(itemId: number, column: string): number;
  changeView(windowId: number, action: ViewAction): undefined;
  /** The format follows the file's extension. */
  exportWindow(windowId: number, file: string): undefined;
  closeWindow(windowId: number): undefined;
}

export type RequestName = keyof Requests;

export type EngineEvent =
  | {
      readonly type: 'output';
      readonly stream: OutputStream;
      readonly text: string;
      readonly isForConsole: boolean;
    }
  /** A script in the console waits for `giveInput`. */
  | { readonly type: 'input-wanted' }
  | { readonly type: 'progress'; readonly label: string; readonly fraction: number }
  | {
      readonly type: 'items';
      readonly changed: readonly ItemSummary[];
      readonly removed: readonly number[];
      readonly folders: readonly string[];
    }
  | {
      readonly type: 'window';
      readonly id: number;
      readonly title: string;
      /** Whether the window was asked to come to the front. */
      readonly raised: boolean;
      readonly content: PlotContent;
    }
  | { readonly type: 'window-closed'; readonly id: number };

export interface Fault {
  readonly message: string;
  readonly location?: SourceLocation;
  /** The request did not fail: the user stopped it. */
  readonly stopped?: boolean;
}

export interface RequestMessage {
  readonly id: number;
  readonly name: RequestName;
  readonly values: readonly unknown[];
}

/** The events that a request causes arrive before its answer. */
export type EngineMessage =
  | EngineEvent
  | { readonly type: 'answer'; readonly id: number; readonly value: unknown }
  | { readonly type: 'fault'; readonly id: number; readonly fault: Fault };

/** Cells of the shared Int32Array through which a caller reaches an engine that is busy. */
export const Signal = {
  /** Non-zero when the next safe point has something to do. */
  attention: 0,
  /** Requests up to this id are to stop. */
  stopUpTo: 1,
  /** The output events that the caller has yet to receive. */
  unreadOutput: 2,
} as const;

/** What the engine's thread starts with. */
export interface EngineStart {
  readonly signals: Int32Array;
  readonly workingDirectory: string;
}
