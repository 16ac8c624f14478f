import type { Monitor } from '../compute/monitor';
import { pathOf, type Item, type Store } from '../objects/store';
import { columnDisplay, defaultWindow } from './default-display';
import { singlePad, type WindowDescription } from './description';
import { PlotWindow } from './plot-window';

export type { PlotWindow };

/** Why a window exists, which decides when it is used again. */
interface Purpose {
  /** The script whose run opened it. */
  readonly script?: string;
  /** What a script calls it. */
  readonly name?: string;
  /** What was clicked to open it. */
  readonly browsed?: { readonly item: Item; readonly path: string; readonly column?: string };
}

/** The plot windows of a session. */
export class Windows {
  /** The window that was last drawn into, which `export` saves. */
  current?: PlotWindow;
  /** The file of the whole script that is running. */
  runningScript?: string;
  private lastId = 0;
  private readonly purposes = new Map<PlotWindow, Purpose>();
  /** The windows of the running script's last run that it has not yet drawn again. */
  private spare: PlotWindow[] = [];
  private readonly runListeners: ((scriptFile: string) => void)[] = [];
  private readonly endListeners: (() => void)[] = [];

  constructor(private readonly store: Store) {}

  all(): PlotWindow[] {
    return [...this.purposes.keys()];
  }

  byId(id: number): PlotWindow | undefined {
    return this.all().find((window) => window.id === id);
  }

  byName(name: string): PlotWindow | undefined {
    return this.find((purpose) => purpose.name === name);
  }

  names(): string[] {
    return [...this.purposes.values()].flatMap(({ name }) => name ?? []);
  }

  /** A window for a script to draw in. One that already has the name is used again. */
  open(description: WindowDescription, name?: string): PlotWindow {
    const named = name === undefined ? undefined : this.byName(name);
    const purpose = { script: this.runningScript, name };
    return this.fill(named ?? this.spare.shift(), description, purpose);
  }

  showItem(item: Item, monitor: Monitor): PlotWindow {
    return this.browse(item, undefined, () => defaultWindow(item, this.store, monitor));
  }

  showColumn(item: Item, column: string, monitor: Monitor): PlotWindow {
    return this.browse(item, column, () => singlePad([columnDisplay(item, column, monitor)]));
  }

  /** Brings a window to the front, and makes it the current one. */
  raise(window: PlotWindow): PlotWindow {
    window.raiseCount++;
    // A click during a run must not change what the script draws over, or exports.
    const isClickDuringRun = this.runningScript !== undefined && this.purposes.get(window)?.browsed;
    if (!isClickDuringRun) this.current = window;
    return window;
  }

  close(id: number): void {
    const window = this.byId(id);
    if (!window) return;
    this.purposes.delete(window);
    this.spare = this.spare.filter((each) => each !== window);
    if (this.current === window) this.current = undefined;
  }

  /** Spare windows stay until the run ends, so that a script that starts with this keeps its tabs. */
  closeAll(): void {
    for (const window of this.all()) if (!this.spare.includes(window)) this.close(window.id);
  }

  /** From now on, new windows take the places of those that this script opened last time. */
  beginRun(scriptFile: string): void {
    this.runningScript = scriptFile;
    this.current = undefined;
    this.spare = this.all().filter((window) => this.purposes.get(window)?.script === scriptFile);
    for (const window of this.spare) this.purposes.set(window, { script: scriptFile });
    for (const listener of this.runListeners) listener(scriptFile);
  }

  /** Closes the windows of the script's last run that this run did not need. */
  endRun(): void {
    for (const { id } of this.spare) this.close(id);
    this.runningScript = undefined;
    for (const listener of this.endListeners) listener();
  }

  /** For commands that have something to finish, such as a file of several pages. */
  onEndRun(listener: () => void): void {
    this.endListeners.push(listener);
  }

  /** For commands whose state must not leak from one run into the next. */
  onBeginRun(listener: (scriptFile: string) => void): void {
    this.runListeners.push(listener);
  }

  private browse(
    item: Item,
    column: string | undefined,
    describe: () => WindowDescription,
  ): PlotWindow {
    const shown = this.find(({ browsed }) => browsed?.item === item && browsed.column === column);
    if (shown) return this.raise(shown);
    const description = describe();
    // A file that was opened again has new items at the old paths.
    const path = pathOf(item);
    const outdated = this.find(
      ({ browsed }) =>
        browsed?.path === path &&
        browsed.column === column &&
        this.store.find(path) !== browsed.item,
    );
    return this.fill(outdated, description, { browsed: { item, path, column } });
  }

  private find(fits: (purpose: Purpose) => boolean): PlotWindow | undefined {
    return [...this.purposes].find(([, purpose]) => fits(purpose))?.[0];
  }

  private fill(
    reused: PlotWindow | undefined,
    description: WindowDescription,
    purpose: Purpose,
  ): PlotWindow {
    const window = reused ?? new PlotWindow(++this.lastId, description);
    window.show(description);
    this.purposes.set(window, purpose);
    return this.raise(window);
  }
}
