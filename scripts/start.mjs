// Opens examples/ in VS Code with the built extension loaded.
import path from 'node:path';
import { PROJECT_FOLDER, VSIX_FILE } from './folders.mjs';
import { announce, findProgram, run, runMain, SetupError } from './processes.mjs';
import { startCodeServer } from './vscode/code-server.mjs';
import { writeVsix } from './vscode/vsix.mjs';

const EXAMPLES = path.join(PROJECT_FOLDER, 'examples');

/** @returns {Promise<boolean>} Whether the user has a VS Code, and it opened. */
async function openOnDesktop() {
  const code = process.env.TARTAN_EDITOR === 'code-server' ? undefined : findProgram(['code']);
  // The `code` of a remote window's terminal cannot load an extension from a folder.
  if (!code || code.includes('remote-cli')) return false;
  try {
    await run(code, ['--new-window', `--extensionDevelopmentPath=${PROJECT_FOLDER}`, EXAMPLES]);
    announce('opened examples/ in VS Code');
    return true;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    announce(`${error.message}; using code-server instead`);
    return false;
  }
}

/** @returns {Promise<void>} */
async function serveToBrowser() {
  await writeVsix(VSIX_FILE);
  const port = Number(process.env.TARTAN_PORT ?? 0);
  const server = await startCodeServer({ workspace: EXAMPLES, vsix: VSIX_FILE, port });
  console.log(`
Tartan is running in VS Code for the browser. Ctrl+C ends it.

  Address:   ${server.url}
  Password:  ${server.password}
`);
  await server.ended;
  throw new SetupError('code-server has ended');
}

await runMain(async () => {
  if (!(await openOnDesktop())) await serveToBrowser();
});
