/** Decides in which window, and which of its zones, a `.pic` plot goes. */
import { UserError } from '../../../../language/errors';
import { didYouMean } from '../../../../language/suggest';
import type { Region, Size } from '../../../../webview/figure/figure';
import { channelsOf } from '../../../../webview/scene/colors';
import { defaultDisplay } from '../../../displays/default-display';
import {
  cellAt,
  gridOf,
  mergeSettings,
  type Cell,
  type Display,
  type PadDescription,
  type PadPlace,
  type PadSettings,
  type WindowDescription,
} from '../../../displays/description';
import { check } from '../../../displays/kinds';
import { isSolid } from '../../../displays/solidity';
import type { PlotWindow, Windows } from '../../../displays/windows';
import type { Item } from '../../../objects/store';
import type { CommandContext } from '../../context';
import type { Attributes } from './attributes';

/** A window whose zones are filled in turn, and how many plots it has been given. */
interface ZonedWindow {
  readonly window: PlotWindow;
  plots: number;
}

interface PlacedPad {
  readonly window: PlotWindow;
  readonly pad: PadDescription;
}

type Contents = Omit<PadDescription, keyof PadPlace>;

const USUAL_INSET: Region = { left: 0.5, right: 0.94, bottom: 0.48, top: 0.9 };
const STACK_WINDOW = 'stack';
/** The oldest plots leave the stack window to make room for more than these. */
const MOST_STACKED = 16;
const PALE_CHANNEL = 220;
const DARK_BACKING = '#303030';

/** piapp's insets were clear, so scripts draw them in white on dark images. */
function backingFor(color = 'ink'): string | undefined {
  const isPale = color !== 'ink' && channelsOf(color).every((channel) => channel >= PALE_CHANNEL);
  return isPale ? DARK_BACKING : undefined;
}

function nameOfPad({ name, displays }: PadDescription): string | undefined {
  return name ?? displays.at(0)?.item?.name;
}

export class Placement {
  /** What `setaxesatt` has set for later plots. */
  padDefaults: PadSettings = {};
  /** What `setdefafsz` has set. */
  fontShare?: number;
  private readonly windows: Windows;
  private zoned?: ZonedWindow;
  private last?: { readonly window: PlotWindow; readonly place: PadPlace };

  constructor({ windows }: CommandContext) {
    this.windows = windows;
    windows.onBeginRun(() => {
      this.padDefaults = {};
      this.fontShare = this.zoned = this.last = undefined;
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

  /** With no plot to draw over, `same` and `inset` take the next zone. */
  place(displays: readonly Display[], attributes: Attributes): void {
    const { place, style, padName: name, inset = USUAL_INSET } = attributes;
    if (place === 'nowhere') return;
    const host = place === 'same' || place === 'inset' ? this.hostFor(attributes) : undefined;
    if (host && place === 'same') {
      this.drawOver(host, displays, attributes);
      return;
    }
    const usual = {
      axes: { fontShare: this.fontShare },
      font: style.font,
      background: style.background ?? (host && backingFor(style.color)),
    };
    const settings = [this.padDefaults, attributes.pad].reduce(mergeSettings, usual);
    const contents = { name, settings, displays };
    if (host) this.fill(host.window, { ...host.pad, ...contents, inset });
    else if (place === 'win') this.fillNewWindow(gridOf([contents]));
    else if (place === 'stack') this.addToStack(contents);
    else this.fillNextZone(contents);
  }

  /** The pad last drawn in, which may be an inset. */
  lastPad(): PadDescription | undefined {
    const { current } = this.windows;
    const drawn = this.last?.window === current ? this.last : undefined;
    return (drawn && current?.padAt(drawn.place)) ?? current?.description.pads.at(-1);
  }

  changeLastPad(change: PadSettings): void {
    const pad = this.lastPad();
    if (!pad) throw new UserError('there is no plot to change; draw one first');
    this.windows.current?.setPad({ ...pad, settings: mergeSettings(pad.settings, change) });
  }

  /** The plot that `same` or `inset` draws over. Only its name leads to an inset. */
  hostFor({ target }: Attributes): PlacedPad | undefined {
    if (target !== undefined) return this.padNamed(target);
    const [window, last] = [this.windows.current, this.lastPad()];
    const cell: Cell | undefined = last && { column: last.column, row: last.row };
    const pad = cell && window?.padAt(cell);
    return window && pad && { window, pad };
  }

  /** Of several, the newest in the current window comes first. */
  private padNamed(name: string): PlacedPad {
    const windows = [...this.windows.all(), this.windows.current].filter(
      (window) => window !== undefined,
    );
    const placed = windows.flatMap((window) =>
      window.description.pads.map((pad) => ({ window, pad })),
    );
    const found = placed.findLast(({ pad }) => nameOfPad(pad) === name);
    if (found) return found;
    const names = placed.flatMap(({ pad }) => nameOfPad(pad) ?? []);
    throw new UserError(`no plot is called "${name}"${didYouMean(name, names)}`);
  }

  private drawOver(
    { window, pad }: PlacedPad,
    added: readonly Display[],
    attributes: Attributes,
  ): void {
    const displays = [...pad.displays, ...added];
    if (new Set(displays.map(isSolid)).size > 1) {
      throw new UserError('a 3-D plot and a flat one cannot share their axes; use inset instead');
    }
    const settings = mergeSettings(pad.settings, attributes.pad);
    this.fill(window, { ...pad, name: attributes.padName ?? pad.name, settings, displays });
  }

  private fill(window: PlotWindow, pad: PadDescription): void {
    window.setPad(pad);
    this.last = { window, place: pad };
    if (this.windows.current !== window || pad.displays.length === 1) this.windows.raise(window);
  }

  private fillNewWindow(description: WindowDescription, name?: string): void {
    this.windows.open(description, name);
    this.last = undefined;
  }

  private addToStack(contents: Contents): void {
    const former = this.windows
      .byName(STACK_WINDOW)
      ?.description.pads.filter(({ inset }) => !inset);
    this.fillNewWindow(gridOf([...(former ?? []), contents].slice(-MOST_STACKED)), STACK_WINDOW);
  }

  /** The user may have closed the window. */
  private openZones(): ZonedWindow | undefined {
    return this.zoned && this.windows.byId(this.zoned.window.id) && this.zoned;
  }

  /** After the last zone comes the first again. */
  private fillNextZone(contents: Contents): void {
    const zoned = this.openZones() ?? this.openWindow(1, 1);
    const { columns, rows } = zoned.window.description;
    this.fill(zoned.window, { ...contents, ...cellAt(zoned.plots++ % (columns * rows), columns) });
  }
}

export function showDisplay(
  display: Display,
  attributes: Attributes,
  context: CommandContext,
): void {
  const { seriesName: name } = attributes;
  const named = name === undefined ? display : { ...display, name };
  context.state(Placement).place([check(named, context)], attributes);
}

/** Shows an item in the way that suits its kind, unless the attributes say `nodisp`. */
export function displayItem(item: Item, attributes: Attributes, context: CommandContext): void {
  if (attributes.place === 'nowhere') return;
  showDisplay(defaultDisplay(item, attributes.style), attributes, context);
}
