import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { submitPassword } from './support/browser';
import { startPackagedEditor } from './support/fixtures';
import { plotIn } from './support/plot';

test('behind its password, an untrusted workspace shows data and runs no script', async () => {
  const { workbench, password, close } = await startPackagedEditor({ restricted: true });
  onTestFinished(close);
  const { page, workspace } = workbench;

  await submitPassword(page, 'mistyped');
  await page.getByText('Incorrect password').waitFor();
  await submitPassword(page, password);
  await workbench.ready();
  await workbench.statusBar().getByText('Restricted Mode').waitFor();

  await workbench.clickFile('nebula.fits');
  await plotIn(workbench);

  await workbench.runScript('write.pic', 'echo2file written.txt text');
  await workbench.notification('only in a trusted workspace').waitFor();
  for (const command of ['Run Selection or Line', 'Run Cell', 'Open Console']) {
    await workbench.command('Notifications: Clear All Notifications');
    await workbench.command(`Tartan: ${command}`);
    await workbench.notification('only in a trusted workspace').waitFor();
  }
  expect(await workbench.console()).toBe('');
  expect(fs.existsSync(workspace.file('written.txt'))).toBe(false);
});
