/** The celestial coordinates that the header of a FITS image defines. */
import type { DataObject } from '../../objects/data-object';
import type { Pair } from '../description';
import { PROJECTIONS, type Projection } from './projections';
import { RADIANS_PER_DEGREE, SkyProjection } from './sky-projection';
import type { WorldCoordinates } from './world-grid';

/** From the offsets of a pixel to degrees along the two axes. */
type Matrix = readonly (readonly number[])[];

const AXES = [1, 2];
const LONGITUDE_TYPE = /^(RA--|.LON|..LN)-(\w{3})(-SIP)?$/;
const BY_CODE = new Map<string, Projection>([
  ...Object.entries(PROJECTIONS),
  ['GLS', PROJECTIONS.SFL],
]);

const NAMES: Readonly<Record<string, WorldCoordinates['names'] | undefined>> = {
  'RA--': ['RA', 'Dec'],
  GLON: ['l', 'b'],
  ELON: ['λ', 'β'],
};

function numberIn(image: DataObject, key: string): number | undefined {
  const value = image.headerValue(key);
  return typeof value === 'number' ? value : undefined;
}

function matrixOf(image: DataObject): Matrix {
  const has = (prefix: string): boolean =>
    image.header.some(({ key }) => new RegExp(`^${prefix}[12]_[12]$`).test(key));
  const tabulate = (element: (row: number, column: number) => number): Matrix =>
    AXES.map((row) => AXES.map((column) => element(row, column)));
  const step = (axis: number): number => numberIn(image, `CDELT${axis}`) ?? 1;
  if (has('PC')) {
    return tabulate(
      (row, column) =>
        step(row) * (numberIn(image, `PC${row}_${column}`) ?? Number(row === column)),
    );
  }
  if (has('CD')) return tabulate((row, column) => numberIn(image, `CD${row}_${column}`) ?? 0);
  const angle = (numberIn(image, 'CROTA2') ?? 0) * RADIANS_PER_DEGREE;
  return tabulate(
    (row, column) =>
      step(column) * (row === column ? Math.cos(angle) : (row - column) * Math.sin(angle)),
  );
}

/** The polynomial of the SIP convention whose coefficients are `A_p_q` or `B_p_q`. */
function distortionOf(image: DataObject, letter: 'A' | 'B'): (u: number, v: number) => number {
  const terms = image.header.flatMap(({ key, value }) => {
    const [, name, p, q] = /^([AB])_(\d+)_(\d+)$/.exec(key) ?? [];
    return name === letter && typeof value === 'number' ? [[value, Number(p), Number(q)]] : [];
  });
  return (u, v) => terms.reduce((sum, [factor, p, q]) => sum + factor * u ** p * v ** q, 0);
}

/** For pixels that are counted from 0. Absent if the first two axes are not in a known projection. */
export function worldCoordinatesOf(image: DataObject): WorldCoordinates | undefined {
  const types = AXES.map((axis) =>
    LONGITUDE_TYPE.exec(String(image.headerValue(`CTYPE${axis}`)).trim()),
  );
  const east = types[0] ? 0 : 1;
  const north = 1 - east;
  const [, system = '', code = ''] = types[east] ?? [];
  const projection = BY_CODE.get(code);
  if (!projection) return undefined;
  const [origin, reference] = ['CRPIX', 'CRVAL'].map((key) =>
    AXES.map((axis) => numberIn(image, `${key}${axis}`) ?? 0),
  );
  const hints = { longitude: numberIn(image, 'LONPOLE'), latitude: numberIn(image, 'LATPOLE') };
  const sky = new SkyProjection(projection, [reference[east], reference[north]], hints);
  const matrix = matrixOf(image);
  const [shiftOfU, shiftOfV] = [distortionOf(image, 'A'), distortionOf(image, 'B')];

  function toSky(x: number, y: number): Pair {
    const [u, v] = [x + 1 - origin[0], y + 1 - origin[1]];
    const plane = matrix.map(
      (row) => (row[0] * (u + shiftOfU(u, v)) + row[1] * (v + shiftOfV(u, v))) * RADIANS_PER_DEGREE,
    );
    return sky.toSky(plane[east], plane[north], 'sphere');
  }

  const names = NAMES[system] ?? ['longitude', 'latitude'];
  return { names, sexagesimal: system === 'RA--', toSky };
}
