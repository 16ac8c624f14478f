/** The names that `-window` gives, and how strictly they are checked. */
import { UserError } from '../../../../language/errors';
import { didYouMean } from '../../../../language/suggest';
import type { WindowDescription } from '../../../displays/description';
import type { PlotWindow } from '../../../displays/windows';
import type { CommandContext } from '../../context';

export class WindowNames {
  /** What `hs::window_names_distinct` has chosen. */
  isChecked?: boolean;
  private lastName?: string;
  /** A window of an earlier run never stands in the way of a name. */
  private opened = new WeakSet<PlotWindow>();

  constructor(private readonly context: CommandContext) {
    context.windows.onBeginRun(() => {
      this.isChecked = this.lastName = undefined;
      this.opened = new WeakSet();
    });
  }

  open(description: WindowDescription, name: string | undefined): PlotWindow {
    const { windows } = this.context;
    const namesake = name ? windows.byName(name) : undefined;
    if (namesake && this.opened.has(namesake) && this.isStrict()) {
      throw new UserError(
        `a window named "${name}" is open already; close it, or call hs::window_names_distinct 0`,
      );
    }
    const window = windows.open(description, name || undefined);
    this.opened.add(window);
    this.lastName = name || this.lastName;
    return window;
  }

  require(name: string): PlotWindow {
    const window = this.context.windows.byName(name);
    if (!window) throw new UserError(this.absenceOf(name));
    return window;
  }

  /**
   * By default the window that was named last, or else the one last drawn in. Unless names are
   * checked, a missing one gives only a warning.
   */
  find(name = this.lastName): PlotWindow | undefined {
    const { windows } = this.context;
    if (name === undefined) {
      if (windows.current) return windows.current;
      throw new UserError('there is no window to draw in; show a plot first');
    }
    if (windows.byName(name) || this.isStrict()) return this.require(name);
    this.context.notice(`warning: ${this.absenceOf(name)}`);
    return undefined;
  }

  /** In the console, where windows are also closed by hand, names are not checked by default. */
  private isStrict(): boolean {
    return this.isChecked ?? this.context.windows.runningScript !== undefined;
  }

  private absenceOf(name: string): string {
    return `no window is named "${name}"${didYouMean(name, this.context.windows.names())}`;
  }
}
