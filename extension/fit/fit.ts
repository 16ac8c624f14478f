/** The one fitter: from a problem to its result. */
import { UserError } from '../../language/errors';
import type { Monitor } from '../compute/monitor';
import { minos } from './errors/minos';
import { LowerMinimum } from './errors/profile';
import { chiSquareTest } from './goodness/chi-square';
import { curvatureIn, edmOf } from './minimize/curvature';
import { descend } from './minimize/descend';
import { examined, unexamined, type Minimum } from './minimize/minimum';
import { isSettled, LimitReached, movable, withinBounds } from './minimize/objective';
import { searchMinimum } from './minimize/search';
import { landmarksOf } from './moments';
import type { FitProblem } from './problem';
import type { FitResult } from './result';
import { setUp, type SetUp } from './set-up';
import { summarize, type Findings } from './summary';

/** How often MINOS may lead to a lower minimum before its intervals are given up. */
const MOST_RELOCATIONS = 5;

function undefinedCost({ cost, start }: SetUp): UserError {
  const culprit = cost.resultsAt(start).find((result) => !Number.isFinite(result.cost));
  if (!culprit) return new UserError('the derivatives of the model are not finite at the start');
  const isSquares = culprit.method === 'ls' || culprit.method === 'L2';
  const fault = isSquares ? 'not finite' : 'not positive';
  return new UserError(
    `with these start values the model is ${fault} at some points of ${culprit.name}`,
  );
}

function search(fitting: SetUp, monitor: Monitor, onStart: () => void): Minimum | undefined {
  const { cost, problem, start } = fitting;
  return searchMinimum({
    ...fitting,
    onStart,
    landmarks: () => problem.datasets.flatMap((dataset) => landmarksOf(dataset, monitor)),
    probability: (point) => chiSquareTest(cost.resultsAt(point), start.length)?.probability ?? NaN,
    work: () => cost.calls * cost.workPerCall,
  });
}

/** The lowest point that a search had seen when it was cut short. */
function interrupted(fitting: SetUp): Minimum {
  const { cost, task, start } = fitting;
  const at = cost.expand(withinBounds(task, cost.lowest?.point ?? start));
  if (at.value === Infinity) throw undefinedCost(fitting);
  const edm = edmOf(curvatureIn(at.root, movable(task, at)), at.gradient);
  return unexamined(task, { at, edm, outcome: 'slow' });
}

function addIntervals({ task, settings }: SetUp, found: Findings, monitor: Monitor): Findings {
  let { minimum } = found;
  for (let round = 0; round < MOST_RELOCATIONS && isSettled(minimum); round++) {
    try {
      return { ...found, minimum, intervals: minos(task, minimum, monitor) };
    } catch (error) {
      if (!(error instanceof LowerMinimum)) throw error;
      minimum = examined(task, descend(task, error.at, settings.minimizer));
    }
  }
  return { ...found, minimum };
}

function find(fitting: SetUp, monitor: Monitor): Findings {
  const { cost, settings } = fitting;
  const time = performance.now() + 1000 * settings.timeoutSeconds;
  let starts = 0;
  let minimum: Minimum | undefined;
  try {
    cost.limits = { calls: settings.maxCalls, time };
    minimum = search(fitting, monitor, () => starts++);
    if (!minimum) throw undefinedCost(fitting);
    cost.limits = { calls: Infinity, time };
    const found = { minimum, starts };
    return settings.minos ? addIntervals(fitting, found, monitor) : found;
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    cost.liftLimits();
    return { minimum: minimum ?? interrupted(fitting), starts, limit: error.limit };
  }
}

/** A fit that goes badly says so in its status. Only one that cannot begin throws a `UserError`. */
export function fit(problem: FitProblem, monitor: Monitor): FitResult {
  const fitting = setUp(problem, monitor);
  return summarize(fitting, find(fitting, monitor));
}
