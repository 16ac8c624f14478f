import { expect, it } from 'vitest';
import { matchArguments } from '../../../language/bind-arguments';
import { TCL_BUILTINS } from '../../../language/tcl';
import { TextWord } from '../../../language/word';
import { temporaryFolder } from '../../support/folders';
import { testInterpreter } from './support';

function withSubcommands(info, parent = []) {
  const words = [...parent, info.name];
  return [
    { words, info },
    ...(info.subcommands ?? []).flatMap((each) => withSubcommands(each, words)),
  ];
}

const ALL = TCL_BUILTINS.flatMap((info) => withSubcommands(info));
const named = (name) => ALL.find(({ words }) => words.join(' ') === name).info;

it('has an example that runs for every command and subcommand', () => {
  for (const { words, info } of ALL) {
    const { outcome } = testInterpreter({ folder: temporaryFolder() });
    expect(outcome(info.example), words.join(' ')).toMatch(/^=>/);
  }
});

it('describes every global command', () => {
  const described = TCL_BUILTINS.map(({ name }) => name).filter((name) => !name.includes('::'));
  expect(testInterpreter().run('info commands').split(' ').sort()).toEqual(described.sort());
});

it('refuses only calls that the command refuses too', () => {
  const { tcl } = testInterpreter({ folder: temporaryFolder() });
  tcl.evaluate('package require msgcat');
  for (const { words, info } of ALL) {
    for (let count = 0; count <= 9; count++) {
      const args = Array(count).fill('1');
      try {
        matchArguments(info)(args.map((text) => new TextWord(text)));
      } catch {
        expect(() => tcl.call([...words, ...args]), words.join(' ')).toThrow(
          /wrong # args|arguments for math/,
        );
      }
    }
  }
});

it('tells scripts, expressions and variables apart', () => {
  const roles = (name) => Object.values(named(name).parameters).map(({ role }) => role);
  expect(roles('for')).toEqual(['script', 'tcl-expression', 'script', 'script']);
  expect(roles('dict for')).toEqual(['variable', 'list', 'script']);
  expect(roles('catch')).toEqual(['script', 'variable', 'variable']);
  expect(named('lsort').options).toMatchObject({ real: { role: 'flag' }, index: { role: 'text' } });
});
