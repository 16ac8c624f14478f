/** Chromium as the window of a code-server. */
import { chromium, type Page } from 'playwright-core';
import { startCodeServer, type ServerOptions } from '../../../scripts/vscode/code-server.mjs';
import { ensureChromium } from '../../../scripts/vscode/system-packages.mjs';
import { PATIENCE_MILLISECONDS } from './until';

/** The tests need nothing beyond loopback, and get nothing. */
const OFFLINE_FLAGS = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
  '--disable-quic',
  '--disable-gpu',
];

/** Starts a server and a browser. The page is still blank. */
export async function launchEditor(options: ServerOptions) {
  const server = await startCodeServer(options);
  const browser = await chromium.launch({
    executablePath: await ensureChromium(),
    args: OFFLINE_FLAGS,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    // A signal must end this process; Chromium follows when its pipe closes.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: 'en-US' });
  page.setDefaultTimeout(PATIENCE_MILLISECONDS);
  async function close() {
    await browser.close();
    server.stop();
  }
  return { server, page, close };
}

export async function submitPassword(page: Page, password: string) {
  await page.locator('input[type=password]').fill(password);
  await page.keyboard.press('Enter');
}
