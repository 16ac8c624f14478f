/** From one start to the nearest minimum, passing from method to method as each gives up. */
import type { Minimizer } from '../problem';
import { levenbergMarquardt, type Scaling } from './levenberg-marquardt';
import type { Descent, Expansion, Task } from './objective';
import { simplex } from './simplex';
import { variableMetric } from './variable-metric';

function isOver({ outcome }: Descent): boolean {
  return outcome === 'converged' || outcome === 'diverged';
}

export function followGradient(task: Task, start: Expansion, scaling: Scaling): Descent {
  const descent = levenbergMarquardt(task, start, scaling);
  return isOver(descent) ? descent : variableMetric(task, descent.at);
}

/** Where the gradient leads nowhere, the simplex either finds a way on or confirms a corner. */
export function overcomeStall(task: Task, descent: Descent): Descent {
  if (isOver(descent)) return descent;
  const crawl = simplex(task, descent.at);
  const resumed = followGradient(task, crawl.at, 'size');
  const isCorner = resumed.outcome === 'stalled' && crawl.outcome === 'converged';
  return isCorner ? { at: resumed.at, edm: crawl.edm, outcome: 'corner' } : resumed;
}

export function descend(task: Task, start: Expansion, minimizer: Minimizer): Descent {
  switch (minimizer) {
    case 'automatic':
      return overcomeStall(task, followGradient(task, start, 'size'));
    case 'levenberg-marquardt':
      return levenbergMarquardt(task, start, 'size');
    case 'variable-metric':
      return variableMetric(task, start);
    case 'simplex':
      return simplex(task, start);
  }
}
