import type { Definitions } from '../definition';
import { DENSITIES } from './densities';
import { HIPPODRAW_FUNCTIONS } from './hippodraw';
import { INTERPOLATED } from './interpolated';
import { JOHNSON } from './johnson';
import { LINE_SHAPES } from './line-shapes';
import { MULTIVARIATE } from './multivariate';
import { POLYNOMIALS } from './polynomials';
import { STEPS } from './steps';

export const HS_FUNCTIONS: Definitions = {
  ...DENSITIES,
  johnson: JOHNSON,
  ...STEPS,
  ...POLYNOMIALS,
  ...MULTIVARIATE,
  ...INTERPOLATED,
};

export const ADDED_FUNCTIONS: Definitions = { ...LINE_SHAPES, ...HIPPODRAW_FUNCTIONS };
