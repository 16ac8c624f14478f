/** The `test` of the Playwright tests. They share one editor, with the packaged extension in it. */
import path from 'node:path';
import { test as base } from 'vitest';
import { PROJECT_FOLDER } from '../../../scripts/folders.mjs';
import { writeVsix } from '../../../scripts/vscode/vsix.mjs';
import { launchEditor, submitPassword } from './browser';
import { Workbench } from './workbench';
import { createWorkspace } from './workspace';

const SCREENSHOT_FOLDER = path.join(PROJECT_FOLDER, '.cache/screenshots');

const SETTINGS = {
  'workbench.colorTheme': 'Dark Modern',
  'workbench.reduceMotion': 'on',
  'editor.minimap.enabled': false,
  // A terminal that is drawn on a canvas has no text to read.
  'terminal.integrated.gpuAcceleration': 'off',
  'security.workspace.trust.startupPrompt': 'never',
};

/** Starts an editor with a new profile and workspace, and stops at its login page. */
export async function startPackagedEditor({ restricted = false } = {}) {
  const workspace = createWorkspace();
  const vsix = workspace.file('tartan.vsix');
  await writeVsix(vsix);
  const options = { workspace: workspace.folder, vsix, restricted, settings: SETTINGS };
  const { server, page, close } = await launchEditor(options);
  await page.goto(server.url);
  return {
    workbench: new Workbench(page, workspace),
    password: server.password,
    close: () => close().finally(workspace.remove),
  };
}

interface Fixtures {
  sharedEditor: Workbench;
  /** The shared editor, cleared after the test. */
  editor: Workbench;
  screenshot(name: string): Promise<void>;
}

export const test = base.extend<Fixtures>({
  sharedEditor: [
    // vitest reads a fixture's needs from this pattern.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const { workbench, password, close } = await startPackagedEditor();
      await submitPassword(workbench.page, password);
      await workbench.ready();
      await use(workbench);
      await close();
    },
    { scope: 'worker' },
  ],
  screenshot: async ({ sharedEditor }, use) => {
    await use(async (name) => {
      const file = path.join(SCREENSHOT_FOLDER, `${name.replace(/\W+/g, '-')}.png`);
      await sharedEditor.page.screenshot({ path: file });
    });
  },
  editor: async ({ sharedEditor, screenshot, task }, use) => {
    await use(sharedEditor);
    await screenshot(task.name);
    await sharedEditor.startAfresh();
    sharedEditor.workspace.removeAdded();
  },
});
