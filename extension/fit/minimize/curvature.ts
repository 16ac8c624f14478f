/** The second derivatives of the cost, for those parameters in which they can be inverted. */
import {
  columnNorm,
  dot,
  restricted,
  solve,
  solveTransposed,
  unitVector,
  type Triangle,
  type Vector,
} from './triangle';

export interface Curvature {
  /** The parameters that the triangle's rows and columns stand for. */
  readonly kept: Vector;
  readonly triangle: Triangle;
}

/** A parameter whose effect the others can mimic, up to this share, adds nothing of its own. */
const SMALLEST_OWN_SHARE = 1e-10;

/** Leaves out each candidate that has no effect beyond that of the earlier ones. */
export function curvatureIn(root: Triangle, candidates: Vector): Curvature {
  const isWhole = candidates.length === root.length && candidates.every((each, at) => each === at);
  const triangle = isWhole ? root : restricted(root, candidates);
  const dependent = triangle.findIndex(
    (row, at) => !(row[at] > SMALLEST_OWN_SHARE * columnNorm(triangle, at)),
  );
  if (dependent < 0) return { kept: candidates, triangle };
  return curvatureIn(
    root,
    candidates.filter((_, at) => at !== dependent),
  );
}

/** A vector over all parameters, from one over the kept. */
export function spread(kept: Vector, part: Vector, size: number): number[] {
  const whole = new Array<number>(size).fill(0);
  kept.forEach((parameter, at) => (whole[parameter] = part[at]));
  return whole;
}

function whitened({ kept, triangle }: Curvature, gradient: Vector): number[] {
  return solveTransposed(
    triangle,
    kept.map((parameter) => gradient[parameter]),
  );
}

/** The estimated distance to the minimum: how far a Newton step would lower the cost. */
export function edmOf(curvature: Curvature, gradient: Vector): number {
  const slopes = whitened(curvature, gradient);
  return dot(slopes, slopes) / 2;
}

export function newtonStep(curvature: Curvature, gradient: Vector): number[] {
  const downhill = whitened(curvature, gradient).map((slope) => -slope);
  return spread(curvature.kept, solve(curvature.triangle, downhill), gradient.length);
}

/** Conjugate directions, along each of which the second derivative is 1. */
export function axesOf({ kept, triangle }: Curvature, size: number): number[][] {
  return kept.map((_, at) => spread(kept, solve(triangle, unitVector(kept.length, at)), size));
}

/** The inverse of the second derivatives, with zeros for the parameters that are not kept. */
export function inverseOf(curvature: Curvature, size: number): number[][] {
  const axes = axesOf(curvature, size);
  const rows = Array.from({ length: size }, (_, parameter) => axes.map((axis) => axis[parameter]));
  return rows.map((row) => rows.map((other) => dot(row, other)));
}
