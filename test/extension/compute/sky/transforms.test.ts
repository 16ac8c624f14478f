import { describe, expect, it } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { Xoshiro } from '../../../../extension/compute/random/xoshiro';
import { Coefficients } from '../../../../extension/compute/sky/coefficients';
import { LegendreFunctions } from '../../../../extension/compute/sky/legendre';
import { coefficientsOfMap, mapOfCoefficients } from '../../../../extension/compute/sky/maps';
import { DataArray } from '../../../../extension/objects/data-array';
import { SkyMap, type Pixelization } from '../../../../extension/objects/sky-map';
import { SkyGeometry } from '../../../../extension/objects/sky/geometry';
import { askHealpy, hasHealpy, largestDifference } from '../../objects/sky/healpy';

const healpix = (nside: number, ordering: 'ring' | 'nested' = 'ring') =>
  ({ scheme: 'healpix', nside, ordering }) as const;
const valuesOf = (map: SkyMap) => map.pixels.values() as Float64Array;

function randomSky(lmax: number, power = (_l: number) => 1) {
  const generator = new Xoshiro(lmax);
  const spectrum = new Float64Array(lmax + 1).map((_, l) => power(l));
  return Coefficients.random(spectrum, () => generator.next(), UNMONITORED);
}

/** Pixel p holds sin(p²), which has power on every scale. */
function roughMap(pixelization: Pixelization) {
  const values = new Float64Array(new SkyGeometry(pixelization).pixelCount).map((_, pixel) =>
    Math.sin(pixel ** 2),
  );
  return new SkyMap(pixelization, new DataArray('float64', [values.length], values));
}

const GRIDS: Pixelization[] = [
  healpix(16),
  healpix(12),
  healpix(16, 'nested'),
  { scheme: 'theta-phi', slices: 64 },
  { scheme: 'theta-phi', slices: 131, inThrees: true },
];

describe.each(GRIDS)('on the grid %j', (grid) => {
  it('sums the textbook harmonics', () => {
    const coefficients = new Coefficients(2);
    coefficients.values[coefficients.placeOf(1, 0)] = 1;
    coefficients.values[coefficients.placeOf(2, 1) + 1] = 1;
    const geometry = new SkyGeometry(grid);
    const expected = Array.from({ length: geometry.pixelCount }, (_, pixel) => {
      const { theta, phi } = geometry.anglesOf(pixel);
      const quadrupole = Math.sqrt(15 / (8 * Math.PI)) * Math.sin(2 * theta) * Math.sin(phi);
      return Math.sqrt(3 / (4 * Math.PI)) * Math.cos(theta) + quadrupole;
    });
    expect(
      largestDifference(valuesOf(mapOfCoefficients(coefficients, grid, UNMONITORED)), expected),
    ).toBeLessThan(1e-13);
  });

  it('finds again the coefficients that made a map', () => {
    const sky = randomSky(20);
    const found = coefficientsOfMap(
      mapOfCoefficients(sky, grid, UNMONITORED),
      { lmax: 20, iterations: 12 },
      UNMONITORED,
    );
    expect(largestDifference(found.values, sky.values)).toBeLessThan(1e-9);
  });
});

describe('Legendre functions', () => {
  // The addition theorem fails if any order underflows or drifts.
  it('keep their sum of squares at l = 4000, from the pole to the equator', () => {
    const [lmax, thetas] = [4000, [0, 1e-3, 0.37, Math.PI / 2]];
    const legendre = new LegendreFunctions(lmax, thetas);
    const sums = thetas.map(() => 0);
    for (const m of legendre.orders()) {
      thetas.forEach((_, index) => {
        if (legendre.evaluate(index) <= lmax) {
          sums[index] += (m === 0 ? 1 : 2) * legendre.values[lmax] ** 2;
        }
      });
    }
    for (const sum of sums) expect((4 * Math.PI * sum) / (2 * lmax + 1)).toBeCloseTo(1, 8);
  });
});

describe('a simulated sky', () => {
  it('has the power that was asked for, within cosmic variance', () => {
    const power = (l: number) => 1 / (1 + l) ** 2;
    const map = mapOfCoefficients(randomSky(64, power), healpix(32), UNMONITORED);
    const spectrum = coefficientsOfMap(map, { lmax: 64, iterations: 2 }, UNMONITORED).spectrum();
    const pulls = spectrum.map((found, l) => (found / power(l) - 1) / Math.sqrt(2 / (2 * l + 1)));
    const meanOf = (values: Float64Array) =>
      values.reduce((sum, value) => sum + value) / values.length;
    expect(Math.abs(meanOf(pulls))).toBeLessThan(0.4);
    expect(Math.abs(meanOf(pulls.map((pull) => pull ** 2)) - 1)).toBeLessThan(0.5);
    const variance = spectrum.reduce(
      (sum, found, l) => sum + ((2 * l + 1) * found) / (4 * Math.PI),
      0,
    );
    expect(meanOf(valuesOf(map).map((value) => value ** 2)) / variance).toBeCloseTo(1, 2);
  });

  it('gives m = 0 its share of the power, in a real number', () => {
    const sky = randomSky(1000);
    const zonal = sky.values.subarray(0, sky.placeOf(1, 1));
    expect(zonal.reduce((sum, value) => sum + value ** 2, 0) / 1001).toBeCloseTo(1, 0.6);
    expect(zonal.filter((_, at) => at % 2 === 1).every((value) => value === 0)).toBe(true);
  });
});

describe('beside healpy', () => {
  it.each([
    [0, 0, 0, 0.03286843288085496, 0.0],
    [0, 5, 2, 0.01248291008156001, 0.023000276769241615],
    [0, 11, 11, -0.048785817741112444, -0.049635979002498096],
    [3, 4, 0, 0.23261398622096519, 0.0],
    [3, 9, 7, 0.06626967102057468, -0.06285286954581427],
  ])(
    'gives its recorded value after %i iterations for l = %i, m = %i',
    (iterations, l, m, real, imaginary) => {
      const found = coefficientsOfMap(roughMap(healpix(4)), { iterations }, UNMONITORED);
      const place = found.placeOf(l, m);
      expect(
        largestDifference(found.values.subarray(place, place + 2), [real, imaginary]),
      ).toBeLessThan(1e-13);
    },
  );

  it.skipIf(!hasHealpy)('agrees on whole maps, coefficients and spectra', () => {
    const [sky, map] = [randomSky(600), roughMap(healpix(32, 'nested'))];
    const [pixels, coefficients, spectrum] = askHealpy(
      `[hp.alm2map(np.array(given["sky"], float).view(complex), 12),
        (alm := hp.map2alm(hp.reorder(np.array(given["map"], float), n2r=True), iter=3)).view(float), hp.alm2cl(alm)]`,
      { sky: [...sky.values], map: [...valuesOf(map)] },
    );
    const found = coefficientsOfMap(map, { iterations: 3 }, UNMONITORED);
    expect(
      largestDifference(valuesOf(mapOfCoefficients(sky, healpix(12), UNMONITORED)), pixels),
    ).toBeLessThan(1e-8);
    expect(largestDifference(found.values, coefficients)).toBeLessThan(1e-13);
    expect(largestDifference(found.spectrum(), spectrum)).toBeLessThan(1e-15);
  });
});
