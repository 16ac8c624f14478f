/** Examines the place where a descent ended. */
import { gaussHessian, hesse, type Hessian } from '../errors/hesse';
import { curvatureIn, edmOf, newtonStep } from './curvature';
import {
  goalAt,
  isSettled,
  movable,
  withinBounds,
  type Descent,
  type Expansion,
  type Task,
} from './objective';
import { columnNorm, moved, restricted, solve, type Vector } from './triangle';

export interface Minimum extends Descent {
  readonly hessian: Hessian;
  /** The parameters that have no effect, or whose effects cancel. */
  readonly undetermined: Vector;
}

const MOST_POLISHING_STEPS = 3;
/** An EDM, as a share of the level, below which a further step changes no printed digit. */
const POLISHED = 1e-15;
/** The share that a parameter must have in a combination without effect to count as part of it. */
const SMALLEST_INVOLVEMENT = 1e-5;

function undeterminedAt(task: Task, at: Expansion): Vector {
  const candidates = movable(task, at);
  const { kept, triangle } = curvatureIn(at.root, candidates);
  const dependents = candidates.filter((parameter) => !kept.includes(parameter));
  const partners = dependents.flatMap((dependent) => {
    const joint = restricted(at.root, [...kept, dependent]);
    const mixture = solve(
      triangle,
      kept.map((_, row) => joint[row][kept.length]),
    );
    const least = SMALLEST_INVOLVEMENT * columnNorm(at.root, dependent);
    return kept.filter(
      (_, index) => Math.abs(mixture[index]) * columnNorm(triangle, index) > least,
    );
  });
  return candidates.filter((each) => dependents.includes(each) || partners.includes(each));
}

/** Newton's steps gain digits that are lost in the rounding of the cost, but not of its gradient. */
function polished(task: Task, start: Expansion, hessian: Hessian): Pick<Descent, 'at' | 'edm'> {
  let at = start;
  let edm = edmOf(hessian, at.gradient);
  for (let steps = 0; steps < MOST_POLISHING_STEPS; steps++) {
    if (edm <= POLISHED * task.objective.level(at)) break;
    const target = withinBounds(task, moved(at.point, newtonStep(hessian, at.gradient)));
    const trial = task.objective.expand(target);
    const trialEdm = edmOf(hessian, trial.gradient);
    if (!(trialEdm < edm && trial.value <= at.value + at.noise)) break;
    [at, edm] = [trial, trialEdm];
  }
  return { at, edm };
}

/** Without a further evaluation. */
export function unexamined(task: Task, descent: Descent): Minimum {
  const { at } = descent;
  return { ...descent, hessian: gaussHessian(task, at), undetermined: undeterminedAt(task, at) };
}

/** The verdict of the second derivatives overrules the minimiser's own. */
export function examined(task: Task, descent: Descent): Minimum {
  const hessian = hesse(task, descent.at, descent.outcome === 'corner');
  const minimum = { ...unexamined(task, descent), hessian };
  if (!isSettled(descent)) return minimum;
  if (hessian.isAtCorner) return { ...minimum, outcome: 'corner' };
  if (!hessian.isAccurate) return minimum;
  const { at, edm } = polished(task, descent.at, hessian);
  return { ...minimum, at, edm, outcome: edm <= goalAt(task, at) ? 'converged' : 'stalled' };
}
