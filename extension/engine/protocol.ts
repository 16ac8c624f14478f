/** All that the engine and its callers say to each other. Everything here survives a structured clone. */
import type { Language } from '../../language/command';
import type { SourceLocation } from '../../language/errors';
import type { OutputStream, Script } from '../../language/interpreter';
import type { ToPlotPanel, ViewAction } from '../../webview/figure/messages';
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
}

export interface ScriptRun {
  readonly language: Language;
  readonly script: Script;
  /** Where the script's relative paths start; unchanged when absent. */
  readonly workingDirectory?: string;
}

/** Each request, as the function that answers it. */
export interface Requests {
  /** Gives the result of the last command, and the status if the script called `exit`. */
  runScript(run: ScriptRun): { readonly result: string; readonly exitStatus?: number };
  /** Gives the ids of the file's objects. A file that is open and unchanged is not read again. */
  openFile(file: string): readonly number[];
  /** Reads a rewritten file again. Its items keep their ids, so their plots follow. */
  refreshFile(file: string): undefined;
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
  | { readonly type: 'output'; readonly stream: OutputStream; readonly text: string }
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
      readonly content: ToPlotPanel;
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
} as const;
