import { describe, expect, it } from 'vitest';
import { Xoshiro } from '../../../../extension/compute/random/xoshiro';
import type { Pixelization } from '../../../../extension/objects/sky-map';
import { SkyGeometry, thetaPhiOfSize } from '../../../../extension/objects/sky/geometry';
import { askHealpy, hasHealpy, largestDifference } from './healpy';

/** From healpy's pix2ang. */
const RECORDED = [
  [1, 'ring', 5, 1.5707963267948966, 1.5707963267948966],
  [3, 'ring', 50, 1.5707963267948966, 1.0471975511965976],
  [16, 'ring', 7, 0.10210642238260403, 2.748893571891069],
  [16, 'nested', 1234, 1.318116071652818, 0.14726215563702155],
  [1024, 'ring', 12582000, 3.124847899176584, 0.9349978135683908],
  [8192, 'nested', 700000001, 2.206305352382616, 4.095824577453905],
] as const;

const GRIDS: Pixelization[] = [
  ...[1, 2, 3, 7, 16].map((nside) => ({ scheme: 'healpix', nside, ordering: 'ring' }) as const),
  ...[1, 2, 16].map((nside) => ({ scheme: 'healpix', nside, ordering: 'nested' }) as const),
  ...[2, 3, 4, 5, 6, 7, 32, 33].flatMap((slices) =>
    [false, true].map((inThrees) => ({ scheme: 'theta-phi', slices, inThrees }) as const),
  ),
];

describe.each(GRIDS)('the grid %j', (grid) => {
  const geometry = new SkyGeometry(grid);
  const pixels = Array.from({ length: geometry.pixelCount }, (_, pixel) => pixel);

  it.each([0, -2, 3])('finds each pixel at its own centre, %i turns on', (turns) => {
    const found = pixels.map((pixel) => {
      const { theta, phi } = geometry.anglesOf(pixel);
      return geometry.pixelAt(theta, phi + 2 * Math.PI * turns);
    });
    expect(found).toEqual(pixels);
  });

  it('covers the sphere once, poles and seam included', () => {
    const area = geometry.rings.reduce((sum, ring) => sum + ring.pixelArea * ring.pixelCount, 0);
    expect(area).toBeCloseTo(4 * Math.PI, 11);
    for (const theta of [0, Math.acos(2 / 3), Math.PI / 2, Math.PI]) {
      for (const phi of [0, -1e-20, -1e-15, 2 * Math.PI]) {
        expect(pixels).toContain(geometry.pixelAt(theta, phi));
      }
    }
  });
});

describe('HEALPix', () => {
  it.each(RECORDED)('places nside %i, %s, pixel %i', (nside, ordering, pixel, theta, phi) => {
    const geometry = new SkyGeometry({ scheme: 'healpix', nside, ordering });
    expect(geometry.anglesOf(pixel).theta).toBeCloseTo(theta, 12);
    expect(geometry.anglesOf(pixel).phi).toBeCloseTo(phi, 12);
    expect(geometry.pixelAt(theta, phi)).toBe(pixel);
  });

  it('refuses a NESTED grid that cannot be halved', () => {
    expect(() => new SkyGeometry({ scheme: 'healpix', nside: 6, ordering: 'nested' })).toThrow(
      /power of 2, not 6/,
    );
  });

  it.skipIf(!hasHealpy)('agrees with healpy in random directions', () => {
    const random = new Xoshiro(1);
    const theta = Array.from({ length: 2000 }, () => Math.PI * random.next());
    const phi = theta.map(() => 20 * random.next() - 10);
    const grids = [
      [1, 'ring'],
      [5, 'ring'],
      [4096, 'ring'],
      [4, 'nested'],
      [16384, 'nested'],
    ] as const;
    const answers = askHealpy(
      '[[pixels := hp.ang2pix(n, given["theta"], given["phi"], o == "nested"), *hp.pix2ang(n, pixels, o == "nested")] for n, o in given["grids"]]',
      { theta, phi, grids },
    );
    grids.forEach(([nside, ordering], index) => {
      const geometry = new SkyGeometry({ scheme: 'healpix', nside, ordering });
      const pixels = theta.map((each, at) => geometry.pixelAt(each, phi[at]));
      const centers = pixels.map((pixel) => geometry.anglesOf(pixel));
      expect(pixels).toEqual(answers[index][0]);
      expect(
        largestDifference(
          centers.map((each) => each.theta),
          answers[index][1],
        ),
      ).toBeLessThan(1e-12);
      expect(
        largestDifference(
          centers.map((each) => each.phi),
          answers[index][2],
        ),
      ).toBeLessThan(1e-12);
    });
  });
});

describe('theta-phi', () => {
  it.each([
    [3, false, [1, 4, 1]],
    [3, true, [1, 6, 1]],
    [4, false, [1, 6, 6, 1]],
    [6, false, [1, 5, 9, 9, 5, 1]],
    [9, true, [1, 6, 12, 15, 15, 15, 12, 6, 1]],
  ])('has the rings of %i slices (in threes: %s)', (slices, inThrees, sizes) => {
    const { rings } = new SkyGeometry({ scheme: 'theta-phi', slices, inThrees });
    expect(rings.map((ring) => ring.pixelCount)).toEqual(sizes);
  });

  it('tells the variant from the number of pixels', () => {
    expect(thetaPhiOfSize(3, 6)).toEqual({ scheme: 'theta-phi', slices: 3 });
    expect(thetaPhiOfSize(3, 8)).toEqual({ scheme: 'theta-phi', slices: 3, inThrees: true });
    expect(thetaPhiOfSize(3, 7)).toBeUndefined();
    expect(thetaPhiOfSize(1, 1)).toBeUndefined();
  });
});
