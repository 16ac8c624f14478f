/** What the minimisers work on. */
import type { Triangle, Vector } from './triangle';

export interface Sample {
  readonly point: Vector;
  /** Infinite where the cost is undefined. */
  readonly value: number;
}

export interface Slope extends Sample {
  readonly gradient: Vector;
  /** How much of the value rounding may have made. */
  readonly noise: number;
}

export interface Expansion extends Slope {
  /** The second derivatives that follow from the model's first ones, as in Gauss's method. */
  readonly root: Triangle;
}

export interface Objective {
  sample(point: Vector): Sample;
  slope(point: Vector): Slope;
  expand(point: Vector): Expansion;
  /** The rise of the cost that would define an error, were this the minimum. */
  level(at: Slope): number;
}

/** Ends a search from within an evaluation. */
export class LimitReached extends Error {
  constructor(readonly limit: 'calls' | 'time') {
    super(`the limit on ${limit} was reached`);
  }
}

export interface Task {
  readonly objective: Objective;
  /** A parameter whose two bounds are equal is held there. */
  readonly lower: Vector;
  readonly upper: Vector;
  /** The order of magnitude of each parameter; never 0. */
  readonly sizes: Vector;
  /** The EDM that counts as converged, as a share of the level. */
  readonly accuracy: number;
}

/** Where a minimiser stopped. */
export interface Descent {
  readonly at: Expansion;
  readonly edm: number;
  /** `stalled`: no step helps. `slow`: steps help too little. `corner`: only the simplex converged. */
  readonly outcome: 'converged' | 'corner' | 'stalled' | 'slow' | 'diverged';
}

/** A parameter that has grown by this factor is on its way to infinity. */
const RUNAWAY_FACTOR = 1e25;

export function goalAt({ objective, accuracy }: Task, at: Slope): number {
  return Math.max(accuracy * objective.level(at), at.noise);
}

export function withinBounds({ lower, upper }: Task, point: Vector): number[] {
  return point.map((value, at) => Math.min(Math.max(value, lower[at]), upper[at]));
}

/** Whether a bound keeps a parameter from moving with the sign of `move`. */
export function isBlocked(
  { lower, upper }: Task,
  point: Vector,
  at: number,
  move: number,
): boolean {
  if (lower[at] === upper[at]) return true;
  return move < 0 ? point[at] <= lower[at] : move > 0 && point[at] >= upper[at];
}

/** The parameters that can go downhill. */
export function movable(task: Task, { point, gradient }: Slope): number[] {
  return point.map((_, at) => at).filter((at) => !isBlocked(task, point, at, -gradient[at]));
}

export function hasRunAway({ sizes }: Task, point: Vector): boolean {
  return point.some((value, at) => Math.abs(value) > RUNAWAY_FACTOR * sizes[at]);
}

export function isSettled({ outcome }: Descent): boolean {
  return outcome === 'converged' || outcome === 'corner';
}
