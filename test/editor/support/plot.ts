/** A plot panel, as a user works it. */
import type { Frame } from 'playwright-core';
import type { Workbench } from './workbench';

type Axis = 'x' | 'y' | 'color';
/** Fractions of a pad's frame, from its left and its top. */
type Place = readonly [number, number];

export class Plot {
  constructor(readonly frame: Frame) {}

  pad(index = 0) {
    return this.frame.locator(`.pad[data-pad="${index}"]`);
  }

  /** The kinds of layer in each pad. */
  layers() {
    return this.frame
      .locator('.pad')
      .evaluateAll((pads) => pads.map((pad) => pad.getAttribute('data-layers')));
  }

  async axis(axis: Axis, pad = 0) {
    const [min, max, scale] = await this.pad(pad).evaluate(
      (element, name) =>
        ['min', 'max', 'scale'].map((part) => element.getAttribute(`data-${name}-${part}`)),
      axis,
    );
    return { min: Number(min), max: Number(max), scale };
  }

  /** The share of a pad's pixels that have a hue, so are neither background nor ink. */
  colouredShare(pad = 0) {
    return this.pad(pad)
      .locator('canvas')
      .evaluate((canvas: HTMLCanvasElement) => {
        const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
        let coloured = 0;
        for (let at = 0; at < data.length; at += 4) {
          const channels = data.subarray(at, at + 3);
          if (Math.max(...channels) - Math.min(...channels) > 40) coloured++;
        }
        return coloured / (data.length / 4);
      });
  }

  theme() {
    return this.frame.locator('body').getAttribute('data-theme');
  }

  readOut() {
    return this.frame.locator('#read-out').innerText();
  }

  press(control: string) {
    return this.frame.locator(`#${control}`).click();
  }

  async pointAt([across, down]: Place, pad = 0) {
    const area = this.pad(pad).locator('.u-over');
    const { width, height } = (await area.boundingBox())!;
    await area.hover({ position: { x: across * width, y: down * height } });
  }

  async drag(from: Place, to: Place, pad = 0) {
    const { mouse } = this.frame.page();
    await this.pointAt(from, pad);
    await mouse.down();
    await this.pointAt([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], pad);
    await this.pointAt(to, pad);
    await mouse.up();
  }

  doubleClick(pad = 0) {
    return this.pad(pad).locator('.u-over').dblclick();
  }
}

/** Waits for a plot to be drawn in view; `about` is a part of its title or axis labels. */
export async function plotIn(workbench: Workbench, about = '') {
  return new Plot(await workbench.webview(about ? `.pad[aria-label*="${about}"]` : '.pad'));
}
