import type { Figure, Size } from '../../webview/figure/figure';
import type { Range, ViewAction } from '../../webview/figure/messages';
import type { Monitor } from '../compute/monitor';
import { composePad, titleOfPad } from './compose-pad';
import {
  mergeSettings,
  type Cell,
  type PadDescription,
  type PadSettings,
  type WindowDescription,
} from './description';
import { dataStamp, sourcesOf } from './sources';

const SINGLE_PAD_SIZE: Size = { width: 720, height: 520 };
const GRID_PAD_SIZE: Size = { width: 520, height: 390 };
const LARGEST_DEFAULT_SIDE = 4000;
/** Exports hold enough pixels of an image for print. */
const EXPORT_PIXEL_RATIO = 2;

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

function keyOf({ column, row }: Cell): string {
  return `${column},${row}`;
}

function exportSize({ size, columns, rows }: WindowDescription): Size {
  if (size) return size;
  if (columns * rows === 1) return SINGLE_PAD_SIZE;
  return {
    width: Math.min(LARGEST_DEFAULT_SIDE, columns * GRID_PAD_SIZE.width),
    height: Math.min(LARGEST_DEFAULT_SIDE, rows * GRID_PAD_SIZE.height),
  };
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
    const { title, pads } = this.shown;
    return title || (pads.length > 0 && titleOfPad(pads[0])) || `Plot ${this.id}`;
  }

  /** Replaces all that the window shows, and forgets the zoom. */
  show(description: WindowDescription): void {
    this.shown = description;
    this.views.clear();
    this.revision++;
  }

  padAt(cell: Cell): PadDescription | undefined {
    return this.shown.pads.find((pad) => keyOf(pad) === keyOf(cell));
  }

  /** Fills a cell. The zoom stays only if the pad still starts with the same display. */
  setPad(pad: PadDescription): void {
    const { pads } = this.shown;
    const former = this.padAt(pad);
    if (former?.displays[0] !== pad.displays[0]) this.views.delete(keyOf(pad));
    const changed = former ? pads.with(pads.indexOf(former), pad) : [...pads, pad];
    this.shown = { ...this.shown, pads: changed };
    this.revision++;
  }

  apply(action: ViewAction): void {
    if (action.kind === 'resize') {
      const { size, pixelRatio } = action;
      if (!(size.width > 0 && size.height > 0 && pixelRatio > 0)) return;
      this.screen = { size, pixelRatio };
    } else {
      // The panel may still show a pad that a script has since removed.
      const pad = this.shown.pads.at(action.pad);
      if (!pad) return;
      this.views.set(keyOf(pad), viewAfter(this.viewOf(pad), action));
    }
    this.revision++;
  }

  /** Cheap, and differs whenever the figure would. */
  stamp(): string {
    const displays = this.shown.pads.flatMap((pad) => pad.displays);
    const titles = displays.flatMap(sourcesOf).map((item) => item.title);
    return JSON.stringify([this.revision, displays.map(dataStamp), titles]);
  }

  figure(monitor: Monitor, purpose: 'screen' | 'export'): Figure {
    const { heading, columns, rows } = this.shown;
    const paper = { size: exportSize(this.shown), pixelRatio: EXPORT_PIXEL_RATIO };
    const { size, pixelRatio } = (purpose === 'screen' && this.screen) || paper;
    const padSize = { width: size.width / columns, height: size.height / rows };
    const pads = this.shown.pads.map((pad) => {
      const { zoom, scales } = this.viewOf(pad);
      const settings = [scales, zoom].reduce(mergeSettings, pad.settings);
      return composePad({ ...pad, settings }, { size: padSize, pixelRatio, monitor });
    });
    return { title: heading, size: paper.size, columns, rows, pads };
  }

  private viewOf(cell: Cell): PadView {
    return this.views.get(keyOf(cell)) ?? UNTOUCHED;
  }
}
