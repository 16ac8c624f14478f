import { expect, test } from 'vitest';
import { inlayHints } from '../../../../language/server/features/inlay-hints';
import { at } from '../fixture';

test.each([
  ['pic', 'xmin = 0\nnewh1d «name»h $xmin «xmax»1 «nbins»5'],
  ['pic', 'n/plot «target»t.x ! ! «rows»0:9'],
  ['pic', 'disp h same\nif ( a == b ) then\nendif\nnewh1d $1 0 1 5'],
  ['hsx', 'hs::create_ntuple «uid»1 «title»[list a] «category»c «names»{x y}'],
  ['hsx', 'for {} 1 {} {}'],
])('%s %j', (language, marked) => {
  const source = marked.replace(/«.*?»/g, '');
  const hinted = inlayHints(at(language, source).analysis).reduceRight(
    (done, { offset, name }) => `${done.slice(0, offset)}«${name}»${done.slice(offset)}`,
    source,
  );
  expect(hinted).toBe(marked);
});
