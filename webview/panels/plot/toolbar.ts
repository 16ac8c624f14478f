import type { Scale } from '../../figure/figure';
import type { ExportFormat } from '../../figure/messages';
import type { PadLimits } from '../../scene/pad-limits';
import { createButton, createToggle, type Control, type Toggle } from '../controls';

export interface ToolbarListener {
  setScale(axis: keyof PadLimits, scale: Scale): void;
  resetZoom(): void;
  copy(): void;
  exportAs(format: ExportFormat): void;
}

const AXES = [
  ['x', 'x'],
  ['y', 'y'],
  ['z', 'z'],
  ['color', 'colour'],
] as const;

const COMMON_FORMATS = ['svg', 'png', 'pdf'] as const;
const OTHER_FORMATS = [
  ['eps', 'EPS', 'Save the figure as Encapsulated PostScript'],
  ['ps', 'PostScript', 'Save the figure as a PostScript page'],
  ['csv', 'Numbers as CSV', 'Save the plotted numbers'],
  ['rgb', 'RGB pixels', 'Save the bare pixels of the figure'],
] as const;

function groupOf(controls: readonly Control[]): HTMLElement {
  const group = document.createElement('div');
  group.append(...controls.map(({ element }) => element));
  return group;
}

function createExportMenu(listener: ToolbarListener): HTMLElement {
  const menu = groupOf(
    OTHER_FORMATS.map(([format, label, tooltip]) =>
      createButton({ id: `export-${format}`, label, tooltip }, () => {
        menu.hidePopover();
        listener.exportAs(format);
      }),
    ),
  );
  menu.id = 'export-menu';
  menu.popover = 'auto';
  return menu;
}

function createButtons(listener: ToolbarListener, menu: HTMLElement): Control[] {
  const reset = {
    id: 'reset-zoom',
    label: 'Reset zoom',
    tooltip: 'Show all of the active pad (or double-click it)',
  };
  const copy = {
    id: 'copy',
    label: 'Copy',
    tooltip: 'Copy the figure as a picture, dark on white',
  };
  const exports = COMMON_FORMATS.map((format) => {
    const label = format.toUpperCase();
    const tooltip = `Save the figure as ${label}, dark on white`;
    const button = createButton({ id: `export-${format}`, label, tooltip }, () =>
      listener.exportAs(format),
    );
    button.element.setAttribute('aria-label', `Export ${label}`);
    return button;
  });
  const more = createButton(
    { id: 'export-more', label: 'More…', tooltip: 'Save in another format' },
    () => {
      menu.style.top = `${more.element.getBoundingClientRect().bottom}px`;
      menu.showPopover();
    },
  );
  return [
    createButton(reset, () => listener.resetZoom()),
    createButton(copy, () => listener.copy()),
    ...exports,
    more,
  ];
}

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
    const menu = createExportMenu(listener);
    this.buttons = createButtons(listener, menu);
    this.element.id = 'toolbar';
    this.element.role = 'group';
    this.element.ariaLabel = 'Plot controls';
    this.element.append(groupOf([...this.toggles.values()]), groupOf(this.buttons), menu);
    this.show(undefined);
  }

  /** Shows the scales of the active pad. Without one, there is nothing to act on. */
  show(limits: PadLimits | undefined, hasDepth = false): void {
    for (const [axis, toggle] of this.toggles) {
      toggle.setEnabled(limits?.[axis] !== undefined);
      toggle.setChecked(limits?.[axis]?.scale === 'log');
    }
    this.element.classList.toggle('has-depth', hasDepth);
    for (const button of this.buttons) button.setEnabled(limits !== undefined);
  }
}
