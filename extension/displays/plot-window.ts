import type { Figure, Pad, Size } from '../../webview/figure/figure';
import type { Range, ViewAction } from '../../webview/figure/messages';
import type { Monitor } from '../compute/monitor';
import { composePad, titleOfPad } from './compose-pad';
import {
  mergeSettings,
  type PadDescription,
  type PadPlace,
  type PadSettings,
  type ResidualsDisplay,
  type WindowDescription,
} from './description';
import { withFormulas } from './formulas';
import { dataStamp, sourcesOf } from './sources';

const SINGLE_PAD_SIZE: Size = { width: 720, height: 520 };
const GRID_PAD_SIZE: Size = { width: 520, height: 390 };
const LARGEST_DEFAULT_SIDE = 4000;
/** Exports hold enough pixels of an image for print. */
const EXPORT_PIXEL_RATIO = 2;
/** Of the height of a pad, for the residuals of its fit. */
const STRIP_SHARE = 0.25;
const MOST_TITLES_IN_TAB = 3;

interface Surface {
  readonly size: Size;
  readonly pixelRatio: number;
}

/** What the mouse has changed in a pad. */
interface PadView {
  readonly zoom: PadSettings;
  readonly scales: PadSettings;
}

const UNTOUCHED: PadView = { zoom: {}, scales: {} };

/** One of the figure's pads: a pad of the description, or the strip under it. */
interface Part {
  readonly pad: PadDescription;
  readonly strip?: ResidualsDisplay;
}

function keyOf({ column, row, inset }: PadPlace): string {
  return [column, row, inset?.left, inset?.right, inset?.bottom, inset?.top].join();
}

function partsOf(pad: PadDescription): Part[] {
  const fit = pad.displays.findLast((display) => display.kind === 'fit');
  if (!fit?.style.residuals || fit.limits.length > 1 || pad.inset) return [{ pad }];
  return [{ pad }, { pad, strip: { kind: 'residuals', name: '', style: {}, fit } }];
}

function sizeWithin({ width, height }: Size, { inset }: PadPlace): Size {
  if (!inset) return { width, height };
  return { width: width * (inset.right - inset.left), height: height * (inset.top - inset.bottom) };
}

/** The window's own annotations lie on the last pad, which is on top. */
function padsOf({ pads, annotations = [] }: WindowDescription): readonly PadDescription[] {
  if (annotations.length === 0) return pads;
  const last = pads.at(-1) ?? { column: 0, row: 0, settings: {}, displays: [] };
  const settings = mergeSettings(last.settings, { annotations });
  return [...pads.slice(0, -1), { ...last, settings }];
}

function limitsOf(range: Range | undefined): PadSettings['x'] {
  if (!range?.every(Number.isFinite) || range[0] === range[1]) return undefined;
  return { min: Math.min(...range), max: Math.max(...range) };
}

function viewAfter(view: PadView, action: Exclude<ViewAction, { kind: 'resize' }>): PadView {
  switch (action.kind) {
    case 'zoom': {
      const zoom = { x: limitsOf(action.x), y: limitsOf(action.y) };
      return { ...view, zoom: mergeSettings(view.zoom, zoom) };
    }
    case 'reset-zoom':
      return { ...view, zoom: {} };
    case 'turn':
      return { ...view, zoom: { ...view.zoom, view: action.view } };
    case 'scale': {
      const scales = { [action.axis]: { scale: action.scale } };
      return { ...view, scales: mergeSettings(view.scales, scales) };
    }
  }
}

/** A grid of pads, with the zoom and the scales that its viewer has chosen. */
export class PlotWindow {
  /** Grows when the window should come to the front. */
  raiseCount = 0;
  private revision = 0;
  private readonly views = new Map<string, PadView>();
  private screen?: Surface;

  constructor(
    readonly id: number,
    private shown: WindowDescription,
  ) {}

  get description(): WindowDescription {
    return this.shown;
  }

  get title(): string {
    const titles = [...new Set(this.shown.pads.map(titleOfPad))].filter((title) => title !== '');
    if (titles.length > MOST_TITLES_IN_TAB) titles.splice(MOST_TITLES_IN_TAB, Infinity, '…');
    return this.shown.title || titles.join(', ') || `Plot ${this.id}`;
  }

  get exportSize(): Size {
    const { size, columns, rows } = this.shown;
    if (size) return size;
    if (columns * rows === 1) return SINGLE_PAD_SIZE;
    return {
      width: Math.min(LARGEST_DEFAULT_SIDE, columns * GRID_PAD_SIZE.width),
      height: Math.min(LARGEST_DEFAULT_SIDE, rows * GRID_PAD_SIZE.height),
    };
  }

  /** Replaces all that the window shows, and forgets the zoom. */
  show(description: WindowDescription): void {
    this.views.clear();
    this.update(description);
  }

  /** Changes what the window shows, and keeps the zoom. */
  update(description: WindowDescription): void {
    this.shown = description;
    this.revision++;
  }

  padAt(place: PadPlace): PadDescription | undefined {
    return this.shown.pads.find((pad) => keyOf(pad) === keyOf(place));
  }

  /** Fills a place. If the pad now starts with another display, its zoom and its insets go. */
  setPad(pad: PadDescription): void {
    const former = this.padAt(pad);
    const isNew = former?.displays[0] !== pad.displays[0];
    if (isNew) this.views.delete(keyOf(pad));
    const liesOnIt = ({ column, row, inset }: PadPlace): boolean =>
      inset !== undefined && !pad.inset && column === pad.column && row === pad.row;
    const pads = this.shown.pads.filter((other) => !(isNew && liesOnIt(other)));
    this.update({
      ...this.shown,
      pads: former ? pads.with(pads.indexOf(former), pad) : [...pads, pad],
    });
  }

  apply(action: ViewAction): void {
    if (action.kind === 'resize') {
      const { size, pixelRatio } = action;
      if (!(size.width > 0 && size.height > 0 && pixelRatio > 0)) return;
      this.screen = { size, pixelRatio };
    } else {
      // The panel may still show a pad that a script has since removed.
      const part = this.parts().at(action.pad);
      if (!part) return;
      // A strip shares only its x axis with the pad above.
      if (part.strip && action.kind === 'scale' && action.axis !== 'x') return;
      const shared = part.strip && action.kind === 'zoom' ? { ...action, y: undefined } : action;
      this.views.set(keyOf(part.pad), viewAfter(this.viewOf(part.pad), shared));
    }
    this.revision++;
  }

  /** Cheap, and differs whenever the figure would. */
  stamp(): string {
    const displays = this.shown.pads.flatMap((pad) => pad.displays);
    const titles = displays.flatMap(sourcesOf).map((item) => item.title);
    return JSON.stringify([this.revision, displays.map(dataStamp), titles]);
  }

  figure(monitor: Monitor, purpose: 'screen' | 'export', wanted: Partial<Surface> = {}): Figure {
    const { heading, columns, rows } = this.shown;
    const paper = {
      size: wanted.size ?? this.exportSize,
      pixelRatio: wanted.pixelRatio ?? EXPORT_PIXEL_RATIO,
    };
    const { size, pixelRatio } = (purpose === 'screen' && this.screen) || paper;
    const cellSize = { width: size.width / columns, height: size.height / rows };
    const pads = this.parts().map(({ pad, strip }): Pad => {
      const { zoom, scales } = this.viewOf(pad);
      const settings = [scales, zoom].reduce(mergeSettings, pad.settings);
      const surface = { size: sizeWithin(cellSize, pad), pixelRatio, monitor };
      if (!strip) return composePad({ ...pad, settings }, surface);
      const { x, axes, font, background } = settings;
      const below = { ...pad, settings: { x, axes, font, background }, displays: [strip] };
      return { ...composePad(below, surface), strip: STRIP_SHARE };
    });
    return withFormulas({ title: heading, size: paper.size, columns, rows, pads });
  }

  private parts(): Part[] {
    return padsOf(this.shown).flatMap(partsOf);
  }

  private viewOf(place: PadPlace): PadView {
    return this.views.get(keyOf(place)) ?? UNTOUCHED;
  }
}
