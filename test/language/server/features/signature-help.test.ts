import { expect, test } from 'vitest';
import { signatureAt } from '../../../../language/server/features/signature-help';
import { at, underlined } from '../fixture';

test.each([
  ['pic', 'newh1d ‸', 'newh1d «name» xmin xmax nbins'],
  ['pic', 'newh1d h 0‸', 'newh1d name «xmin» xmax nbins'],
  ['pic', 'newh1d h 0 \\\n  ‸', 'newh1d name xmin «xmax» nbins'],
  ['pic', 'newh1d h 0 1 2 ‸', 'newh1d name xmin xmax nbins'],
  ['pic', 'n/plot t.y%x ! ‸', 'n/plot target [cut] «[rows]» [attributes]'],
  ['pic', 'newh‸', undefined],
  [
    'hsx',
    'puts [hs::project -eval {} $n ‸',
    'hs::project ?-option value ...? ntuple «target» cut ?axes ...?',
  ],
  [
    'hsx',
    'hs::project $n [lindex $l 0] 1 x ‸',
    'hs::project ?-option value ...? ntuple target cut «?axes ...?»',
  ],
  ['hsx', 'hs::show 1 -yscale ‸', 'hs::show id ?«-yscale» value ...?'],
  ['hsx', 'proc f {a {b 2}} {}\nf 1 ‸', 'f a «?b?»'],
  ['hsx', 'puts stdout‸ a', 'puts ?-nonewline? «?channelId?» string'],
  ['hsx', 'proc f {} {\n  ‸', undefined],
])('%s %j', (language, marked, expected) => {
  const { script, offset, surroundings } = at(language, marked);
  const signature = signatureAt(script, offset, surroundings);
  const active = signature?.parameters.filter((_, index) => index === signature.active);
  expect(signature && underlined(signature.label, active)).toBe(expected);
});
