// Bundles the product. With arguments, only the bundles of those names are built.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { OUTPUT_FOLDER, PROJECT_FOLDER } from './folders.mjs';
import { writePlotFonts } from './plot-fonts.mjs';
import { writeThirdPartyNotices } from './third-party-notices.mjs';

/** JSROOT loads these only to draw. */
const UNUSED_BY_TARTAN = ['jsdom', 'canvas', 'xhr2', 'tmp', 'mathjax', '@resvg/resvg-js'];

/** Files that are read at run time, by their name in the output folder. */
const ASSETS = {
  'resvg.wasm': 'node_modules/@resvg/resvg-wasm/index_bg.wasm',
  'node-sqlite3-wasm.wasm': 'node_modules/node-sqlite3-wasm/dist/node-sqlite3-wasm.wasm',
};

/** @type {import('esbuild').BuildOptions} */
const FOR_NODE = {
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  mainFields: ['module', 'main'],
  external: ['vscode', ...UNUSED_BY_TARTAN],
  // Its Node variant reads a data file that lies beside its source.
  alias: { '#binary-trie': './node_modules/unicode-properties/binaryTrie.browser.js' },
  define: { BUNDLE_FOLDER: '__dirname' },
};

/** @type {import('esbuild').BuildOptions} */
const FOR_BROWSER = { platform: 'browser', format: 'iife', target: 'chrome120' };

/**
 * Every `NAME.KIND.ts` below a folder is an entry point, bundled as `NAME.KIND.js`.
 * @param {string} folder
 * @param {string} kind
 * @returns {Record<string, string>}
 */
function entryPointsOfKind(folder, kind) {
  const files = fs.readdirSync(path.join(PROJECT_FOLDER, folder), { recursive: true }).map(String);
  const entries = files.filter((file) => file.endsWith(`.${kind}.ts`));
  return Object.fromEntries(
    entries.map((file) => [path.basename(file, '.ts'), path.join(folder, file)]),
  );
}

/**
 * @param {Record<string, string>} entryPoints
 * @param {import('esbuild').BuildOptions} options
 * @returns {Promise<string[]>} The files that went in.
 */
async function bundle(entryPoints, options) {
  const wanted = process.argv.slice(2);
  const chosen = Object.entries(entryPoints).filter(
    ([name]) => wanted.length === 0 || wanted.includes(name),
  );
  const { metafile } = await build({
    ...options,
    absWorkingDir: PROJECT_FOLDER,
    entryPoints: Object.fromEntries(chosen),
    outdir: OUTPUT_FOLDER,
    bundle: true,
    minifyWhitespace: true,
    minifySyntax: true,
    sourcemap: 'linked',
    logLevel: 'warning',
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

fs.mkdirSync(OUTPUT_FOLDER, { recursive: true });
for (const [name, source] of Object.entries(ASSETS)) {
  fs.copyFileSync(path.join(PROJECT_FOLDER, source), path.join(OUTPUT_FOLDER, name));
}
await writePlotFonts();
const nodeEntryPoints = {
  extension: 'extension/editor/activate.ts',
  tartan: 'extension/cli/main.ts',
  ...entryPointsOfKind('extension', 'worker'),
  ...entryPointsOfKind('extension', 'lazy'),
};
const inputs = await Promise.all([
  bundle(nodeEntryPoints, FOR_NODE),
  bundle(entryPointsOfKind('webview/panels', 'panel'), FOR_BROWSER),
]).catch(() => process.exit(1)); // esbuild has printed the errors.
writeThirdPartyNotices(inputs.flat());
