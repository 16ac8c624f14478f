import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { HSX_PLOT, PIC_PLOT } from '../../../../extension/commands/export/examples';
import { testSession } from '../../../support/session';
import { hasReaders, textOfPages } from '../../displays/export/rendering';

function setUp() {
  const tools = testSession();
  const pathOf = (name) => path.join(tools.folder, name);
  const read = (name) => fs.readFileSync(pathOf(name), 'latin1');
  function run(source, language = 'pic') {
    tools.session.run(language, { source, file: `script.${language}`, arguments: [] });
  }
  function pagesIn(name) {
    expect(read(name)).toMatch(/%%EOF\n$/);
    return read(name).match(/^%%Page: |\/Type\/Page\//gm).length;
  }
  return { ...tools, pathOf, read, run, pagesIn };
}

test('each run starts w2ps.ps anew', () => {
  const { run, pagesIn } = setUp();
  run(`${PIC_PLOT}\nw2ps\nw2ps\nw2ps`);
  expect(pagesIn('w2ps.ps')).toBe(3);
  run(`${PIC_PLOT}\nw2ps`);
  expect(pagesIn('w2ps.ps')).toBe(1);
});

test('at the console, the file is whole after each page', () => {
  const { pic, pagesIn } = setUp();
  pic(`${PIC_PLOT}\nw2ps a.ps`);
  expect(pagesIn('a.ps')).toBe(1);
  pic('w2ps');
  expect(pagesIn('a.ps')).toBe(2);
});

test('a closed file is not overwritten by later pages', () => {
  const { run, pagesIn, read } = setUp();
  run(
    `${PIC_PLOT}\npssetfilename a\nw2ps\npssetfilename b.pdf\nw2ps\nw2ps\npsclosefile\nw2ps\nw2eps`,
  );
  expect(['a', 'b.pdf', 'w2ps.ps'].map(pagesIn)).toEqual([1, 2, 1]);
  expect(read('b.pdf')).toMatch(/^%PDF/);
  expect(read('w2eps.eps')).toMatch(/^%!PS-Adobe-3.0 EPSF/);
});

/** After these six pages the file is large, so that the last waits for the end of the run. */
const LARGE_FILE =
  'newmtx m 500 500 sin(x*x+1.7*y*y*x)\nfor i 0:5\nw2ps a.pdf\nend\nw2ps\necho done';

test.each([
  ['an error', 'no-such-command'],
  ['exitpiapp', 'exitpiapp'],
  ['Stop', 'for i 0:1000000000\nx = 1\nend'],
])('a large file has all its pages after %s', (_, ending) => {
  const { session, run, pagesIn, stopAfter } = setUp();
  let pagesBeforeEnding;
  session.write = () => {
    pagesBeforeEnding ??= pagesIn('a.pdf');
    if (ending.startsWith('for')) stopAfter(0);
  };
  session.print = session.write;
  expect(() => run(`${LARGE_FILE}\n${ending}`)).toThrow();
  expect([pagesBeforeEnding, pagesIn('a.pdf')]).toEqual([5, 6]);
});

test('a page that cannot be written changes nothing', () => {
  const { pic, pagesIn } = setUp();
  pic(`${PIC_PLOT}\nw2ps a.ps`);
  expect(() => pic('w2ps absent/b.ps')).toThrow(/cannot write/);
  pic('w2ps');
  expect(pagesIn('a.ps')).toBe(2);
});

test('tartan::close_pages, and a plain export, end a file', () => {
  const { hsx, pagesIn } = setUp();
  const page = 'tartan::export a.pdf -page';
  hsx([HSX_PLOT, page, page].join('\n'));
  expect(pagesIn('a.pdf')).toBe(2);
  hsx(`tartan::close_pages a.pdf\n${page}`);
  expect(pagesIn('a.pdf')).toBe(1);
  hsx(`tartan::export a.pdf\n${page}`);
  expect(pagesIn('a.pdf')).toBe(1);
  expect(() => hsx('tartan::close_pages b.pdf')).toThrow(/b.pdf is not open/);
});

test.skipIf(!hasReaders).each(['a.pdf', 'a.ps'])('the pages of %s read in order', (name) => {
  const { run, pathOf } = setUp();
  const pages = ['First', 'Δεύτερη'].map((title) => `settitle ${title} ' '\nexport ${name} -page`);
  run([PIC_PLOT, ...pages].join('\n'));
  expect(textOfPages(pathOf(name)).map((text) => text.split('\n')[0])).toEqual([
    'First',
    'Δεύτερη',
  ]);
});
