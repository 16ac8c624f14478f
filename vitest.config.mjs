import { defineConfig } from 'vitest/config';
import { OUTPUT_FOLDER } from './scripts/folders.mjs';

export default defineConfig({
  // Tests import the sources, which start their workers from the built bundles.
  define: { BUNDLE_FOLDER: JSON.stringify(OUTPUT_FOLDER) },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/editor/**'],
    testTimeout: 60_000,
    // Loading the engine anew for each file would take longer than the tests themselves.
    isolate: false,
  },
});
