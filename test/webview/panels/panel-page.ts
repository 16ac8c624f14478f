/** The plot panel in a browser, with this file in the place of the editor and the engine. */
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { OUTPUT_FOLDER } from '../../../scripts/folders.mjs';
import { FACES } from '../../../webview/scene/text/faces';

/** The toolkit probes the browser with an empty style element. */
const EMPTY_STYLE = "'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU='";
const POLICY = `default-src 'none'; style-src 'self' ${EMPTY_STYLE}; font-src 'self'; script-src 'self'`;
const PAGE = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="plot.panel.css">
<body><script src="plot.panel.js"></script>`;
const ASSETS = {
  '/plot.panel.css': 'text/css',
  '/plot.panel.js': 'text/javascript',
  ...Object.fromEntries(FACES.map(({ file }) => [`/${file}`, 'font/ttf'])),
};

function theme(background, foreground, button, buttonText, border) {
  return {
    'editor-background': background,
    'editor-foreground': foreground,
    foreground,
    'button-secondaryBackground': button,
    'button-secondaryForeground': buttonText,
    'checkbox-background': background,
    'checkbox-border': border,
    'panel-border': border,
    focusBorder: '#0078d4',
  };
}

const THEMES = {
  'vscode-light': theme('#ffffff', '#3b3b3b', '#e5e5e5', '#3b3b3b', '#cecece'),
  'vscode-dark': theme('#1f1f1f', '#cccccc', '#313131', '#cccccc', '#3c3c3c'),
  'vscode-high-contrast': theme('#000000', '#ffffff', '#000000', '#ffffff', '#6fc3df'),
};

export async function servePanel() {
  const server = http.createServer(({ url }, response) => {
    const type = ASSETS[url] ?? 'text/html';
    response.writeHead(200, { 'content-type': type, 'content-security-policy': POLICY });
    response.end(url in ASSETS ? fs.readFileSync(path.join(OUTPUT_FOLDER, url)) : PAGE);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { address: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}

export async function openPanel(browser, address, { width = 800, height = 600, ratio = 1 } = {}) {
  const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: ratio });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.addInitScript(() => {
    window.sent = [];
    window.acquireVsCodeApi = () => ({ postMessage: (message) => window.sent.push(message) });
  });
  await page.goto(address);
  const drawn = () =>
    page.evaluate(async () => {
      await document.fonts.ready;
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    });
  let confirmed = 0;
  const panel = {
    page,
    faults,
    drawn,
    sent: () => page.evaluate(() => window.sent),
    async receive(message) {
      await page.evaluate(
        (data) => window.dispatchEvent(new MessageEvent('message', { data })),
        message,
      );
      await drawn();
    },
    /** Sends a figure that allows for every action so far. */
    async show(figure) {
      const views = (await panel.sent()).filter(({ type }) => type === 'view').length;
      for (; confirmed < views; confirmed++) await panel.receive({ type: 'view-applied' });
      await panel.receive({ type: 'figure', figure });
    },
    async setTheme(name) {
      await page.evaluate(
        ([className, colors]) => {
          for (const [key, color] of Object.entries(colors)) {
            document.documentElement.style.setProperty(`--vscode-${key}`, color);
          }
          document.body.className = className;
        },
        [name, THEMES[name]],
      );
      await drawn();
    },
    padData: (pad = 0) =>
      page.locator(`[data-pad="${pad}"]`).evaluate(({ dataset }) => ({ ...dataset })),
    /** A place in a pad's frame, by fractions from its bottom left. */
    async at(x, y, pad = 0) {
      const box = await page.locator(`[data-pad="${pad}"] .u-over`).boundingBox();
      return [box.x + x * box.width, box.y + (1 - y) * box.height];
    },
    async drag(from, to, whileHeld) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 3 });
      await whileHeld?.();
      await page.mouse.up();
      await drawn();
    },
  };
  await panel.setTheme('vscode-light');
  return panel;
}
