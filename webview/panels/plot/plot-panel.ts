import type { Figure, ViewAngles } from '../../figure/figure';
import type { FromPlotPanel, ToPlotPanel, ViewAction } from '../../figure/messages';
import { buildScene, type FigureScene } from '../../scene';
import { isDark } from '../../scene/colors';
import type { Theme } from '../../scene/theme';
import { currentTheme } from '../surroundings';
import { copyFigure } from './copy';
import { FigureView } from './figure-view';
import { preview, routed } from './preview';
import { Toolbar } from './toolbar';

/** While a panel is dragged to a new size it redraws by itself; the engine hears of the last size. */
const RESIZE_PAUSE_MILLISECONDS = 120;
const HINTS = {
  flat: 'Drag to zoom, double-click to reset.',
  solid: 'Drag to turn, double-click to reset.',
};

export class PlotPanel {
  private readonly readOut = document.createElement('output');
  private readonly fault = document.createElement('p');
  private readonly toolbar = new Toolbar({
    setScale: (axis, scale) => this.act({ kind: 'scale', pad: this.activePad, axis, scale }),
    resetZoom: () => this.act({ kind: 'reset-zoom', pad: this.activePad }),
    copy: () => void this.copy(),
    exportAs: (format) => this.send({ type: 'export', format }),
  });
  private readonly view = new FigureView((pad) => ({
    activate: () => this.activate(pad),
    zoom: (ranges) => this.act({ kind: 'zoom', pad, ...ranges }),
    resetZoom: () => this.act({ kind: 'reset-zoom', pad }),
    turn: (view, isFinal) => this.turn(pad, view, isFinal),
    point: (readings) => (this.readOut.textContent = readings.join('  ·  ')),
  }));

  private figure?: Figure;
  private scene?: FigureScene;
  /** A drag that the engine has not yet heard of. It outlasts the figures that arrive meanwhile. */
  private turning?: ViewAction;
  /** Sent, but not yet confirmed: a figure that was already on its way must not undo them. */
  private readonly unconfirmed: ViewAction[] = [];
  private activePad = 0;
  private figuresReceived = 0;
  private isDrawPending = false;
  private resizeTimer?: number;

  constructor(private readonly send: (message: FromPlotPanel) => void) {
    this.readOut.id = 'read-out';
    this.readOut.ariaLabel = 'Values under the cursor';
    this.fault.id = 'fault';
    this.fault.role = 'alert';
    this.fault.hidden = true;
    this.view.element.append(this.fault);
    document.body.append(this.toolbar.element, this.view.element, this.readOut);
    new ResizeObserver(() => this.resized()).observe(this.view.element);
  }

  receive(message: ToPlotPanel): void {
    if (message.type === 'view-applied') {
      this.unconfirmed.shift();
      return;
    }
    if (message.type === 'figure') {
      this.figure = this.unconfirmed.reduce(preview, message.figure);
      this.figuresReceived++;
      this.fault.hidden = true;
    } else if (message.type === 'fault') this.showFault(message.message);
    this.redraw();
  }

  /** Draws at most once a frame, however fast a script sends figures. */
  redraw(): void {
    if (this.isDrawPending) return;
    this.isDrawPending = true;
    requestAnimationFrame(() => {
      this.isDrawPending = false;
      this.draw();
    });
  }

  resized(): void {
    this.redraw();
    const pause = this.resizeTimer === undefined ? 0 : RESIZE_PAUSE_MILLISECONDS;
    clearTimeout(this.resizeTimer);
    this.resizeTimer = setTimeout(() => {
      if (this.hasArea()) {
        this.act({ kind: 'resize', size: this.view.size, pixelRatio: devicePixelRatio });
      }
    }, pause);
  }

  private hasArea(): boolean {
    const { width, height } = this.view.size;
    return width > 0 && height > 0;
  }

  private showFault(message: string): void {
    this.figure = undefined;
    this.fault.textContent = message;
    this.fault.hidden = false;
  }

  /** A figure that cannot be laid out must not leave the one before it on show. */
  private layOut(theme: Theme): FigureScene | undefined {
    try {
      const figure = this.figure && this.turning ? preview(this.figure, this.turning) : this.figure;
      return figure && buildScene(figure, this.view.size, theme, devicePixelRatio);
    } catch (error) {
      this.showFault(`This figure cannot be drawn: ${String(error)}`);
      return undefined;
    }
  }

  private draw(): void {
    if (!this.hasArea()) return;
    const theme = currentTheme();
    this.scene = this.layOut(theme);
    this.view.show(this.scene);
    this.activate(this.activePad < (this.scene?.pads.length ?? 0) ? this.activePad : 0);
    document.body.dataset.theme = isDark(theme.background) ? 'dark' : 'light';
    document.body.dataset.figures = String(this.figuresReceived);
  }

  private activate(pad: number): void {
    this.activePad = pad;
    this.view.setActivePad(pad);
    const { pads = [], notices = [] } = this.scene ?? {};
    const limits = pads.at(pad)?.limits;
    this.toolbar.show(
      limits,
      pads.some((one) => one.limits.z),
    );
    this.readOut.dataset.hint = notices.at(0) ?? HINTS[limits?.z ? 'solid' : 'flat'];
  }

  private turn(pad: number, view: ViewAngles, isFinal: boolean): void {
    const action = { kind: 'turn', pad, view } as const;
    this.turning = isFinal ? undefined : action;
    if (isFinal) this.act(action);
    this.redraw();
  }

  private async copy(): Promise<void> {
    if (!this.figure) return;
    try {
      await copyFigure(this.figure, this.view.size);
      this.readOut.textContent = 'The picture is on the clipboard.';
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      this.readOut.textContent = `The picture could not be copied: ${reason}`;
    }
  }

  private act(wanted: ViewAction): void {
    const before = this.figure;
    for (const action of before ? routed(before, wanted) : [wanted]) {
      this.send({ type: 'view', action });
      this.unconfirmed.push(action);
      this.figure &&= preview(this.figure, action);
    }
    if (this.figure !== before) this.redraw();
  }
}
