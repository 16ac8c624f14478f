/** Arrays, contours and the sky. */
import { UserError } from '../../../../../language/errors';
import type { ComplexPart, ProjectionCode } from '../../../../displays/description';
import { tidy } from '../../../../displays/round-numbers';
import { styling, type Attribute } from './attribute';
import {
  readEntry,
  readInteger,
  readLevelCount,
  readLevels,
  readNumber,
  readPair,
  readPositive,
  readRange,
} from './values';

const ZOOM_FACTORS = Array.from({ length: 20 }, (_, index) => index + 1);

const COMPLEX_PARTS: Readonly<Record<string, ComplexPart>> = {
  cdmod: 'modulus',
  cdmod2: 'squared-modulus',
  cdreal: 'real',
  cdimag: 'imaginary',
  cdphase: 'phase',
};

const PROJECTION_NAMES: Readonly<Record<ProjectionCode, readonly string[]>> = {
  MOL: ['mollweide'],
  AIT: ['hammer', 'hammeraito'],
  CAR: ['cartesian'],
  MER: ['mercator'],
  SFL: ['sinusoidal', 'globalsinusoidal', 'gls'],
  ZEA: ['lambert'],
  ARC: [],
  TAN: [],
  SIN: [],
  STG: [],
  AIR: [],
};

const PROJECTIONS = Object.fromEntries(
  (Object.keys(PROJECTION_NAMES) as ProjectionCode[]).flatMap((code) =>
    [...PROJECTION_NAMES[code], code.toLowerCase()].map((name) => [name, code]),
  ),
);

const ARRAYS = [
  ...ZOOM_FACTORS.flatMap((factor) => [
    styling(`zoomx${factor}`, `Short for zoom=${factor}.`, { zoom: factor }),
    styling(`zoom/${factor}`, `One pixel on screen for ${factor} of the image.`, {
      zoom: 1 / factor,
    }),
  ]),
  styling('zoom=', 'Pixels on screen for one of the image.', ([zoom]) => ({
    zoom: readPositive(zoom),
  })),
  styling('imagecenter=', 'The pixel x,y in the middle of the view.', (values) => ({
    center: readPair(values),
  })),
  styling('exchxy', 'Exchange the axes of an image.', { transposed: true }),
  styling('plane=', 'The plane of a cube, from 0.', ([plane]) => ({
    plane: readInteger(plane, 0),
  })),
  ...Object.entries(COMPLEX_PARTS).map(([name, complexPart]) =>
    styling(name, `Of complex values, show: ${complexPart}.`, { complexPart }),
  ),
  styling(
    'arra_xlim=',
    'The x range, min,max, that the elements of a vector span.',
    ([min, max]) => ({
      indexRange: readRange(min, max),
    }),
  ),
];

const CONTOURS = [
  styling('autolevels', 'Choose the contour levels; the default.', { levels: undefined }),
  styling('ncont= nc=', 'The number of contour levels.', ([count]) => ({
    levels: readLevelCount(count),
  })),
  styling('lev= niv=', 'The contour levels, separated by commas.', (values) => ({
    levels: readLevels(values),
  })),
  styling('lstep=', 'Even contour levels: count,first,step.', ([count, first, step]) => {
    const level = (index: number): number => tidy(readNumber(first) + index * readNumber(step));
    return { levels: Array.from({ length: readLevelCount(count) }, (_, index) => level(index)) };
  }),
  styling('labon', 'Label the contours; the default.', { labelled: true }),
  styling('laboff', 'Leave the contours unlabelled.', { labelled: false }),
  styling('linear', 'Contours of straight pieces; the default.', { smoothing: 'linear' }),
  styling('cubicspl 3spl', 'Smooth contours, through their corners.', {
    smoothing: 'cubic-spline',
  }),
  styling('bspline', 'Smoother contours, which cut their corners.', { smoothing: 'b-spline' }),
];

const SKY = [
  styling(
    'proj=',
    'Project longitudes and latitudes in degrees: mollweide, hammer, lambert, cartesian, mercator, sinusoidal, arc, tan, sin, stg or air.',
    ([name]) => ({ projection: readEntry(PROJECTIONS, name) }),
  ),
  styling(
    'skycenter=',
    'The longitude,latitude in the middle of a projection; 180,0 by default.',
    (values) => {
      const skyCenter = readPair(values);
      if (Math.abs(skyCenter[1]) > 90) throw new UserError('a latitude must be from -90 to 90');
      return { skyCenter };
    },
  ),
];

export const IMAGES: readonly Attribute[] = [...ARRAYS, ...CONTOURS, ...SKY];
