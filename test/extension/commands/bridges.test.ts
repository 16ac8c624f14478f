import { expect, test } from 'vitest';
import { testSession } from '../../support/session';

test('an object made in one language is usable in the other', () => {
  const { pic, hsx } = testSession();
  hsx('set h [hs::create_1d_hist 1 mass A/B x y 4 0 1]; hs::fill_1d_hist $h 0.5 2');
  expect(pic('echo ${/A/B/mass.ndata}')).toBe('2');
  hsx('tartan::pic {newh1d other 0 1 7}');
  expect(hsx('hs::1d_hist_num_bins [hs::id_from_title other home]')).toBe('7');
});

test('tcl leaves its result in $retval', () => {
  expect(testSession().pic("tcl 'set a 6; expr {$a * 7}'\necho $retval")).toBe('42');
});

test('a fault in the other language is reported on the line of the call', () => {
  expect(() => testSession().pic('echo\ntcl error oops')).toThrow(
    expect.objectContaining({
      message: 'tcl: oops',
      location: expect.objectContaining({ file: 'test.pic', line: 2 }),
    }),
  );
});
