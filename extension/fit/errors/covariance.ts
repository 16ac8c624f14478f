/** Parabolic errors, in the space of the free parameters. */
import { curvatureIn, inverseOf } from '../minimize/curvature';
import type { Minimum } from '../minimize/minimum';
import { columnNorm } from '../minimize/triangle';

/** For a parameter that was held at its bound: from the first derivatives, as if it were not. */
function looseVariance({ at, hessian }: Minimum, parameter: number): number {
  const { kept, triangle } = curvatureIn(at.root, [...hessian.kept, parameter]);
  const last = kept.length - 1;
  return kept[last] === parameter ? 1 / triangle[last][last] ** 2 : Infinity;
}

/** An undetermined parameter has an infinite variance, and no covariances. */
export function covarianceOf(minimum: Minimum, level: number): number[][] {
  const { hessian, undetermined, at } = minimum;
  return inverseOf(hessian, at.point.length).map((row, i) =>
    row.map((value, j) => {
      if (undetermined.includes(i) || undetermined.includes(j)) return i === j ? Infinity : 0;
      const isHeld = i === j && !hessian.kept.includes(i);
      return 2 * level * (isHeld ? looseVariance(minimum, i) : value);
    }),
  );
}

export function globalCorrelationsOf({ hessian, undetermined, at }: Minimum): number[] {
  return inverseOf(hessian, at.point.length).map((row, parameter) => {
    if (undetermined.includes(parameter)) return 1;
    const index = hessian.kept.indexOf(parameter);
    if (index < 0) return 0;
    const unexplained = 1 / (row[parameter] * columnNorm(hessian.triangle, index) ** 2);
    return Math.sqrt(Math.max(0, 1 - unexplained));
  });
}
