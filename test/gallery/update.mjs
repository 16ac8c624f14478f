// Runs rewrite.ts, which Node 20 cannot load before it is bundled.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { OUTPUT_FOLDER, PROJECT_FOLDER } from '../../scripts/folders.mjs';

const outfile = path.join(PROJECT_FOLDER, 'node_modules/.cache/gallery/rewrite.cjs');

process.chdir(PROJECT_FOLDER);
await build({
  entryPoints: [path.join(PROJECT_FOLDER, 'test/gallery/rewrite.ts')],
  outfile,
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  define: { BUNDLE_FOLDER: JSON.stringify(OUTPUT_FOLDER) },
});
await import(pathToFileURL(outfile).href);
