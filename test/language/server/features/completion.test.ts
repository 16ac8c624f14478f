import { expect, test } from 'vitest';
import { complete } from '../../../../language/server/complete';
import { temporaryFolder } from '../../../support/folders';
import { commands, objects } from '../fixture';

/** Each text that the word at the cursor may become. */
function offered(language, marked, directory = '/no/such/folder') {
  const { items } = complete(
    language,
    marked.replace('‸', ''),
    marked.indexOf('‸'),
    commands,
    objects,
    directory,
  );
  return items.map(({ label, insertText }) => insertText ?? label);
}

test.each([
  ['newh‸', ['newh1d']],
  ['defscript mine\nendscript\nfor i 0:2\n  mi‸', ['mine']],
  ['n/‸', ['n/plot']],
  ['echo ${/fits/mass.n‸}', ['nbin', 'nentries']],
  ['x = 2*${/fits/mass.info.‸', ['info.OBJECT']],
  ['projh1d made muons pt\ndisp mad‸', ['made']],
  ['help var2‸', ['var2words']],
  ['set target a\necho file_$ta‸.dat', ['target']],
  ['set more a\necho ${m‸', ['more', 'muons']],
  ['set scale 2\nx = 2*s‸', ['scale', 'sqrt', 'sin', 'sinh']],
  ['set scale 2\nunset ‸', ['scale']],
  ['newh1d h 0 1 5\ndisp ‸', ['muons', '/fits/mass', 'h']],
  ['projh1d ‸', ['/fits/mass']],
  ['open data/stars.fits\ndisp st‸', ['stars']],
  ["disp muons 'same l‸", ['logy', 'line=']],
  ['projh1d h muons sqrt(pt‸', ['pt']],
  ['projh1d h muons pt 1+mu[0].‸', ['mu[0].eta']],
  ['projh1d h muons "2*`run n‸', ['`run number`']],
  ['projh1d h muons "`run number`+hyp‸', ['hypot']],
  ['nt2d muons ‸', ['pt', 'mu[0].eta', "'run number'"]],
  ['n/plot mu‸', ['muons']],
  ['newnt t energy\nrename t u\nn/plot u.x%ene‸', ['energy']],
  ['n/plot muons.pt run‸', ['`run number`']],
  ['if ( a <‸', ['<', '<=']],
  ['# newh‸', []],
  ['newh1d h ‸', []],
])('.pic %j', (marked, expected) => expect(offered('pic', marked)).toEqual(expected));

test.each([
  ['set h [hs::cr‸', ['hs::create_1d_hist', 'hs::create_ntuple']],
  ['namespace import hs::*\nif {1} {\n  create_n‸', ['create_ntuple']],
  ['string tou‸', ['toupper']],
  ['hs::show $h -‸', ['-yscale', '-errors']],
  ['hs::show $h -errors 1 ‸', ['-yscale']],
  ['hs::show $h -yscale ‸', ['linear', 'log']],
  ['lsort -dec‸', ['-decreasing']],
  ['set h [hs::create_1d_hist 1 t c 0 1 5]\nset x 1\nhs::show ‸', ['2', '$h']],
  ['hs::show ma‸', ['2']],
  ['hs::create_ntuple 1 t f‸', ['fits']],
  ['set outer 1\nproc f {first} {set second 2; puts "$‸', ['first', 'second', '::outer']],
  ['foreach {key value} $l {expr {$k‸}}', ['key']],
  ['expr {2*hyp‸}', ['hypot']],
  ['expr {2*[lleng‸]}', ['llength']],
  [
    'set n [hs::create_ntuple 1 t c {energy {a b}}]\nproc f {} {global n; hs::project $n $h {ene‸',
    ['energy'],
  ],
  ['hs::project -eval {double a = pt‸;} 1 $h 1', ['pt']],
  ['set a 1 ;# $‸', []],
])('.hsx %j', (marked, expected) => expect(offered('hsx', marked)).toEqual(expected));

test('paths are completed from the disk, and quoted where they must be', () => {
  const folder = temporaryFolder({ 'data/a b.csv': '', 'data/c.csv': '', '.hidden': '' });
  expect(offered('pic', 'open ‸', folder)).toEqual(['data/']);
  expect(offered('pic', 'open data/‸', folder)).toEqual(["'data/a b.csv'", 'data/c.csv']);
  expect(offered('hsx', 'tartan::open data/a‸', folder)).toEqual(['{data/a b.csv}']);
  expect(offered('hsx', 'tartan::open "data/a‸"', folder)).toEqual(['data/a b.csv']);
});

test('only the name being typed is replaced, and a column shows its type and unit', () => {
  expect(complete('pic', 'n/plot muons.2*pt', 17, commands, objects, '/')).toMatchObject({
    start: 15,
    end: 17,
    items: [{ label: 'pt', detail: 'float32, GeV' }],
  });
});
