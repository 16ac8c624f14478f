// Installs what the editor tests need beyond the npm packages, before any test's time limit runs.
import { runMain } from './processes.mjs';
import { ensureCodeServer } from './vscode/install-code-server.mjs';
import { ensureChromium } from './vscode/system-packages.mjs';

await runMain(async () => {
  await ensureChromium();
  await ensureCodeServer();
});
