/** Runs the suite of ../in-host in an extension host, and brings back its report. */
import fs from 'node:fs';
import path from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { PROJECT_FOLDER, USER_CACHE_FOLDER } from '../../../scripts/folders.mjs';
import { chooseEditor } from '../../../scripts/vscode/choose-editor.mjs';
import { stageExtension } from '../../../scripts/vscode/vsix.mjs';
import type { Outcome } from '../in-host/harness';
import { launchEditor } from './browser';

interface Run {
  extensionDevelopmentPath: string;
  extensionTestsPath: string;
}

async function runOnDesktop(executable: string, run: Run, workspace: string) {
  const profile = path.join(run.extensionDevelopmentPath, 'profile');
  await runTests({
    ...run,
    vscodeExecutablePath: executable,
    launchArgs: [workspace, `--user-data-dir=${profile}`, `--extensions-dir=${profile}/extensions`],
  });
}

async function runInCodeServer(run: Run, workspace: string) {
  // Without this flag, a release build ignores the two paths.
  const vscodeOptions = ['enable-smoke-test-driver'];
  const { server, page, close } = await launchEditor({ workspace, vscodeOptions });
  try {
    const url = new URL(server.url);
    const payload = Object.entries(run).map(([name, file]) => [
      name,
      `vscode-remote://${url.host}${encodeURI(file)}`,
    ]);
    await page.request.post(`${server.url}login`, { form: { password: server.password } });
    await page.exposeFunction('codeAutomationLog', () => undefined);
    url.search = String(
      new URLSearchParams({ folder: workspace, payload: JSON.stringify(payload) }),
    );
    await new Promise((resolve, reject) => {
      page
        .exposeFunction('codeAutomationExit', resolve)
        .then(() => page.goto(url.href))
        .catch(reject);
    });
  } finally {
    await close();
  }
}

/** `folder` is an empty one, for the extension and the suite. */
export async function runInHostSuite(folder: string, workspace: string): Promise<Outcome[]> {
  const run = {
    extensionDevelopmentPath: folder,
    extensionTestsPath: path.join(folder, 'suite.js'),
  };
  const report = path.join(folder, 'report.json');
  stageExtension(folder);
  await build({
    entryPoints: [path.join(PROJECT_FOLDER, 'test/editor/in-host/index.ts')],
    outfile: run.extensionTestsPath,
    bundle: true,
    platform: 'node',
    external: ['vscode'],
    define: { REPORT_FILE: JSON.stringify(report) },
  });

  const editor = await chooseEditor(() => downloadAndUnzipVSCode({ cachePath: USER_CACHE_FOLDER }));
  if (editor.kind === 'desktop') await runOnDesktop(editor.executable, run, workspace);
  else await runInCodeServer(run, workspace);

  // VS Code's own status is no guide: it is 0 when the extension host dies.
  if (!fs.existsSync(report)) throw new Error('the extension host ended before the suite did');
  return JSON.parse(fs.readFileSync(report, 'utf8'));
}
