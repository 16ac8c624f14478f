// Bundles the benchmarks beside the product's workers, and runs them.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { build } from 'esbuild';
import { OUTPUT_FOLDER, PROJECT_FOLDER } from '../../scripts/folders.mjs';

const outfile = path.join(PROJECT_FOLDER, '.cache', 'benchmarks.cjs');
await build({
  entryPoints: [path.join(PROJECT_FOLDER, 'test', 'benchmarks', 'main.ts')],
  outfile,
  bundle: true,
  platform: 'node',
  loader: { '.c': 'text' },
  define: { BUNDLE_FOLDER: JSON.stringify(OUTPUT_FOLDER) },
});
process.exit(spawnSync(process.execPath, [outfile], { stdio: 'inherit' }).status ?? 1);
