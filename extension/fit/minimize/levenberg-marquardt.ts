/** Gauss's steps within a trust region. It serves likelihoods as well as least squares. */
import { curvatureIn, edmOf, newtonStep, type Curvature } from './curvature';
import {
  goalAt,
  hasRunAway,
  isBlocked,
  movable,
  withinBounds,
  type Descent,
  type Expansion,
  type Task,
} from './objective';
import {
  absorbRow,
  columnNorm,
  dot,
  moved,
  norm,
  solveTransposed,
  times,
  unitVector,
  type Vector,
} from './triangle';

/** What a step is measured against: the size of each parameter, or its effect on the model. */
export type Scaling = 'size' | 'effect';

const MOST_STEPS = 500;
const MOST_DAMPING_ROUNDS = 12;
/** A step may exceed the radius by this factor. */
const RADIUS_SLACK = 1.2;
/** Shares of the predicted gain. */
const GAIN = { accepted: 1e-4, poor: 0.25, good: 0.75 };
/** Of a step that left a curved valley: how much of its length the way back may take. */
const CORRECTION_SHARE = 0.15;
/** Near 0, a parameter still moves by this share of its usual size. */
const SMALLEST_SIZE_SHARE = 0.1;
/** Full steps near the minimum that leave this share of the EDM show that Gauss's matrix is off. */
const SLOW_SHARE = 0.25;
const MOST_SLOW_STEPS = 3;

interface Step {
  readonly change: Vector;
  readonly isDamped: boolean;
}

function lengthOf(change: Vector, weights: Vector): number {
  return norm(change.map((value, at) => value * weights[at]));
}

/** Finds the damping that gives a step of about the radius, by Moré's iteration. */
function dampedStep(curvature: Curvature, gradient: Vector, weights: Vector, radius: number): Step {
  const { kept } = curvature;
  let { triangle } = curvature;
  let damping = 0;
  for (let round = 0; ; round++) {
    const change = newtonStep({ kept, triangle }, gradient);
    const length = lengthOf(change, weights);
    if (length <= RADIUS_SLACK * radius || round === MOST_DAMPING_ROUNDS) {
      return { change, isDamped: round > 0 };
    }
    const pull = kept.map((at) => (weights[at] ** 2 * change[at]) / length);
    damping += (length / radius - 1) / norm(solveTransposed(triangle, pull)) ** 2;
    triangle = curvature.triangle.map((row) => [...row]);
    for (const [index, at] of kept.entries()) {
      absorbRow(triangle, unitVector(kept.length, index, Math.sqrt(damping) * weights[at]));
    }
  }
}

/** Holds the parameters that the step would push through the bound on which they sit. */
function stepFrom(
  task: Task,
  from: Expansion,
  curvature: Curvature,
  region: { weights: Vector; radius: number },
): Step {
  const step = dampedStep(curvature, from.gradient, region.weights, region.radius);
  const free = curvature.kept.filter((at) => !isBlocked(task, from.point, at, step.change[at]));
  if (free.length === curvature.kept.length) return step;
  return stepFrom(task, from, curvatureIn(from.root, free), region);
}

function weightsAt(task: Task, at: Expansion, scaling: Scaling, earlier?: Vector): Vector {
  return at.point.map((value, index) =>
    scaling === 'size'
      ? 1 / Math.max(Math.abs(value), SMALLEST_SIZE_SHARE * task.sizes[index])
      : Math.max(earlier?.[index] ?? 0, columnNorm(at.root, index)),
  );
}

/** A long step along a curved valley ends on its wall; a short second one comes down from there. */
function corrected(task: Task, trial: Expansion, weights: Vector, radius: number): Expansion {
  if (trial.value === Infinity) return trial;
  const curvature = curvatureIn(trial.root, movable(task, trial));
  const { change } = stepFrom(task, trial, curvature, { weights, radius });
  const second = task.objective.expand(withinBounds(task, moved(trial.point, change)));
  return second.value < trial.value ? second : trial;
}

export function levenbergMarquardt(task: Task, start: Expansion, scaling: Scaling): Descent {
  let at = start;
  let weights = weightsAt(task, at, scaling);
  let radius = scaling === 'size' ? 1 : lengthOf(task.sizes, weights);
  let edmBeforeFullStep = Infinity;
  let slowSteps = 0;
  for (let steps = 0; ; steps++) {
    const curvature = curvatureIn(at.root, movable(task, at));
    const edm = edmOf(curvature, at.gradient);
    if (edm <= goalAt(task, at)) return { at, edm, outcome: 'converged' };
    if (hasRunAway(task, at.point)) return { at, edm, outcome: 'diverged' };
    if (edm < task.objective.level(at) && edm > SLOW_SHARE * edmBeforeFullStep) slowSteps++;
    if (steps === MOST_STEPS || slowSteps === MOST_SLOW_STEPS) return { at, edm, outcome: 'slow' };

    const step = stepFrom(task, at, curvature, { weights, radius });
    const length = lengthOf(step.change, weights);
    if (!(-dot(at.gradient, step.change) > at.noise)) return { at, edm, outcome: 'stalled' };
    const target = withinBounds(task, moved(at.point, step.change));
    const change = moved(target, at.point, -1);
    const predicted = -dot(at.gradient, change) - norm(times(at.root, change)) ** 2 / 2;
    let trial = predicted > 0 ? task.objective.expand(target) : at;
    if (predicted > 0 && at.value - trial.value < GAIN.poor * predicted) {
      trial = corrected(task, trial, weights, CORRECTION_SHARE * length);
    }
    const gain = predicted > 0 ? (at.value - trial.value) / predicted : 0;
    if (gain < GAIN.poor) radius = length / 3;
    else if (gain > GAIN.good) radius = Math.max(radius, 2 * length);
    edmBeforeFullStep = step.isDamped ? Infinity : edm;
    if (gain > GAIN.accepted) at = trial;
    weights = weightsAt(task, at, scaling, weights);
  }
}
