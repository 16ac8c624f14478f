/** Sky maps from expressions and from harmonic coefficients, and back. */
import { UserError } from '../../../language/errors';
import { asTable } from '../../objects/as-table';
import { DataArray } from '../../objects/data-array';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../objects/limits';
import { SkyMap, type Pixelization } from '../../objects/sky-map';
import { SkyGeometry } from '../../objects/sky/geometry';
import { asNumbers, isComplex } from '../../objects/value-types';
import type { Monitor } from '../monitor';
import { forEachBatch, type Selection } from '../scan';
import { MAX_DEGREE, type Coefficients } from './coefficients';
import { analyze, synthesize, type Analysis } from './transforms';

const PIXELS_PER_STEP = 2 ** 18;

function geometryInMemory(pixelization: Pixelization): SkyGeometry {
  const geometry = new SkyGeometry(pixelization);
  requireAtMost(geometry.pixelCount, MAX_ARRAY_ELEMENTS, 'pixels');
  return geometry;
}

function mapOf(pixelization: Pixelization, values: Float64Array): SkyMap {
  return new SkyMap(pixelization, new DataArray('float64', [values.length], values));
}

/** A map of doubles, filled from an expression in a sky map's variables; with none, of zeros. */
export function mapOfExpression(
  pixelization: Pixelization,
  { expression, random }: { readonly expression?: string } & Pick<Selection, 'random'>,
  monitor: Monitor,
): SkyMap {
  const values = new Float64Array(geometryInMemory(pixelization).pixelCount);
  const map = mapOf(pixelization, values);
  if (expression === undefined) return map;
  forEachBatch(asTable(map), { expressions: [expression], random }, monitor, (batch) => {
    values.set(batch.values[0].subarray(0, batch.length), batch.rows[0]);
  });
  return map;
}

export function mapOfCoefficients(
  coefficients: Coefficients,
  pixelization: Pixelization,
  monitor: Monitor,
): SkyMap {
  const geometry = geometryInMemory(pixelization);
  const byRings = synthesize(coefficients, geometry, monitor);
  if (pixelization.scheme === 'theta-phi' || pixelization.ordering === 'ring') {
    return mapOf(pixelization, byRings);
  }
  const nested = new Float64Array(byRings.length);
  for (let pixel = 0; pixel < nested.length; pixel++) {
    if (pixel % PIXELS_PER_STEP === 0) monitor.safePoint();
    nested[pixel] = byRings[geometry.positionOf(pixel)];
  }
  return mapOf(pixelization, nested);
}

function valuesByRings({ pixels }: SkyMap, geometry: SkyGeometry, monitor: Monitor): Float64Array {
  const byRings = new Float64Array(pixels.size);
  let unseen = 0;
  for (let start = 0; start < pixels.size; start += PIXELS_PER_STEP) {
    monitor.safePoint();
    const values = asNumbers(pixels.read(start, Math.min(PIXELS_PER_STEP, pixels.size - start)));
    for (let at = 0; at < values.length; at++) {
      if (Number.isFinite(values[at])) byRings[geometry.positionOf(start + at)] = values[at];
      else unseen++;
    }
  }
  if (unseen > 0) {
    monitor.notice(`pixels without a finite value count as 0 (${unseen} of ${pixels.size})`);
  }
  return byRings;
}

/** The highest l that a grid resolves. */
function finestDegree(pixelization: Pixelization): number {
  return pixelization.scheme === 'healpix'
    ? 3 * pixelization.nside - 1
    : Math.floor((3 * (pixelization.slices - 1)) / 4);
}

export function coefficientsOfMap(
  map: SkyMap,
  {
    lmax = Math.min(MAX_DEGREE, finestDegree(map.pixelization)),
    iterations,
  }: Partial<Analysis> & Pick<Analysis, 'iterations'>,
  monitor: Monitor,
): Coefficients {
  if (isComplex(map.pixels.type)) {
    throw new UserError('the map is complex, and a real one is needed');
  }
  const geometry = geometryInMemory(map.pixelization);
  return analyze(valuesByRings(map, geometry, monitor), geometry, { lmax, iterations }, monitor);
}
