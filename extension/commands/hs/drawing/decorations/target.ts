/** The pad that a decoration goes on, and the history that `hs::undo` walks back. */
import type { ValuesOf } from '../../../../../language/command';
import { UserError } from '../../../../../language/errors';
import { integer, optional, text } from '../../../../../language/parameters';
import type { Annotation } from '../../../../../webview/figure/annotations';
import type { Cell, PadDescription } from '../../../../displays/description';
import type { PlotWindow } from '../../../../displays/windows';
import type { CommandContext } from '../../../context';
import { WindowNames } from '../window-names';

const MOST_UNDONE = 100;

export const TARGET_OPTIONS = {
  window: optional(text('The name of the window; by default, the one that was named last.')),
  row: optional(integer('The row of a multiplot, from 0.', { min: 0 }), 0),
  column: optional(integer('The column of a multiplot, from 0.', { min: 0 }), 0),
};

export class Target {
  constructor(
    private readonly window: PlotWindow,
    private readonly cell: Cell,
  ) {
    const { columns, rows } = window.description;
    if (cell.column >= columns || cell.row >= rows) {
      throw new UserError(`the window has no such cell: it is ${columns} wide and ${rows} high`);
    }
  }

  /** Undefined, after a warning, if the window is missing and names are not checked. */
  static of(
    { window: name, column, row }: ValuesOf<typeof TARGET_OPTIONS>,
    context: CommandContext,
  ): Target | undefined {
    const window = context.state(WindowNames).find(name || undefined);
    return window && new Target(window, { column, row });
  }

  get annotations(): readonly Annotation[] {
    return this.pad.settings.annotations ?? [];
  }

  add(annotation: Annotation): void {
    this.set([...this.annotations, annotation]);
  }

  remove(isUnwanted: (annotation: Annotation) => boolean): void {
    this.set(this.annotations.filter((annotation) => !isUnwanted(annotation)));
  }

  redraw(): void {
    this.set(this.annotations);
  }

  /** An empty cell of a multiplot can be written in too. */
  private get pad(): PadDescription {
    return this.window.padAt(this.cell) ?? { ...this.cell, settings: {}, displays: [] };
  }

  private set(annotations: readonly Annotation[]): void {
    const { pad } = this;
    this.window.setPad({ ...pad, settings: { ...pad.settings, annotations } });
  }
}

export class History {
  private steps: { target: Target; annotation: Annotation }[] = [];

  constructor({ windows }: CommandContext) {
    windows.onBeginRun(() => (this.steps = []));
  }

  add(target: Target, annotation: Annotation): void {
    target.add(annotation);
    this.steps = [...this.steps.slice(1 - MOST_UNDONE), { target, annotation }];
  }

  /** Whether there was anything left to remove. */
  undo(): boolean {
    for (let step = this.steps.pop(); step; step = this.steps.pop()) {
      const { target, annotation } = step;
      if (!target.annotations.includes(annotation)) continue;
      target.remove((each) => each === annotation);
      return true;
    }
    return false;
  }
}
