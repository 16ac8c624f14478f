/** Decides in which window, and which of its zones, a `.pic` plot goes. */
import { UserError } from '../../../../language/errors';
import type { Size } from '../../../../webview/figure/figure';
import { defaultDisplay } from '../../../displays/default-display';
import {
  mergeSettings,
  singlePad,
  type Display,
  type PadDescription,
  type PadSettings,
} from '../../../displays/description';
import { check } from '../../../displays/kinds';
import type { PlotWindow, Windows } from '../../../displays/windows';
import type { Item } from '../../../objects/store';
import type { CommandContext } from '../../context';
import type { Attributes } from './attributes';

/** A window whose zones are filled in turn, and how many plots it has been given. */
interface ZonedWindow {
  readonly window: PlotWindow;
  plots: number;
}

export class Placement {
  /** What `setaxesatt` has set for later plots. */
  padDefaults: PadSettings = {};
  private readonly windows: Windows;
  private zoned?: ZonedWindow;

  constructor({ windows }: CommandContext) {
    this.windows = windows;
    windows.onBeginRun(() => {
      this.padDefaults = {};
      this.zoned = undefined;
    });
  }

  openWindow(columns: number, rows: number, size?: Size): ZonedWindow {
    this.zoned = { window: this.windows.open({ columns, rows, size, pads: [] }), plots: 0 };
    return this.zoned;
  }

  divideWindow(columns: number, rows: number): void {
    const { window } = this.openZones() ?? this.openWindow(columns, rows);
    window.show({ columns, rows, size: window.description.size, pads: [] });
    this.zoned = { window, plots: 0 };
    this.windows.raise(window);
  }

  place(display: Display, { place, pad }: Attributes): void {
    if (place === 'nowhere') return;
    const settings = mergeSettings(this.padDefaults, pad);
    if (place === 'win') this.windows.open(singlePad([display], settings));
    else if (place === 'same' && this.lastPad()) this.changeLastPad(pad, [display]);
    else this.fillNextZone(display, settings);
  }

  changeLastPad(change: PadSettings, added: readonly Display[] = []): void {
    const pad = this.lastPad();
    if (!pad) throw new UserError('there is no plot to change; draw one first');
    this.windows.current?.setPad({
      ...pad,
      settings: mergeSettings(pad.settings, change),
      displays: [...pad.displays, ...added],
    });
  }

  private lastPad(): PadDescription | undefined {
    const { current } = this.windows;
    const pads = current?.description.pads ?? [];
    if (!this.zoned || this.zoned.window !== current) return pads.at(-1);
    return pads[(this.zoned.plots - 1) % pads.length];
  }

  /** The user may have closed the window. */
  private openZones(): ZonedWindow | undefined {
    return this.zoned && this.windows.byId(this.zoned.window.id) && this.zoned;
  }

  /** After the last zone comes the first again. */
  private fillNextZone(display: Display, settings: PadSettings): void {
    const zoned = this.openZones() ?? this.openWindow(1, 1);
    const { columns, rows } = zoned.window.description;
    const zone = zoned.plots++ % (columns * rows);
    const cell = { column: zone % columns, row: Math.floor(zone / columns) };
    zoned.window.setPad({ ...cell, settings, displays: [display] });
    this.windows.raise(zoned.window);
  }
}

export function showDisplay(
  display: Display,
  attributes: Attributes,
  context: CommandContext,
): void {
  context.state(Placement).place(check(display, context), attributes);
}

/** Shows an item in the way that suits its kind, unless the attributes say `nodisp`. */
export function displayItem(item: Item, attributes: Attributes, context: CommandContext): void {
  if (attributes.place === 'nowhere') return;
  showDisplay(defaultDisplay(item, attributes.style), attributes, context);
}
