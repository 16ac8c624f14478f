import { describe, expect, it } from 'vitest';
import type { DataArray } from '../../../../extension/objects/data-array';
import type { SkyMap } from '../../../../extension/objects/sky-map';
import { Stopped } from '../../../../language/errors';
import { hasShared, sharedPath } from '../../../support/outside';
import { testSession } from '../../../support/session';
import { largestDifference } from '../../objects/sky/healpy';

function skySession() {
  const session = testSession();
  const valuesOf = (name: string) => {
    const object = session.store.require(name).object as DataArray | SkyMap;
    return (object.kind === 'array' ? object : object.pixels).values() as Float64Array;
  };
  return { ...session, valuesOf };
}

describe.each([
  ['H', 8, 768],
  ['N', 8, 768],
  ['T', 33, 1292],
])('maps of type %s', (type, resolution, pixels) => {
  it('go from an expression to coefficients, a spectrum and back', () => {
    const { pic, valuesOf } = skySession();
    pic(`settypemap ${type}
newmap sky ${resolution} 2+sin(teta)*cos(phi)
map2alm sky alm 2 6
alm2cl alm cl
map2cl sky direct 2 6
alm2map alm back ${resolution}`);
    expect(valuesOf('sky')).toHaveLength(pixels);
    // Row 1, column 1 of a complex 3 × 3 matrix.
    expect(valuesOf('alm')[8]).toBeCloseTo(-Math.sqrt((2 * Math.PI) / 3), 9);
    expect(largestDifference(valuesOf('cl'), [16 * Math.PI, (4 * Math.PI) / 9, 0])).toBeLessThan(
      1e-9,
    );
    expect(valuesOf('direct')).toEqual(valuesOf('cl'));
    expect(largestDifference(valuesOf('back'), valuesOf('sky'))).toBeLessThan(1e-9);
  });

  it.each(['ppf', 'fits'])('come back from a .%s file', (extension) => {
    const { pic, store, valuesOf } = skySession();
    pic(
      `settypemap ${type}\nnewmap sky ${resolution} phi\nsave sky f.${extension}\nopen f.${extension}`,
    );
    expect((store.require('f').object as SkyMap).pixelization).toEqual(
      (store.require('sky').object as SkyMap).pixelization,
    );
    expect(valuesOf('f')).toEqual(valuesOf('sky'));
  });
});

it('simulates the same sky in each session, and a new one each time', () => {
  const [first, second] = [skySession(), skySession()];
  first.pic('newvec cl 9 1 nodisp\ncl2map cl sky 4\ncl2map cl other 4');
  second.pic('newvec cl 9 1 nodisp\ncl2alm cl alm\nalm2map alm sky 4');
  expect(first.valuesOf('sky')).toEqual(second.valuesOf('sky'));
  expect(largestDifference(first.valuesOf('sky'), first.valuesOf('other'))).toBeGreaterThan(1);
});

it('counts unseen pixels as 0, and says so', () => {
  const { pic, output, valuesOf } = skySession();
  pic('newmap half 4 k<96?1:sqrt(-1.)\nmap2alm half alm 0');
  expect(valuesOf('alm')[0]).toBeCloseTo(Math.sqrt(Math.PI), 12);
  expect(output.stderr).toMatch(/count as 0 \(96 of 192\)/);
});

it('stops iterations that diverge', () => {
  const { pic, output } = skySession();
  pic('newmap sky 2 sin(1.*k*k)\nmap2alm sky alm 30');
  expect(output.stderr).toMatch(/too coarse for lmax = 30/);
});

it.each([
  ['newvec cl 3 1-x nodisp\ncl2map cl out 4', /power at l = 2 is -1/],
  ['newvec cl 9000 1 nodisp\ncl2map cl out 4', /limit of 8,192/],
  ['settypemap N\nnewmap out 6', /power of 2/],
  ['settypemap T\nnewmap out 1', /number of rings must be from 2/],
  ['newmap out 60000', /pixels are more than the limit/],
  ['newmap out 2 theta', /teta/],
  ['newvec v 3 1 nodisp\nmap2alm v out', /"v" is a vector/],
  ['newvec v 3 1 nodisp\nalm2map v out 4', /a row for each l/],
  ['newmtx m 2 2 1/x nodisp\nalm2cl m out', /l = 0, m = 0 is Infinity/],
])('refuses %j', (script, message) => {
  const { pic, store } = skySession();
  expect(() => pic(script)).toThrow(message);
  expect(store.find('out')).toBeUndefined();
});

it('can be stopped within a transform', () => {
  const { pic, store, stopAfter } = skySession();
  pic('newmap sky 16 teta');
  stopAfter(20);
  expect(() => pic('map2alm sky alm')).toThrow(Stopped);
  expect(store.find('alm')).toBeUndefined();
});

it.skipIf(!hasShared)('selects the galactic plane of the synchrotron map', () => {
  const { pic } = skySession();
  pic(`readfits ${sharedPath('data', 'sky', 'syncmap.fits')}
n/plot syncmap.val val<200&&(fabs(teta-M_PI/2)<0.025)
fillvec syncmap val val<200&&(fabs(teta-M_PI/2)<0.025) plane nodisp`);
  expect(pic('echo ${plane.size}')).toBe('3518');
});
