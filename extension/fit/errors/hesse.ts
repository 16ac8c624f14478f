/**
 * The full second derivatives, from differences of the exact gradient. They are taken along the
 * axes of Gauss's matrix, where the result is near the unit matrix however the parameters correlate.
 */
import { axesOf, curvatureIn, type Curvature } from '../minimize/curvature';
import { movable, type Expansion, type Task } from '../minimize/objective';
import { dot, moved, rootOf, times, type Triangle, type Vector } from '../minimize/triangle';

export interface Hessian extends Curvature {
  /** False when Gauss's matrix had to stand in. */
  readonly isAccurate: boolean;
  /** The gradient jumps at the minimum, so this is an average over about one error. */
  readonly isAtCorner: boolean;
}

/** In errors. Longer steps are for costs that are rough on a small scale. */
const STEPS = [1e-4, 1e-2, 0.5];
const LARGEST_ASYMMETRY = 0.01;
const SMALLEST_PIVOT = 1e-6;
/** Beyond this the axis was far longer than an error, and the step is shortened. */
const LARGEST_DIAGONAL = 100;
/** Beyond this, a second step has to confirm the first, up to the share that follows. */
const SUSPECT_DIAGONAL = 3;
const LARGEST_STEP_EFFECT = 0.3;
const MOST_SHORTENINGS = 8;
const SHORTENING = 0.03;

/** The change of the gradient along an axis; one-sided where the cost ends on the other side. */
function bendAlong(task: Task, at: Expansion, axis: Vector, step: number): Vector | undefined {
  const sides = [step, -step].map((by) => task.objective.slope(moved(at.point, axis, by)));
  const validSides = sides.filter(({ value }) => value < Infinity).length;
  if (validSides === 0) return undefined;
  const [ahead, behind] = sides.map((side) => (side.value < Infinity ? side : at).gradient);
  return ahead.map((slope, index) => (slope - behind[index]) / (validSides * step));
}

/** `isKinked`: the result depends on the step, as it does where the gradient jumps. */
function rowAlong(
  task: Task,
  at: Expansion,
  axes: readonly Vector[],
  { index, step }: { index: number; step: number },
): { row: Vector; isKinked: boolean } {
  const rowFor = (share: number): Vector => {
    const bend = bendAlong(task, at, axes[index], share * step);
    return bend ? times(axes, bend) : axes.map(() => NaN);
  };
  let share = 1;
  let row = rowFor(share);
  for (let round = 0; round < MOST_SHORTENINGS; round++) {
    if (Math.abs(row[index]) * share ** 2 < LARGEST_DIAGONAL) break;
    row = rowFor((share *= SHORTENING));
  }
  if (!(row[index] > SUSPECT_DIAGONAL)) return { row, isKinked: false };
  const ratio = rowFor(share * SHORTENING)[index] / row[index];
  return { row, isKinked: !(Math.abs(ratio - 1) < LARGEST_STEP_EFFECT) };
}

function isSymmetric(rows: readonly Vector[]): boolean {
  return rows.every((row, i) =>
    row.every(
      (value, j) =>
        Math.abs(value - rows[j][i]) <= LARGEST_ASYMMETRY * Math.sqrt(row[i] * rows[j][j]),
    ),
  );
}

function product(left: Triangle, right: Triangle): Triangle {
  const columns = right.map((_, column) => right.map((row) => row[column]));
  return left.map((row) => columns.map((column) => dot(row, column)));
}

/** Parameters that press against a bound are held there. */
export function gaussHessian(task: Task, at: Expansion): Hessian {
  return { ...curvatureIn(at.root, movable(task, at)), isAccurate: false, isAtCorner: false };
}

export function hesse(task: Task, at: Expansion, isAtCorner: boolean): Hessian {
  const gauss = gaussHessian(task, at);
  const axes = axesOf(gauss, at.point.length);
  const level = task.objective.level(at);
  const shortest = Math.min(1, Math.sqrt(at.noise / level));
  const steps = isAtCorner ? STEPS.slice(-1) : STEPS;
  for (const size of steps) {
    const step = Math.max(size, shortest) * Math.sqrt(2 * level);
    const found = axes.map((_, index) => rowAlong(task, at, axes, { index, step }));
    if (!isAtCorner && found.some(({ isKinked }) => isKinked)) return hesse(task, at, true);
    const rows = found.map(({ row }) => row);
    if (!isSymmetric(rows) && size !== steps.at(-1)) continue;
    const symmetric = rows.map((row, i) => row.map((value, j) => (value + rows[j][i]) / 2));
    const root = rootOf(symmetric, SMALLEST_PIVOT);
    if (root) {
      return {
        kept: gauss.kept,
        triangle: product(root, gauss.triangle),
        isAccurate: true,
        isAtCorner,
      };
    }
  }
  return { ...gauss, isAtCorner };
}
