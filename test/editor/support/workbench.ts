/** The parts of VS Code's window that the tests click on and read. */
import type { Page } from 'playwright-core';
import { tartan } from '../../support/command-line';
import { until } from './until';
import type { Workspace } from './workspace';

/** For steps that are tried again, such as a click in a list that is still filling. */
const ONE_TRY = { timeout: 3000 };

export class Workbench {
  constructor(
    readonly page: Page,
    readonly workspace: Workspace,
  ) {}

  /** The window is drawn before extensions are known, so this waits for Tartan's icon. */
  async ready() {
    await this.activityIcon('Tartan').waitFor({ timeout: 120_000 });
  }

  /** Runs a command by its title in the palette. */
  command(title: string) {
    return this.pick(`>${title}`, title);
  }

  async showView(name: 'Explorer' | 'Tartan') {
    const icon = this.activityIcon(name);
    if ((await icon.getAttribute('aria-selected')) !== 'true') await icon.click();
  }

  /** A row of whichever tree the sidebar shows. */
  row(label: string) {
    return this.page
      .locator('.part.sidebar .monaco-list-row:visible')
      .filter({ has: this.page.locator('.label-name').getByText(label, { exact: true }) });
  }

  async clickFile(name: string) {
    await this.showView('Explorer');
    await this.row(name).click();
  }

  async chooseInFileMenu(name: string, entry: string) {
    await this.showView('Explorer');
    await this.row(name).click({ button: 'right' });
    // A menu ignores clicks for a moment after it opens, but not keys.
    await this.page.getByRole('menuitem', { name: entry }).hover();
    await this.page.keyboard.press('Enter');
  }

  async openScript(name: string, ...lines: string[]) {
    this.workspace.write(name, `${lines.join('\n')}\n`);
    await this.pick(this.workspace.file(name), name);
    await this.page.locator(`.monaco-editor[data-uri$="/${name}"] .view-line`).first().waitFor();
  }

  async runScript(name: string, ...lines: string[]) {
    await this.openScript(name, ...lines);
    await this.titleButton('Run Script').click();
  }

  titleButton(name: string) {
    return this.page.locator('.part.editor .editor-actions').getByRole('button', { name });
  }

  tab(name: string) {
    return this.page.locator('.part.editor .tab').filter({ hasText: name });
  }

  statusBar() {
    return this.page.locator('.part.statusbar');
  }

  notification(text: string | RegExp) {
    return this.page.locator('.notification-toast').filter({ hasText: text });
  }

  /** The lines of the output panel that are in view. */
  async output() {
    const lines = await this.page.locator('.part.panel .view-line').allInnerTexts();
    return lines.join('\n').replaceAll('\u00a0', ' ');
  }

  /** The lines of the console that are in view. */
  async console() {
    const lines = await this.page
      .locator('.part.panel .xterm-rows > div:visible')
      .allTextContents();
    return lines
      .map((line) => line.replaceAll('\u00a0', ' ').trimEnd())
      .join('\n')
      .trimEnd();
  }

  /** Runs the built `tartan` on a `.pic` script in the workspace, to make files with its writers. */
  makeFiles(...lines: string[]) {
    const made = tartan([], { cwd: this.workspace.folder, input: lines.join('\n') });
    if (made.status !== 0) throw new Error(made.stderr);
  }

  /** Answers a dialog that asks for a file to open or save. */
  async answerFileDialog(name: string) {
    const input = this.page.locator('.quick-input-box input');
    await until('the dialog', async () =>
      (await input.inputValue()).includes(this.workspace.folder),
    );
    await this.page.locator('.quick-input-list .monaco-list-row').first().waitFor();
    await input.fill(this.workspace.file(name));
    await until('the dialog to close', async () => {
      await input.press('Enter', ONE_TRY).catch(() => undefined);
      return input.waitFor({ state: 'hidden', ...ONE_TRY }).then(
        () => true,
        () => false,
      );
    });
  }

  /** The page of the webview in view that holds `selector`: a frame within a frame. */
  webview(selector: string) {
    return until(`a webview with ${selector}`, async () => {
      for (const frame of this.page.frames()) {
        const outer = frame.parentFrame();
        if (!outer?.parentFrame()) continue;
        try {
          const isInView = await (await outer.frameElement()).isVisible();
          if (isInView && (await frame.locator(selector).first().isVisible())) return frame;
        } catch {
          // The frame went away while it was being looked at.
        }
      }
    }).then((frame) => frame!);
  }

  async chooseTheme(name: string) {
    await this.command('Preferences: Color Theme');
    await this.page.getByPlaceholder('Color Theme').fill(name);
    await this.pickRow(name).click();
  }

  /** Leaves no tab, no notification and no object. */
  async startAfresh() {
    await this.page.keyboard.press('Escape');
    await this.command('View: Close All Editors');
    await this.showView('Tartan');
    await this.command('Tartan: Clear Session');
    const confirm = this.page.locator('.monaco-dialog-box').getByRole('button', { name: 'Clear' });
    await until('an empty tree', async () => {
      if (await confirm.isVisible()) await confirm.click();
      return this.page.locator('.welcome-view-content').getByText('Open Data File').isVisible();
    });
    await this.command('Notifications: Clear All Notifications');
    const hidePanel = this.page.locator('.part.panel').getByRole('button', { name: 'Hide Panel' });
    if (await hidePanel.isVisible()) await hidePanel.click();
  }

  private activityIcon(name: string) {
    return this.page.locator('.part.activitybar').getByRole('tab', { name });
  }

  private pickRow(label: string) {
    return this.page
      .locator('.quick-input-list .monaco-list-row')
      .filter({ has: this.page.locator('.label-name').getByText(label, { exact: true }) })
      .first();
  }

  private async pick(typed: string, label: string) {
    await until(`"${label}" in the palette`, async () => {
      try {
        await this.page.keyboard.press('F1');
        await this.page.locator('.quick-input-box input').fill(typed, ONE_TRY);
        await this.pickRow(label).click(ONE_TRY);
        return true;
      } catch {
        await this.page.keyboard.press('Escape');
        return false;
      }
    });
  }
}
