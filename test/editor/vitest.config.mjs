import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { PROJECT_FOLDER } from '../../scripts/folders.mjs';

/** The tests of workbench/ come last, so that their shared editor never runs beside another. */
class InOrderOfPath extends BaseSequencer {
  async sort(files) {
    return files.toSorted((first, second) => first.moduleId.localeCompare(second.moduleId));
  }
}

export default defineConfig({
  test: {
    root: PROJECT_FOLDER,
    include: ['test/editor/**/*.test.ts'],
    // One worker runs the files in turn, so that they can share an editor.
    pool: 'forks',
    poolOptions: { forks: { singleFork: true } },
    isolate: false,
    sequence: { sequencer: InOrderOfPath },
    // Nothing waits for a fixed time, so these limits matter only when a test fails.
    testTimeout: 240_000,
    hookTimeout: 120_000,
    // A click can miss in a window that is still moving. The report marks each test that was retried.
    retry: process.env.CI ? 1 : 0,
    expect: { poll: { timeout: 45_000, interval: 150 } },
    reporters: 'verbose',
    onConsoleLog: (text) => !/included in the VSIX|Packaged: /.test(text),
  },
});
