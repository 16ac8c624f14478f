import { expect, test } from 'vitest';
import { catalog, COMMANDS } from '../../../extension/commands';
import { testSession } from '../../support/session';

test('no command is declared twice', () => {
  const names = catalog().map(({ language, name }) => `${language} ${name}`);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test.each(COMMANDS.map((command) => [command.name, command]))(
  'the example of %s uses it and runs',
  (name, { language, example }) => {
    expect(example).toContain(name);
    const { session } = testSession();
    expect(() =>
      session.run(language, { source: example, file: 'example', arguments: [] }),
    ).not.toThrow();
  },
);
