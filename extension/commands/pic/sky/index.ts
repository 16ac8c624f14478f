/** Making sky maps, and their spherical harmonics. */
import { choice, integer, optional, text } from '../../../../language/parameters';
import { realValuesOf } from '../../../compute/arrays/complex';
import { Coefficients, MAX_DEGREE } from '../../../compute/sky/coefficients';
import { coefficientsOfMap, mapOfCoefficients, mapOfExpression } from '../../../compute/sky/maps';
import { DataArray } from '../../../objects/data-array';
import type { Pixelization } from '../../../objects/sky-map';
import type { CommandContext, TartanCommand } from '../../context';
import { picCommands } from '../../declare';
import { itemByName } from '../../parameters';
import { NEW_NAME, vectorByName } from '../objects/parameters';

const declare = picCommands('Sky maps');

const DEFAULT_ITERATIONS = 3;
const MAP_TYPES = ['H', 'N', 'T'] as const;

class NewMaps {
  type: (typeof MAP_TYPES)[number] = 'H';

  constructor({ windows }: CommandContext) {
    // A script must give the same maps whatever ran before it.
    windows.onBeginRun(() => (this.type = 'H'));
  }
}

function pixelizationFor(resolution: number, context: CommandContext): Pixelization {
  const { type } = context.state(NewMaps);
  if (type === 'T') return { scheme: 'theta-phi', slices: resolution };
  return { scheme: 'healpix', nside: resolution, ordering: type === 'H' ? 'ring' : 'nested' };
}

function spectrumVector(coefficients: Coefficients): DataArray {
  return new DataArray('float64', [coefficients.lmax + 1], coefficients.spectrum());
}

const RESOLUTION = integer(
  'The nside of a HEALPix map, or the number of rings of a theta-phi map.',
  { min: 1 },
);
const SPECTRUM = vectorByName('The power C(l), for l from 0 up.');
const COEFFICIENTS = itemByName(
  'The coefficients, in a matrix with a row for each l and a column for each m.',
  { kinds: ['array'] },
);
const ANALYSIS = {
  map: itemByName('The sky map.', { kinds: ['sky-map'] }),
  name: NEW_NAME,
  lmax: optional(
    integer(
      'The highest l; by default 3 nside - 1, or about three quarters of the number of theta-phi rings.',
      {
        min: 0,
        max: MAX_DEGREE,
      },
    ),
  ),
  iterations: optional(
    integer(`How many times to refine the result; ${DEFAULT_ITERATIONS} by default.`, { min: 0 }),
    DEFAULT_ITERATIONS,
  ),
};

const A_MAP = 'newmap sky 8 cos(teta)+sin(teta)*sin(phi)';
const A_SPECTRUM = 'newvec cl 24 1/((x+1)*(x+1)) nodisp';

const settypemap = declare({
  name: 'settypemap',
  summary: 'Chooses the pixels of the sky maps that are made from now on.',
  parameters: {
    type: choice(
      'H is HEALPix in RING order, as at the start; N is HEALPix in NESTED order; T is theta-phi.',
      MAP_TYPES,
    ),
  },
  example: 'settypemap T\nnewmap sky 33\nprint sky',
  run({ type }, context) {
    context.state(NewMaps).type = type;
  },
});

const newmap = declare({
  name: 'newmap',
  summary: 'Makes a sky map from an expression in its angles.',
  parameters: {
    name: NEW_NAME,
    resolution: RESOLUTION,
    expression: optional(
      text(
        'Each pixel, from its colatitude teta and longitude phi in radians; 0 by default.',
        'expression',
      ),
    ),
  },
  example: `${A_MAP}\nprint sky`,
  run({ name, resolution, expression }, context) {
    const filling = { expression, random: () => context.random() };
    const pixelization = pixelizationFor(resolution, context);
    context.store.addAt(name, mapOfExpression(pixelization, filling, context));
  },
});

function randomCoefficients(spectrum: DataArray, context: CommandContext): Coefficients {
  return Coefficients.random(realValuesOf(spectrum), () => context.random(), context);
}

const cl2map = declare({
  name: 'cl2map',
  summary: 'Makes a random Gaussian sky map that has a given power spectrum.',
  parameters: { spectrum: SPECTRUM, name: NEW_NAME, resolution: RESOLUTION },
  example: `${A_SPECTRUM}\ncl2map cl sky 16\nprint sky`,
  run({ spectrum, name, resolution }, context) {
    const pixelization = pixelizationFor(resolution, context);
    context.store.addAt(
      name,
      mapOfCoefficients(randomCoefficients(spectrum, context), pixelization, context),
    );
  },
});

const cl2alm = declare({
  name: 'cl2alm',
  summary: 'Makes random Gaussian harmonic coefficients that have a given power spectrum.',
  parameters: { spectrum: SPECTRUM, name: NEW_NAME },
  example: `${A_SPECTRUM}\ncl2alm cl alm\nprint alm`,
  run({ spectrum, name }, context) {
    context.store.addAt(name, randomCoefficients(spectrum, context).toMatrix());
  },
});

const map2alm = declare({
  name: 'map2alm',
  summary: 'Makes the spherical harmonic coefficients of a sky map.',
  details:
    'They form a complex matrix with a row for each l and a column for each m from 0. Unseen pixels count as 0.',
  parameters: ANALYSIS,
  example: `${A_MAP}\nmap2alm sky alm 4\nprint alm`,
  run({ map, name, ...analysis }, context) {
    context.store.addAt(name, coefficientsOfMap(map.object, analysis, context).toMatrix());
  },
});

const map2cl = declare({
  name: 'map2cl',
  summary: 'Makes the power spectrum of a sky map, as map2alm and then alm2cl would.',
  parameters: ANALYSIS,
  example: `${A_MAP}\nmap2cl sky cl 4\nprint cl`,
  run({ map, name, ...analysis }, context) {
    context.store.addAt(name, spectrumVector(coefficientsOfMap(map.object, analysis, context)));
  },
});

const alm2map = declare({
  name: 'alm2map',
  summary: 'Makes the sky map that has given spherical harmonic coefficients.',
  parameters: { coefficients: COEFFICIENTS, name: NEW_NAME, resolution: RESOLUTION },
  example: `${A_MAP}\nmap2alm sky alm 4\nalm2map alm finer 32\nprint finer`,
  run({ coefficients, name, resolution }, context) {
    const pixelization = pixelizationFor(resolution, context);
    context.store.addAt(
      name,
      mapOfCoefficients(Coefficients.ofMatrix(coefficients.object), pixelization, context),
    );
  },
});

const alm2cl = declare({
  name: 'alm2cl',
  summary: 'Makes the power spectrum of spherical harmonic coefficients.',
  details: 'Element l of the vector is the mean of |a(l,m)|² over m from -l to l.',
  parameters: { coefficients: COEFFICIENTS, name: NEW_NAME },
  example: `${A_MAP}\nmap2alm sky alm 4\nalm2cl alm cl\nprint cl`,
  run({ coefficients, name }, { store }) {
    store.addAt(name, spectrumVector(Coefficients.ofMatrix(coefficients.object)));
  },
});

export const picSkyCommands: readonly TartanCommand[] = [
  settypemap,
  newmap,
  cl2map,
  cl2alm,
  map2alm,
  map2cl,
  alm2map,
  alm2cl,
];
