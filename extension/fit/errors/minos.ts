import type { Monitor } from '../../compute/monitor';
import type { Minimum } from '../minimize/minimum';
import type { Task } from '../minimize/objective';
import type { FittedParameter, IntervalEnd } from '../result';
import { covarianceOf } from './covariance';
import { crossing } from './profile';

export type Interval = FittedParameter['minos'];

/** The profile-likelihood interval of each free parameter that the data determine. */
export function minos(task: Task, minimum: Minimum, monitor: Monitor): Interval[] {
  const covariance = covarianceOf(minimum, task.objective.level(minimum.at));
  return covariance.map((row, parameter) => {
    monitor.progress('Finding MINOS errors', parameter / covariance.length);
    const error = Math.sqrt(row[parameter]);
    if (!(error > 0 && error < Infinity)) return undefined;
    const endTowards = (sign: number): IntervalEnd => {
      const direction = row.map((value) => (sign * value) / error);
      const { offset, outcome } = crossing(task, minimum.at, { held: [parameter], direction }, 1);
      return { offset: sign * offset * error + 0, outcome };
    };
    return { lower: endTowards(-1), upper: endTowards(1) };
  });
}
