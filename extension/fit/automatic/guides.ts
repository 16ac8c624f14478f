/** What is known of the built-in functions that helps to find their start values. */
import { lengthsOf, spotsOf, type Proposal, type Proposer } from './search/proposals';
import type { Limits } from './sketch';

export interface Guide {
  /** Without it, the parameters are searched for blindly. */
  readonly propose?: Proposer;
  readonly isPeak?: boolean;
  /** It is a density whose first parameter is its integral. */
  readonly hasArea?: boolean;
  /** The positions of the parameters whose sign has no effect. */
  readonly magnitudes?: readonly number[];
  readonly bounds?: Readonly<Record<number, Limits>>;
  /** The values of parameters that the data cannot determine, from the range of the fit. */
  readonly fixed?: (limits: Limits) => Proposal;
}

/** A parameter that a linear fit finds. */
const LINEAR = undefined;

type Shapes = (centre: number, width: number) => Proposal[];

function atSpots(shapes: Shapes): Proposer {
  return (sketch) => spotsOf(sketch).flatMap(({ centre, width }) => shapes(centre[0], width[0]));
}

/** `shapes` gives the parameters that follow the area, for a deviation of about `width`. */
function density(magnitudes: readonly number[], shapes: Shapes): Guide {
  const propose = atSpots((centre, width) =>
    shapes(centre, width).map((each) => [LINEAR, ...each]),
  );
  return { propose, magnitudes, isPeak: true, hasArea: true };
}

function step(shapes: Shapes): Guide {
  const propose = atSpots((centre, width) =>
    shapes(centre, width).map((each) => [LINEAR, LINEAR, ...each]),
  );
  return { propose, magnitudes: [3] };
}

function gaussianIn(dimension: number): Guide {
  return {
    propose: (sketch) => spotsOf(sketch).map(({ centre, width }) => [LINEAR, ...centre, ...width]),
    magnitudes: Array.from({ length: dimension }, (_, along) => 1 + dimension + along),
    isPeak: true,
    hasArea: true,
  };
}

/** Tries one parameter at lengths of either sign, or at some power of them. */
export function atLengths(shape: (length: number) => Proposal): Proposer {
  return ({ places }) => lengthsOf(places[0]).flatMap((length) => [shape(length), shape(-length)]);
}

const plain: Shapes = (centre, width) => [[centre, width]];
const twoSided: Shapes = (centre, width) => [[centre, width, width]];
const ON_RANGE: Guide = { fixed: (limits) => limits };

export const GUIDES: Readonly<Record<string, Guide>> = {
  gauss: density([2], plain),
  Gaussian: density([2], plain),
  cauchy: density([2], plain),
  logistic: density([2], plain),
  extreme_max: density([2], plain),
  extreme_min: density([2], plain),
  landau: density([2], (centre, width) => [[centre, width / 2]]),
  huber: density([2, 3], (centre, width) => [[centre, width, 1.5]]),
  bifgauss: density([], twoSided),
  bifcauchy: density([], twoSided),
  voigt: density([2, 3], (centre, width) => [[centre, 0.7 * width, width]]),
  breit_wigner: density([2], (centre, width) => [[centre, 2 * width]]),
  relativistic_breit_wigner: density([1, 2], (centre, width) => [[centre, 2 * width]]),
  crystal_ball: {
    ...density([2], (centre, width) => [1, -1].map((alpha) => [centre, width, alpha, 4])),
    bounds: { 4: [1.001, 200] },
  },
  lognormal: density([2], (centre, width) => [1, -1].map((skew) => [centre, width, skew])),
  johnson: density([], (centre, width) => [[centre, width, 0, 4]]),
  jsu_t: density([], (centre, width) => [[centre, 2 * width, 0, 2]]),
  jsb_t: density([], (centre, width) => [[centre - 4 * width, 8 * width, 0, 2]]),
  beta: density([], (centre, width) => [[centre - 4 * width, centre + 4 * width, 7, 7]]),
  gamma: density([2], (centre, width) => [[centre - 2 * width, width, 4]]),
  weibull: density([2], (centre, width) => [[centre - 2 * width, 2.2 * width, 2]]),
  exp_pdf: {
    propose: atLengths((length) => [LINEAR, undefined, length]),
    hasArea: true,
    magnitudes: [2],
    fixed: ([low]) => [undefined, low],
  },
  linear_pdf: {
    propose: () => [[LINEAR, undefined, undefined, 0]],
    hasArea: true,
    fixed: ([low, high]) => [undefined, (low + high) / 2, high - low],
  },
  bivar_gauss: gaussianIn(2),
  trivar_gauss: gaussianIn(3),
  erf_thresh: step(plain),
  tanh_thresh: step(plain),
  atan_thresh: step(plain),
  exp_rise: step((centre, width) => [[centre - width, width]]),
  gamma_cdf: step((centre, width) => [[centre - 2 * width, width, 4]]),
  poly_1d: { fixed: ([low, high]) => [(low + high) / 2] },
  poly_cheb: ON_RANGE,
  poly_legendre: ON_RANGE,
  Landau: { propose: atSpots((centre, width) => [[centre, LINEAR, width / 2]]), isPeak: true },
  Novosibirsk: { propose: atSpots((centre, width) => [[LINEAR, centre, width, 0]]), isPeak: true },
  Erfc: { propose: atSpots((centre, width) => [width, -width].map((sigma) => [centre, sigma])) },
};
