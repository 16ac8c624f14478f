import { expect, test } from 'vitest';
import { catalog } from '../../../extension/commands';
import { analyse } from '../../../language/server/analyse';
import { diagnose } from '../../../language/server/features/diagnostics';
import { Objects } from '../../../language/server/objects';
import { pathOf } from '../../../extension/objects/store';
import { testSession } from '../../support/session';
import { at, underlined } from './fixture';

const surroundings = { commands: catalog(), live: { objects: [] } };
const MAKERS = surroundings.commands.filter(
  ({ language, parameters, invoke }) => language === 'pic' && invoke && parameters.name,
);

test('the objects that the examples make by name are foreseen, each with its kind', () => {
  const surprises = MAKERS.flatMap(({ name: command, example }) => {
    const { pic, store } = testSession();
    pic(example);
    const objects = new Objects(
      analyse({ language: 'pic', text: example }, surroundings),
      surroundings.live,
    );
    const words = example.split(/\s+/);
    return store
      .itemsIn('/home')
      .filter(({ name }) => words.includes(name) && name !== command)
      .filter((item) => {
        const foreseen = objects.atPath(pathOf(item));
        return !foreseen || (foreseen.kind ?? item.object.kind) !== item.object.kind;
      })
      .map(({ name }) => `${command}: ${name}`);
  });
  expect(surprises).toEqual([]);
});

test('only the graphic attributes that a run would complain of are reported', () => {
  const text = "disp h 'same steelblue logy lgoy line=wavy'";
  const problems = diagnose(analyse({ language: 'pic', text }, surroundings), surroundings);
  expect(underlined(text, problems)).toBe("disp h 'same steelblue logy «lgoy» «line=wavy»'");
  expect(problems[0].message).toContain('did you mean "logy"');
});

test('a faulty graphic attribute is underlined alone, as a warning', () => {
  const { script, analysis, surroundings } = at('pic', "disp muons 'same lgoy line=1'");
  const problems = diagnose(analysis, surroundings);
  expect(underlined(script.text, problems)).toBe("disp muons 'same «lgoy» line=1'");
  expect(problems[0].isWarning).toBe(true);
});
