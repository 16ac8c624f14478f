import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { catalog } from '../../../extension/commands';
import { analyse } from '../../../language/server/analyse';
import { diagnose } from '../../../language/server/features/diagnostics';
import { hasShared, sharedPath } from '../../support/outside';

const surroundings = { commands: catalog(), live: { objects: [] } };

function alarms(language, text) {
  return diagnose(analyse({ language, text }, surroundings), surroundings).map(
    ({ message }) => message,
  );
}

test('the example of every command is clean', () => {
  const all = surroundings.commands.flatMap((command) => [command, ...(command.subcommands ?? [])]);
  expect(
    all.flatMap(({ name, language, example }) =>
      alarms(language, example).map((each) => `${name}: ${each}`),
    ),
  ).toEqual([]);
});

describe.skipIf(!hasShared)('scripts that ran in the originals', () => {
  test('none raises an alarm, unless it calls a command that Tartan lacks', () => {
    const original = fs.readFileSync(sharedPath('spec/hs-commands.txt'), 'utf8').match(/\w+$/gm);
    const lacking = original
      .map((name) => `hs::${name}`)
      .filter((name) => !surroundings.commands.some((each) => each.name === name));
    const names = fs.readdirSync(sharedPath('cases'), { recursive: true, encoding: 'utf8' });
    const found = names
      .filter((name) => /\.(pic|hsx)$/.test(name))
      .flatMap((name) => {
        const messages = alarms(name.slice(-3), fs.readFileSync(sharedPath('cases', name), 'utf8'));
        return messages
          .filter(
            (message) =>
              !lacking.some((command) => message.startsWith(`unknown command "${command}"`)),
          )
          .map((message) => `${name}: ${message}`);
      });
    expect(found).toEqual([]);
  });
});
