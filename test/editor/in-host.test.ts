import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../support/folders';
import { runInHostSuite } from './support/in-host-runner';
import { createWorkspace } from './support/workspace';

test('the in-host suite passes', { timeout: 900_000 }, async () => {
  const workspace = createWorkspace();
  onTestFinished(workspace.remove);

  const outcomes = await runInHostSuite(temporaryFolder(), workspace.folder);

  console.log(
    outcomes
      .map(({ name, failure, milliseconds }) => `${failure ? '×' : '✓'} ${name} ${milliseconds}ms`)
      .join('\n'),
  );
  expect(outcomes.length).toBeGreaterThan(0);
  expect(outcomes.filter(({ failure }) => failure)).toEqual([]);
});
