import { onTestFinished } from 'vitest';
import { EngineClient } from '../../../extension/engine/client';
import { temporaryFolder } from '../../support/folders';

export const PATIENCE = { timeout: 30_000 };

/** A real engine in its thread, for use inside a test. */
export function startEngine(files = {}, folder = temporaryFolder(files)) {
  const events = [];
  const listeners = [(event) => events.push(event)];
  const client = new EngineClient(
    { event: (event) => listeners.forEach((listener) => listener(event)), ended() {} },
    folder,
  );
  onTestFinished(() => client.dispose());
  const ofType = (type) => events.filter((event) => event.type === type);
  const printed = () =>
    ofType('output')
      .map(({ text }) => text)
      .join('');
  const run = (language, source) =>
    client.request('runScript', {
      language,
      script: { source, file: `test.${language}`, arguments: [] },
      workingDirectory: folder,
    });
  return {
    client,
    folder,
    ofType,
    run,
    printed,
    listeners,
    item: (name) =>
      ofType('items')
        .flatMap(({ changed }) => changed)
        .findLast((item) => item.name === name),
    /** What a `.pic` script prints. */
    async pic(source) {
      const before = printed().length;
      await run('pic', source);
      return printed().slice(before).trim();
    },
  };
}
