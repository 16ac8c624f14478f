import type { Scale } from '../../figure/figure';
import type { PadLimits } from '../../scene/pad-limits';
import { createButton, createToggle, type Control, type Toggle } from '../controls';

export interface ToolbarListener {
  setScale(axis: keyof PadLimits, scale: Scale): void;
  resetZoom(): void;
  exportAs(format: 'svg' | 'png'): void;
}

const AXES = [
  ['x', 'x'],
  ['y', 'y'],
  ['color', 'colour'],
] as const;

export class Toolbar {
  readonly element = document.createElement('div');
  private readonly toggles = new Map<keyof PadLimits, Toggle>();
  private readonly buttons: Control[];

  constructor(listener: ToolbarListener) {
    for (const [axis, name] of AXES) {
      const naming = {
        id: `log-${axis}`,
        label: `Log ${name}`,
        tooltip: `Logarithmic ${name} scale on the active pad`,
      };
      this.toggles.set(
        axis,
        createToggle(naming, (isLog) => listener.setScale(axis, isLog ? 'log' : 'linear')),
      );
    }
    const reset = {
      id: 'reset-zoom',
      label: 'Reset zoom',
      tooltip: 'Show all of the active pad (or double-click it)',
    };
    this.buttons = [
      createButton(reset, () => listener.resetZoom()),
      ...(['svg', 'png'] as const).map((format) => {
        const name = format.toUpperCase();
        const naming = {
          id: `export-${format}`,
          label: `Export ${name}`,
          tooltip: `Save the figure as ${name}, dark on white`,
        };
        return createButton(naming, () => listener.exportAs(format));
      }),
    ];
    this.element.id = 'toolbar';
    this.element.role = 'group';
    this.element.ariaLabel = 'Plot controls';
    for (const controls of [[...this.toggles.values()], this.buttons]) {
      const group = document.createElement('div');
      group.append(...controls.map(({ element }) => element));
      this.element.append(group);
    }
    this.show(undefined);
  }

  /** Shows the scales of the active pad. Without one, there is nothing to act on. */
  show(limits: PadLimits | undefined): void {
    for (const [axis, toggle] of this.toggles) {
      toggle.setEnabled(limits?.[axis] !== undefined);
      toggle.setChecked(limits?.[axis]?.scale === 'log');
    }
    for (const button of this.buttons) button.setEnabled(limits !== undefined);
  }
}
