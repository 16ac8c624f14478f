import { expect, test } from 'vitest';
import { findCells } from '../../../../language/server/cells';
import { folds } from '../../../../language/server/features/folding';
import { outline } from '../../../../language/server/features/outline';
import { at } from '../fixture';

const PIC = `# one
# two
# %% Book
newh1d h 0 1 5
defscript go
  if ( a == b ) then
    n = 1
  else
    n = 2
  endif
endscript
`;

const HSX = `namespace eval run {
  variable count 0
  proc next {} {
    set local 1
  }
}
# %%
set last 1`;

function sketch(nodes) {
  return nodes
    .map(
      ({ kind, name, children }) =>
        `${kind} ${name}${children.length ? ` (${sketch(children)})` : ''}`,
    )
    .join(', ');
}

test.each([
  ['pic', PIC, 'cell Book (object h, procedure go (variable n))', '0-1 2-10 4-9 5-6 7-8'],
  [
    'hsx',
    HSX,
    'namespace run (variable count, procedure next), cell Cell 1 (variable last)',
    '0-4 2-3 6-7',
  ],
])('the outline and the folds of %s', (language, source, tree, ranges) => {
  const { analysis } = at(language, source);
  expect(sketch(outline(analysis))).toBe(tree);
  const lineOf = (offset) => source.slice(0, offset).split('\n').length - 1;
  expect(
    folds(analysis, lineOf)
      .map(({ firstLine, lastLine }) => `${firstLine}-${lastLine}`)
      .join(' '),
  ).toBe(ranges);
});

test('a cell runs from its mark to its last line that is not blank', () => {
  expect(findCells('a\r\n# %% One \r\nb # %%\r\n\r\n  #%%')).toEqual([
    { title: 'One', firstLine: 1, lastLine: 2, start: 3, end: 20 },
    { title: '', firstLine: 4, lastLine: 4, start: 24, end: 29 },
  ]);
});
