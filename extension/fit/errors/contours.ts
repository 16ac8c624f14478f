/** Lines on which the cost, minimised over all but two parameters, has risen by a given amount. */
import { UserError } from '../../../language/errors';
import type { Monitor } from '../../compute/monitor';
import { requireAtMost } from '../../objects/limits';
import { moved, type Vector } from '../minimize/triangle';
import type { FitProblem } from '../problem';
import type { FitResult } from '../result';
import { setUp } from '../set-up';
import { crossing, LowerMinimum, type Crossing } from './profile';

export interface ContourRequest {
  readonly names: readonly [string, string];
  /** In standard deviations: the cost rises by the square of each, times the error level. */
  readonly levels: readonly number[];
  readonly points: number;
}

/** A closed line, whose last point repeats the first. A point that was not found is NaN. */
export interface Contour {
  readonly level: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
}

const MOST_POINTS = 100_000;

function freeIndexOf({ parameters }: FitResult, name: string): number {
  const free = parameters.filter(({ isFixed }) => !isFixed);
  const index = free.findIndex((parameter) => parameter.name === name);
  if (index < 0) throw new UserError(`"${name}" is not a free parameter of the fit`);
  if (free[index].error > 0 && free[index].error < Infinity) return index;
  throw new UserError(`"${name}" has no finite error, so it has no contour`);
}

/** Two directions in all parameters that turn the error ellipse of two of them into a circle. */
function ellipseAxes(covariance: FitResult['covariance'], [first, second]: Vector): Vector[] {
  const along = covariance[first].map((value) => value / Math.sqrt(covariance[first][first]));
  const rest = moved(covariance[second], along, -along[second]);
  return [along, rest.map((value) => value / Math.sqrt(rest[second]))];
}

/** The points lie on rays from the minimum, which `result` must hold. */
export function contours(
  problem: FitProblem,
  result: FitResult,
  { names, levels, points }: ContourRequest,
  monitor: Monitor,
): Contour[] {
  if (names[0] === names[1]) throw new UserError('a contour needs two different parameters');
  requireAtMost(points * levels.length, MOST_POINTS, 'contour points');
  const held = names.map((name) => freeIndexOf(result, name));
  const [along, across] = ellipseAxes(result.covariance, held);
  const { task, cost } = setUp(problem, monitor);
  const minimum = cost.expand(cost.free.map((position) => result.parameters[position].value));

  let previous: Crossing | undefined;

  function pointOn(level: number, turn: number): Vector {
    const [cosine, sine] = [Math.cos(2 * Math.PI * turn), Math.sin(2 * Math.PI * turn)];
    const direction = along.map((value, at) => value * cosine + across[at] * sine);
    try {
      previous = crossing(
        task,
        minimum,
        { held, direction },
        level,
        turn > 0 ? previous : undefined,
      );
      return moved(minimum.point, direction, previous.offset);
    } catch (error) {
      if (!(error instanceof LowerMinimum)) throw error;
      const values = held.map((at, index) => `${names[index]} = ${error.at.point[at]}`);
      throw new UserError(`the cost is lower near ${values.join(', ')}; fit again from there`);
    }
  }

  return levels.map((level, index) => {
    const line = Array.from({ length: points }, (_, at) => {
      monitor.progress('Following contours', (index + at / points) / levels.length);
      return pointOn(level, at / points);
    });
    const [x, y] = held.map((at) => Float64Array.from([...line, line[0]], (point) => point[at]));
    return { level, x, y };
  });
}
