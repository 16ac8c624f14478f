/** One pad on screen. uPlot has the scales, the cursor and the drag; the scene has all that is drawn. */
import uPlot from 'uplot';
import type { ViewAngles } from '../../figure/figure';
import type { Range } from '../../figure/messages';
import { paintCanvas } from '../../output/canvas';
import type { PadScene } from '../../scene';
import type { Limits } from '../../scene/axes/ruler';
import { describePad, readOut } from '../../scene/describe';
import { heightOf, widthOf, type Rectangle } from '../../scene/geometry';
import { USUAL_VIEW } from '../../scene/solid/camera';
import { allowTurning } from './turning';

export interface PadListener {
  activate(): void;
  zoom(ranges: { x?: Range; y?: Range }): void;
  resetZoom(): void;
  turn(view: ViewAngles, isFinal: boolean): void;
  /** The values under the cursor; none once it has left. */
  point(readings: readonly string[]): void;
}

/** In pixels: a shorter drag is a click, and a thinner box zooms along one axis only. */
const SHORTEST_DRAG = 5;
const THINNEST_BOX = 14;
const UPLOT_SCALES = { linear: 1, log: 3 } as const;

/** A canvas is blurred unless its sides lie between device pixels. */
function onDevicePixels({ left, top, right, bottom }: Rectangle): Rectangle {
  const snap = (position: number): number =>
    Math.round(position * devicePixelRatio) / devicePixelRatio;
  return { left: snap(left), top: snap(top), right: snap(right), bottom: snap(bottom) };
}

/** What uPlot cannot change once a plot is made. */
function fixedPartOf({ limits: { x, y, z } }: PadScene): string {
  return [x.scale, x.reversed, y.scale, y.reversed, z !== undefined].join();
}

export class PadView {
  readonly element = document.createElement('div');
  private plot: uPlot;
  private hasCursor = false;

  constructor(
    private scene: PadScene,
    index: number,
    private readonly listener: PadListener,
  ) {
    const { element } = this;
    element.className = 'pad';
    element.role = 'img';
    element.tabIndex = 0;
    element.dataset.pad = String(index);
    element.addEventListener('pointerdown', () => listener.activate());
    element.addEventListener('focus', () => listener.activate());
    element.addEventListener('dblclick', () => this.view() && listener.resetZoom());
    allowTurning(element, {
      view: () => this.view(),
      turn: (view, isFinal) => listener.turn(view, isFinal),
    });
    this.plot = this.createPlot();
    this.updateElement();
  }

  /** uPlot repaints before the browser's next frame, so no blank pad is ever seen. */
  update(scene: PadScene): void {
    const isSameKind = fixedPartOf(scene) === fixedPartOf(this.scene);
    this.scene = scene;
    if (isSameKind) {
      this.plot.batch(() => {
        this.plot.setSize(this.size());
        for (const axis of ['x', 'y'] as const) {
          const { min, max } = scene.limits[axis];
          this.plot.setScale(axis, { min, max });
        }
      });
    } else {
      this.plot.destroy();
      this.plot = this.createPlot();
    }
    this.updateElement();
    this.reportCursor(this.plot);
  }

  setActive(isActive: boolean): void {
    this.element.dataset.active = String(isActive);
  }

  remove(): void {
    this.plot.destroy();
    this.element.remove();
    if (this.hasCursor) this.listener.point([]);
  }

  /** Undefined if the pad is flat. */
  private view(): ViewAngles | undefined {
    return this.scene.limits.z && (this.scene.pad.view ?? USUAL_VIEW);
  }

  private bounds(): Rectangle {
    return onDevicePixels(this.scene.bounds);
  }

  private size(): { width: number; height: number } {
    return { width: widthOf(this.bounds()), height: heightOf(this.bounds()) };
  }

  private updateElement(): void {
    const { element } = this;
    const { pad, limits } = this.scene;
    element.style.left = `${this.bounds().left}px`;
    element.style.top = `${this.bounds().top}px`;
    element.ariaLabel = describePad(pad);
    element.dataset.layers = pad.layers.map(({ kind }) => kind).join(' ');
    element.classList.toggle('inset', pad.inset !== undefined);
    element.classList.toggle('solid', limits.z !== undefined);
    for (const axis of ['x', 'y', 'z', 'color'] as const) {
      for (const part of ['min', 'max', 'scale'] as const) {
        const value = limits[axis]?.[part];
        if (value === undefined) element.removeAttribute(`data-${axis}-${part}`);
        else element.setAttribute(`data-${axis}-${part}`, String(value));
      }
    }
  }

  private scaleOptions(axis: 'x' | 'y'): uPlot.Scale {
    const limits = (): Limits => this.scene.limits[axis];
    return {
      time: false,
      distr: UPLOT_SCALES[limits().scale],
      dir: limits().reversed ? -1 : 1,
      range: () => [limits().min, limits().max],
    };
  }

  private createPlot(): uPlot {
    const margin = (side: keyof Rectangle) => () =>
      Math.abs(this.scene.viewport.frame[side] - this.bounds()[side]);
    const options: uPlot.Options = {
      ...this.size(),
      padding: [margin('top'), margin('right'), margin('bottom'), margin('left')],
      scales: { x: this.scaleOptions('x'), y: this.scaleOptions('y') },
      series: [{}, { scale: 'y' }],
      axes: [{ show: false }, { show: false }],
      legend: { show: false },
      cursor: {
        show: !this.view(),
        points: { show: false },
        drag: { x: true, y: true, dist: SHORTEST_DRAG, uni: THINNEST_BOX, setScale: false },
        bind: {
          dblclick: () => () => {
            this.listener.resetZoom();
            return null;
          },
        },
      },
      hooks: {
        draw: [({ ctx }) => this.paint(ctx)],
        setCursor: [(plot) => this.reportCursor(plot)],
        setSelect: [(plot) => this.zoomToSelection(plot)],
      },
    };
    return new uPlot(options, [[], []], this.element);
  }

  private paint(context: CanvasRenderingContext2D): void {
    const { left, top } = this.bounds();
    paintCanvas(context, [this.scene.mark], { x: left, y: top }, devicePixelRatio);
  }

  private reportCursor({ cursor: { left = -1, top = -1 } }: uPlot): void {
    const { pad, viewport } = this.scene;
    const hadCursor = this.hasCursor;
    this.hasCursor = left >= 0 && top >= 0 && !this.view();
    const pointer = { x: viewport.frame.left + left, y: viewport.frame.top + top };
    if (this.hasCursor) this.listener.point(readOut(pad, viewport, pointer));
    else if (hadCursor) this.listener.point([]);
  }

  private zoomToSelection(plot: uPlot): void {
    const { left, top, width, height } = plot.select;
    const { frame } = this.scene.viewport;
    function rangeOf(
      axis: 'x' | 'y',
      start: number,
      length: number,
      whole: number,
    ): Range | undefined {
      if (length >= whole - 1) return undefined;
      const ends = [plot.posToVal(start, axis), plot.posToVal(start + length, axis)];
      return [Math.min(...ends), Math.max(...ends)];
    }
    const x = rangeOf('x', left, width, widthOf(frame));
    const y = rangeOf('y', top, height, heightOf(frame));
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (Math.min(width, height) >= SHORTEST_DRAG && (x ?? y)) this.listener.zoom({ x, y });
  }
}
