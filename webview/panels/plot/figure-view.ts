import type { Size } from '../../figure/figure';
import { paintCanvas } from '../../output/canvas';
import type { FigureScene } from '../../scene';
import { PadView, type PadListener } from './pad-view';

/** The pads of a figure and what lies on top. Pads are kept from one scene to the next, and with them a drag. */
export class FigureView {
  readonly element = document.createElement('main');
  private readonly overlay = document.createElement('canvas');
  private readonly pads: PadView[] = [];

  constructor(private readonly listenerFor: (pad: number) => PadListener) {
    this.element.id = 'figure';
    this.overlay.id = 'overlay';
    this.overlay.ariaHidden = 'true';
    this.element.append(this.overlay);
  }

  get size(): Size {
    const { width, height } = this.element.getBoundingClientRect();
    return { width: Math.floor(width), height: Math.floor(height) };
  }

  show(scene: FigureScene | undefined): void {
    const scenes = scene?.pads ?? [];
    for (const pad of this.pads.splice(scenes.length)) pad.remove();
    scenes.forEach((padScene, index) => {
      if (index < this.pads.length) this.pads[index].update(padScene);
      else {
        this.pads.push(new PadView(padScene, index, this.listenerFor(index)));
        this.element.append(this.pads[index].element);
      }
    });
    this.element.ariaLabel = scene?.description ?? null;
    this.element.classList.toggle('several-pads', scenes.length > 1);
    this.paintOverlay(scene);
  }

  setActivePad(active: number): void {
    this.pads.forEach((pad, index) => pad.setActive(index === active));
  }

  private paintOverlay(scene: FigureScene | undefined): void {
    const canvas = this.overlay;
    canvas.hidden = !scene || scene.overlay.length === 0;
    const context = canvas.getContext('2d');
    if (!scene || !context || canvas.hidden) return;
    canvas.width = Math.round(scene.size.width * devicePixelRatio);
    canvas.height = Math.round(scene.size.height * devicePixelRatio);
    canvas.style.width = `${canvas.width / devicePixelRatio}px`;
    paintCanvas(context, scene.overlay, { x: 0, y: 0 }, devicePixelRatio);
  }
}
