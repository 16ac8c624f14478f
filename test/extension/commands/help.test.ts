import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../../extension/commands';
import { testSession } from '../../support/session';

function printed(script: string) {
  const { hsx, output } = testSession();
  hsx(script);
  return output.stdout;
}

test('help takes a name with or without hs::, or a pattern', () => {
  expect(printed('hs::help random')).toMatch(/^hs::random n\n/);
  expect(printed('help ::hs::random')).toMatch(/^hs::random n\n/);
  expect(printed('help lsort')).toMatch(/^lsort/);
  expect(printed('hs::help eigen*')).toMatch(/^hs::eigen_sym m/);
  expect(printed('hs::help {kernel_density_[12]d}')).toMatch(/matches 2 commands:\n.*_1d.*\n.*_2d/);
  expect(printed('hs::help')).toContain('Random numbers');
  expect(() => printed('hs::help zz*')).toThrow('no command matches "zz*"');
});

test('the manual has every command, with its text kept as text', () => {
  const { hsx, folder } = testSession();
  hsx('hs::html_manual manual.html');
  const page = fs.readFileSync(path.join(folder, 'manual.html'), 'utf8');
  const names = COMMANDS.filter(({ language }) => language === 'hsx').map(({ name }) => name);
  expect(names.filter((name) => !page.includes(`<h3 id="${name}">`))).toEqual([]);
  expect(page).toContain('{fabs(eta) &#60; 1}');
});
