// Decides which VS Code runs the in-host tests.
import { announce, SetupError } from '../processes.mjs';

/** @typedef {{ kind: 'desktop', executable: string } | { kind: 'code-server' }} Editor */

/**
 * The desktop application if it can be shown and downloaded, else code-server.
 * `TARTAN_EDITOR` insists on one of the two.
 * @param {() => Promise<string>} download Gives the path of the desktop executable.
 * @param {NodeJS.ProcessEnv} [environment]
 * @param {NodeJS.Platform} [platform]
 * @returns {Promise<Editor>}
 */
export async function chooseEditor(
  download,
  environment = process.env,
  platform = process.platform,
) {
  const wanted = environment.TARTAN_EDITOR;
  if (wanted === 'code-server') return { kind: wanted };
  if (wanted === 'desktop') return { kind: wanted, executable: await download() };
  if (wanted) throw new SetupError(`TARTAN_EDITOR is "${wanted}", not "desktop" or "code-server"`);

  if (platform === 'linux' && !environment.DISPLAY && !environment.WAYLAND_DISPLAY) {
    announce('there is no display for desktop VS Code; using code-server');
    return { kind: 'code-server' };
  }
  try {
    return { kind: 'desktop', executable: await download() };
  } catch (error) {
    announce(`cannot download VS Code (${error}); using code-server`);
    return { kind: 'code-server' };
  }
}
