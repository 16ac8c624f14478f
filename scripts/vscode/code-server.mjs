// Starts code-server on loopback, behind a password, with a profile that lasts as long as it runs.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { run, SetupError } from '../processes.mjs';
import { ensureCodeServer } from './install-code-server.mjs';

/** No online features and no welcome pages. Files are saved on request, as on the desktop. */
const QUIET_SETTINGS = {
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.openRepositoryInParentFolders': 'never',
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.settings.enableNaturalLanguageSearch': false,
  'workbench.startupEditor': 'none',
};

/** These would move the server to another address, change its password, or reach another editor. */
const MISLEADING_VARIABLES = /^(PORT|PASSWORD|HASHED_PASSWORD|VSCODE_.*|CODE_SERVER_.*|CS_.*)$/;

/**
 * @typedef {object} ServerOptions
 * @property {string} workspace The folder to open.
 * @property {string} [vsix] An extension to install first.
 * @property {number} [port] A free one by default.
 * @property {boolean} [restricted] Leaves the workspace untrusted.
 * @property {Record<string, unknown>} [settings] User settings.
 * @property {readonly string[]} [vscodeOptions] Flags for the VS Code server within.
 */

/**
 * @typedef {object} CodeServer
 * @property {string} url
 * @property {string} password
 * @property {Promise<unknown>} ended
 * @property {() => void} stop
 */

/**
 * @param {string} profile
 * @param {string} password
 * @param {ServerOptions} options
 * @returns {string[]} The flags that make code-server use the profile.
 */
function writeProfile(profile, password, { settings }) {
  const [config, data] = [path.join(profile, 'config.yaml'), path.join(profile, 'data')];
  fs.mkdirSync(path.join(data, 'User'), { recursive: true });
  const allSettings = JSON.stringify({ ...QUIET_SETTINGS, ...settings });
  fs.writeFileSync(path.join(data, 'User/settings.json'), allSettings);
  fs.writeFileSync(config, `auth: password\npassword: "${password}"\n`, { mode: 0o600 });
  return [
    `--config=${config}`,
    `--user-data-dir=${data}`,
    `--extensions-dir=${path.join(profile, 'extensions')}`,
    '--disable-telemetry',
    '--disable-update-check',
  ];
}

/**
 * @param {ServerOptions} options
 * @returns {string[]}
 */
function servingFlags({ workspace, port = 0, restricted, vscodeOptions = [] }) {
  return [
    `--bind-addr=127.0.0.1:${port}`,
    '--disable-proxy',
    '--disable-getting-started-override',
    '--ignore-last-opened',
    ...(restricted ? [] : ['--disable-workspace-trust']),
    // On loopback, compression only makes plots slower.
    ...['disable-websocket-compression', ...vscodeOptions].flatMap((option) => [
      '--vscode-option',
      option,
    ]),
    workspace,
  ];
}

/** @returns {NodeJS.ProcessEnv} */
function serverEnvironment() {
  const kept = Object.entries(process.env).filter(([name]) => !MISLEADING_VARIABLES.test(name));
  return { ...Object.fromEntries(kept), EXTENSIONS_GALLERY: '{}' };
}

/**
 * @param {import('node:child_process').ChildProcessWithoutNullStreams} server
 * @returns {Promise<string>}
 */
function addressOnceListening(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (/** @type {Buffer} */ data) => {
      log += data;
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+\/)/.exec(log)?.[1];
      if (!address) return;
      for (const stream of [server.stdout, server.stderr]) stream.off('data', read).resume();
      resolve(address);
    };
    for (const stream of [server.stdout, server.stderr]) stream.on('data', read);
    server.on('error', reject);
    server.on('close', () => reject(new SetupError(`code-server did not start:\n${log}`)));
  });
}

/**
 * Calls `cleanUp` when this process ends, however it does.
 * @param {() => void} cleanUp
 * @returns {() => void} Calls it now instead.
 */
function atExit(cleanUp) {
  const signals = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);
  const exit = (/** @type {NodeJS.Signals} */ signal) => {
    now();
    process.kill(process.pid, signal); // Not `process.exit`, which test runners disable.
  };
  const now = () => {
    process.off('exit', now);
    for (const signal of signals) process.off(signal, exit);
    cleanUp();
  };
  process.on('exit', now);
  for (const signal of signals) process.on(signal, exit);
  return now;
}

/** @param {number} leader */
function killProcessGroup(leader) {
  try {
    process.kill(-leader, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/**
 * @param {ServerOptions} options
 * @returns {Promise<CodeServer>}
 */
export async function startCodeServer(options) {
  const { node, entry } = await ensureCodeServer();
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'tartan-editor-'));
  const password = randomBytes(12).toString('hex');
  const words = [entry, ...writeProfile(profile, password, options)];
  const env = serverEnvironment();
  /** @type {import('node:child_process').ChildProcessWithoutNullStreams | undefined} */
  let server;
  const stop = atExit(() => {
    if (server?.pid) killProcessGroup(server.pid);
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  });
  try {
    if (options.vsix) {
      await run(node, [...words, '--install-extension', options.vsix], {
        env,
        stdio: ['ignore', 'ignore', 'inherit'],
      });
    }
    // In a process group of its own, so that its extension hosts can be ended with it.
    server = spawn(node, [...words, ...servingFlags(options)], { env, detached: true });
    const url = await addressOnceListening(server);
    return { url, password, ended: once(server, 'exit'), stop };
  } catch (error) {
    stop();
    throw error;
  }
}
