import fs from 'node:fs';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { axis, figure, histogram, pad, points, rootErrors, samplePads } from '../figures';
import { fitFigure, solidPads } from '../wide-figures';
import { openPanel, servePanel } from './panel-page';

const CHROMIUM = ['/usr/bin/chromium', '/usr/bin/google-chrome'].find((file) =>
  fs.existsSync(file),
);
const OFFLINE_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

function counts(values = [4, 9, 16, 100]) {
  return pad([histogram(values, 0, 100, { errors: rootErrors(values) })]);
}

describe.skipIf(!CHROMIUM)('the plot panel', () => {
  let browser;
  let server;
  beforeAll(async () => {
    server = await servePanel();
    browser = await chromium.launch({ executablePath: CHROMIUM, args: OFFLINE_FLAGS });
  }, 60_000);
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function showing(pads, options) {
    const panel = await openPanel(browser, server.address, options);
    onTestFinished(async () => {
      await panel.page.close();
      expect(panel.faults).toEqual([]);
    });
    await panel.show(figure(pads, { columns: pads.length }));
    return panel;
  }

  async function actions(panel, kind) {
    return (await panel.sent())
      .map(({ action }) => action)
      .filter((action) => action?.kind === kind);
  }

  const near = (value, digits = 0) => expect.closeTo(value, digits);

  test('reads out, zooms and resets, while figures keep coming', async () => {
    const panel = await showing([counts()]);
    const { page } = panel;
    expect((await panel.sent())[0]).toEqual({ type: 'ready' });
    await page.mouse.move(...(await panel.at(0.3, 0.5)));
    expect(await page.textContent('#read-out')).toContain('bin [25, 50): 9 ± 3');
    await panel.show(figure([counts([4, 25, 16, 100])]));
    expect(await page.textContent('#read-out')).toContain('bin [25, 50): 25 ± 5');

    await panel.drag(await panel.at(0.2, 0.5), await panel.at(0.6, 0.5), () =>
      panel.show(figure([counts()])),
    );
    expect(await actions(panel, 'zoom')).toEqual([
      { kind: 'zoom', pad: 0, x: [near(20), near(60)] },
    ]);
    expect(await panel.padData()).toMatchObject({ yMax: '21' });
    await panel.drag(await panel.at(0.5, 0.25), await panel.at(0.75, 0.5));
    expect((await actions(panel, 'zoom'))[1]).toMatchObject({
      x: [near(40), near(50)],
      y: [near(5.25), near(10.5)],
    });

    await page.mouse.dblclick(...(await panel.at(0.5, 0.5)));
    expect(await actions(panel, 'reset-zoom')).toEqual([{ kind: 'reset-zoom', pad: 0 }]);
    expect(await actions(panel, 'zoom')).toHaveLength(2);
    await page.mouse.move(1, 1);
    expect(await page.textContent('#read-out')).toBe('');
  });

  test('keeps a zoom through a figure that was already on its way', async () => {
    const panel = await showing([counts()]);
    await panel.drag(await panel.at(0.2, 0.5), await panel.at(0.6, 0.5));
    await panel.receive({ type: 'figure', figure: figure([counts()]) });
    expect(Number((await panel.padData()).xMin)).toEqual(near(20));
    await panel.show(figure([counts()]));
    expect(await panel.padData()).toMatchObject({ xMin: '0' });
  });

  test('zooms truly on tiny, logarithmic and reversed axes', async () => {
    const x = axis('x', { min: 0, max: 1e-20 });
    const y = axis('y', { min: 1e-30, max: 1e-26, scale: 'log', reversed: true });
    const panel = await showing([pad([points([], [])], { x, y })]);
    await panel.drag(await panel.at(0.5, 0.5), await panel.at(0.75, 0.75));
    const [zoom] = await actions(panel, 'zoom');
    expect(zoom.x.map((value) => value * 1e20)).toEqual([near(0.5, 2), near(0.75, 2)]);
    expect(zoom.y.map(Math.log10)).toEqual([near(-29, 1), near(-28, 1)]);
  });

  test('the controls have names and act on the active pad', async () => {
    const panel = await showing([counts(), samplePads().tartan]);
    const { page } = panel;
    const logColor = page.getByRole('checkbox', { name: 'Log colour' });
    await page.getByRole('checkbox', { name: 'Log y' }).click();
    expect(await logColor.isDisabled()).toBe(true);
    await page.mouse.click(...(await panel.at(0.5, 0.5, 1)));
    await logColor.click();
    await page.getByRole('button', { name: 'Export PNG' }).click();
    await panel.drawn();
    expect(await actions(panel, 'scale')).toEqual([
      { kind: 'scale', pad: 0, axis: 'y', scale: 'log' },
      { kind: 'scale', pad: 1, axis: 'color', scale: 'log' },
    ]);
    expect(await panel.padData(0)).toMatchObject({ yScale: 'log', active: 'false' });
    expect(await panel.padData(1)).toMatchObject({ yScale: 'linear', colorScale: 'log' });
    expect((await panel.sent()).at(-1)).toEqual({ type: 'export', format: 'png' });
  });

  test('follows the theme and the size, and stays sharp at an odd pixel ratio', async () => {
    const panel = await showing([pad([])], { ratio: 1.25 });
    const { page } = panel;
    // A row through the frame's left side, between two ticks.
    async function inkOfFrame() {
      const [x, y] = await panel.at(0, 0.51);
      return page.locator('.pad canvas').evaluate(
        (canvas, place) => {
          const { left, top } = canvas.getBoundingClientRect();
          const [column, row] = [place.x - left, place.y - top].map((at) =>
            Math.round(at * devicePixelRatio),
          );
          return [...canvas.getContext('2d').getImageData(column - 2, row, 5, 1).data].filter(
            Boolean,
          );
        },
        { x, y },
      );
    }
    expect(await inkOfFrame()).toEqual([0x3b, 0x3b, 0x3b, 255]);
    await panel.setTheme('vscode-dark');
    await page.setViewportSize({ width: 613, height: 431 });
    await expect
      .poll(async () => (await actions(panel, 'resize')).at(-1), { timeout: 20_000 })
      .toMatchObject({ size: { width: 613 }, pixelRatio: 1.25 });
    await panel.drawn();
    expect((await panel.at(1, 0))[0]).toBeLessThan(613);
    expect(await inkOfFrame()).toEqual([0xcc, 0xcc, 0xcc, 255]);
  });

  test('a fault replaces the figure, as text, until the next figure', async () => {
    const panel = await showing([counts()]);
    const { page } = panel;
    await panel.receive({ type: 'fault', message: 'no column <b>x</b>' });
    expect(await page.getByRole('alert').textContent()).toBe('no column <b>x</b>');
    expect(await page.locator('.pad').count()).toBe(0);
    await panel.show(figure([counts()]));
    expect([await page.isVisible('#fault'), await page.locator('.pad').count()]).toEqual([
      false,
      1,
    ]);
  });

  test('a drag turns a 3-D pad, and the engine hears of it once', async () => {
    const panel = await showing([solidPads().helix]);
    const picture = () =>
      panel.page.locator('.pad canvas').evaluate((canvas) => canvas.toDataURL());
    const before = await picture();
    await panel.drag([400, 300], [440, 320], async () => {
      await panel.show(figure([solidPads().helix]));
      expect(await picture()).not.toBe(before);
    });
    await panel.page.mouse.dblclick(400, 300);
    const actions = (await panel.sent()).flatMap(({ action }) => action ?? []);
    expect(actions.filter(({ kind }) => kind !== 'resize')).toEqual([
      { kind: 'turn', pad: 0, view: { azimuth: 180, elevation: -10 } },
      { kind: 'reset-zoom', pad: 0 },
    ]);
  });

  test('a zoom along a strip goes to the pad above it', async () => {
    const panel = await showing([]);
    await panel.show(fitFigure());
    await panel.drag(await panel.at(0.25, 0.5, 1), await panel.at(0.75, 0.5, 1));
    expect((await panel.sent()).at(-1).action).toMatchObject({ kind: 'zoom', pad: 0 });
    expect(Number((await panel.padData(1)).xMin)).toBeCloseTo(75, 0);
  });

  test('the menu offers the other formats, and Copy fills the clipboard', async () => {
    const { page, sent } = await showing([counts()]);
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.locator('#export-more').click();
    await page.locator('#export-eps').click();
    expect((await sent()).at(-1)).toEqual({ type: 'export', format: 'eps' });
    await page.locator('#copy').click();
    await page.getByText('on the clipboard').waitFor();
    const width = await page.evaluate(async () => {
      const [item] = await navigator.clipboard.read();
      return (await createImageBitmap(await item.getType('image/png'))).width;
    });
    expect(width).toBe(1600);
  });
});
