import { expect, test } from 'vitest';
import { hoverAt } from '../../../../language/server/features/hover';
import { at } from '../fixture';

function hover(language, marked) {
  const { analysis, offset, surroundings } = at(language, marked);
  return hoverAt(analysis, offset, surroundings)?.markdown;
}

test.each([
  ['pic', 'newh‸1d h', '```pic\nnewh1d name xmin xmax nbins\n```\n\nSummary of newh1d.'],
  ['pic', 'newh1d h 0 ‸1', '`xmax`: High edge.'],
  ['pic', 'disp mu‸ons', '**muons**: table, 500 rows\n\nRun \\[2011\\](x)\n\n- pt (float32, GeV)'],
  ['pic', 'echo ${mu‸ons.nrow}', '**muons**'],
  ['pic', 'n/plot mu‸ons.pt', '**muons**'],
  ['pic', 'n/plot muons.2*p‸t', 'pt (float32, GeV)'],
  ['pic', 'projh1d h muons hyp‸ot(pt,1)', '`hypot(x, y)`'],
  ['pic', '  set band g\necho $ba‸nd', '```pic\nset band g\n```'],
  ['pic', 'defscript area of a disc\nendscript\nar‸ea', 'of a disc'],
  ['hsx', 'string len‸gth a', '```hsx\nstring length string\n```'],
  ['hsx', 'hs::show 2 -ysc‸ale log', '`-yscale`: The scale. One of `linear`, `log`.'],
  ['hsx', 'hs::show ‸2', '**mass**: 1-D histogram, 30 bins'],
  ['hsx', 'set n [hs::create_ntuple 1 t c {u v}]\nputs $‸n', '- u (column)\n- v (column)'],
  [
    'hsx',
    '# Twice\n# the value.\nproc n::twice {x} {}\nn::tw‸ice 1',
    'n::twice x\n```\n\nTwice the value.',
  ],
])('%s %j', (language, marked, expected) => expect(hover(language, marked)).toContain(expected));

test.each([
  ['pic', '# ec‸ho'],
  ['pic', 'unkn‸own'],
  ['hsx', 'proc f {} {\n  ‸\n}'],
])('%s %j has none', (language, marked) => expect(hover(language, marked)).toBeUndefined());
