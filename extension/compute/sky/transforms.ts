/** Spherical harmonic transforms on any grid of rings. Maps here are doubles, ring after ring. */
import type { SkyGeometry } from '../../objects/sky/geometry';
import type { Monitor } from '../monitor';
import { Coefficients } from './coefficients';
import { LegendreFunctions } from './legendre';
import { RingPair } from './ring-pair';

/** Enough to share the cost of preparing each recurrence, and few enough to need little memory. */
const PAIRS_PER_BAND = 64;

function* bandsOf(
  { rings }: SkyGeometry,
  lmax: number,
  report: (fraction: number) => void,
): Generator<RingPair[]> {
  const pairCount = Math.ceil(rings.length / 2);
  for (let first = 0; first < pairCount; first += PAIRS_PER_BAND) {
    report(first / pairCount);
    yield Array.from({ length: Math.min(PAIRS_PER_BAND, pairCount - first) }, (_, offset) => {
      const [north, south] = [rings[first + offset], rings[rings.length - 1 - first - offset]];
      return new RingPair(north, south === north ? undefined : south, lmax);
    });
  }
}

/** Relates a pair's mode, at `mode` in its array, to the coefficients of every second l from `first`. */
type Coupling = (
  functions: Float64Array,
  first: number,
  coefficients: Float64Array,
  origin: number,
  modes: Float64Array,
  mode: number,
) => void;

const sumIntoMode: Coupling = (functions, first, coefficients, origin, modes, mode) => {
  let real = 0;
  let imaginary = 0;
  for (let l = first; l < functions.length; l += 2) {
    real += functions[l] * coefficients[origin + 2 * l];
    imaginary += functions[l] * coefficients[origin + 2 * l + 1];
  }
  modes[mode] = real;
  modes[mode + 1] = imaginary;
};

const addToCoefficients: Coupling = (functions, first, coefficients, origin, modes, mode) => {
  const real = modes[mode];
  const imaginary = modes[mode + 1];
  for (let l = first; l < functions.length; l += 2) {
    coefficients[origin + 2 * l] += functions[l] * real;
    coefficients[origin + 2 * l + 1] += functions[l] * imaginary;
  }
};

function couple(
  band: readonly RingPair[],
  coefficients: Coefficients,
  coupling: Coupling,
  monitor: Monitor,
): void {
  const legendre = new LegendreFunctions(
    coefficients.lmax,
    band.map(({ north }) => north.theta),
  );
  for (const m of legendre.orders()) {
    monitor.safePoint();
    const origin = coefficients.placeOf(0, m);
    band.forEach(({ modes }, index) => {
      const first = legendre.evaluate(index);
      for (let l = first; l < first + 2; l++) {
        const parity = (l - m) % 2;
        coupling(legendre.values, l, coefficients.values, origin, modes, 4 * m + 2 * parity);
      }
    });
  }
}

/** The sum of the harmonics at the centre of each pixel. */
export function synthesize(
  coefficients: Coefficients,
  geometry: SkyGeometry,
  monitor: Monitor,
): Float64Array {
  const map = new Float64Array(geometry.pixelCount);
  for (const band of bandsOf(geometry, coefficients.lmax, (done) =>
    monitor.progress('Summing harmonics', done),
  )) {
    couple(band, coefficients, sumIntoMode, monitor);
    for (const pair of band) pair.synthesize(map);
  }
  return map;
}

/** The integral of the map against each harmonic, as a sum over pixels weighted by their areas. */
function integrate(
  map: Float64Array,
  geometry: SkyGeometry,
  lmax: number,
  monitor: Monitor,
): Coefficients {
  const coefficients = new Coefficients(lmax);
  for (const band of bandsOf(geometry, lmax, (done) =>
    monitor.progress('Finding harmonics', done),
  )) {
    for (const pair of band) pair.analyze(map);
    couple(band, coefficients, addToCoefficients, monitor);
  }
  return coefficients;
}

function normOf(values: Float64Array): number {
  return Math.sqrt(values.reduce((sum, value) => sum + value * value, 0));
}

export interface Analysis {
  readonly lmax: number;
  /** How many times to analyse what the coefficients so far leave unexplained, and add that. */
  readonly iterations: number;
}

/** Corrections below this part of the first estimate are rounding errors. */
const SETTLED = 1e-12;

export function analyze(
  map: Float64Array,
  geometry: SkyGeometry,
  { lmax, iterations }: Analysis,
  monitor: Monitor,
): Coefficients {
  const coefficients = integrate(map, geometry, lmax, monitor);
  const { values } = coefficients;
  const firstSize = normOf(values);
  let lastSize = firstSize;
  for (let pass = 0; pass < iterations && lastSize > SETTLED * firstSize; pass++) {
    const residual = synthesize(coefficients, geometry, monitor);
    for (let pixel = 0; pixel < map.length; pixel++) residual[pixel] = map[pixel] - residual[pixel];
    const correction = integrate(residual, geometry, lmax, monitor).values;
    const size = normOf(correction);
    if (size > lastSize) {
      monitor.notice(
        `the iterations were stopped because they diverge: the map is too coarse for lmax = ${lmax}`,
      );
      break;
    }
    lastSize = size;
    for (let at = 0; at < values.length; at++) values[at] += correction[at];
  }
  return coefficients;
}
