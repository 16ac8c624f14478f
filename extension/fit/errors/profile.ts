/** Where the cost, minimised over the other parameters, has risen by a given amount. */
import { followGradient, overcomeStall } from '../minimize/descend';
import { isSettled, withinBounds, type Expansion, type Task } from '../minimize/objective';
import { moved, type Vector } from '../minimize/triangle';
import type { IntervalEnd } from '../result';

/** A straight way out of the minimum. */
export interface Ray {
  /** The parameters that are held on the ray. */
  readonly held: Vector;
  /** Where the covariance expects all parameters, one error away. */
  readonly direction: Vector;
}

/** The offset is in units of the ray's direction. */
export interface Crossing extends IntervalEnd {
  /** How far the parameters that are not held lie from the ray there. */
  readonly detour?: Vector;
}

/** The minimum was not the lowest: a profile has found a way down. */
export class LowerMinimum extends Error {
  constructor(readonly at: Expansion) {
    super('a lower minimum was found');
  }
}

const MOST_TRIALS = 40;
/** The EDM of each minimisation, as a share of the level. */
const PROFILE_ACCURACY = 1e-4;
/** In errors. A last Newton step then brings the crossing to about the square of this. */
const CLOSE_ENOUGH = 5e-3;
const NARROWEST_BRACKET = 1e-4;
const SHORTEST_DISTANCE = 0.01;
const LARGEST_GROWTH = 4;
/** As a share of the level. */
const SIGNIFICANT_DROP = 0.01;

interface Height {
  readonly distance: number;
  /** The root of the rise over the level: equal to the distance when the cost is a parabola. */
  readonly errors: number;
  readonly slope: number;
  readonly point: Vector;
  readonly isReliable: boolean;
}

function distanceToBound({ lower, upper }: Task, origin: Vector, { held, direction }: Ray): number {
  const distances = held
    .filter((at) => direction[at] !== 0)
    .map((at) => ((direction[at] > 0 ? upper : lower)[at] - origin[at]) / direction[at]);
  return Math.min(...distances);
}

function heightAt(
  task: Task,
  minimum: Expansion,
  ray: Ray,
  distance: number,
  inner: Height,
): Height {
  const onRay = withinBounds(task, moved(minimum.point, ray.direction, distance));
  const pinned = (free: Vector): Vector =>
    free.map((value, at) => (ray.held.includes(at) ? onRay[at] : value));
  const [lower, upper] = [pinned(task.lower), pinned(task.upper)];
  const heldTask = { ...task, lower, upper, accuracy: PROFILE_ACCURACY };
  const expected = moved(inner.point, ray.direction, distance - inner.distance);
  let start = task.objective.expand(withinBounds(heldTask, expected));
  if (start.value === Infinity) start = task.objective.expand(pinned(inner.point));
  if (start.value === Infinity) {
    return { distance, errors: Infinity, slope: NaN, point: onRay, isReliable: true };
  }
  let descent = followGradient(heldTask, start, 'size');
  if (descent.outcome === 'stalled') descent = overcomeStall(heldTask, descent);
  const { at, edm } = descent;
  const level = task.objective.level(minimum);
  if (at.value < minimum.value - SIGNIFICANT_DROP * level - minimum.noise) {
    throw new LowerMinimum(at);
  }
  const isReliable = isSettled(descent);
  const rise = at.value - (isReliable ? edm : 0) - minimum.value;
  const errors = Math.sqrt(Math.max(0, rise) / level);
  const climb = ray.held.reduce((sum, held) => sum + at.gradient[held] * ray.direction[held], 0);
  return { distance, errors, slope: climb / (2 * errors * level), point: at.point, isReliable };
}

/** `neighbour` is the crossing of a ray close by, from which the search then starts. */
export function crossing(
  task: Task,
  minimum: Expansion,
  ray: Ray,
  errors: number,
  neighbour?: Crossing,
): Crossing {
  const farthest = distanceToBound(task, minimum.point, ray);
  if (farthest <= 0) return { offset: 0, outcome: 'bound' };
  const closeEnough = Math.max(CLOSE_ENOUGH, minimum.noise / task.objective.level(minimum));
  const origin = neighbour?.detour ? moved(minimum.point, neighbour.detour) : minimum.point;
  let inner: Height = { distance: 0, errors: 0, slope: 1, point: origin, isReliable: true };
  let outer: Height | undefined;
  let distance = Math.min(neighbour?.detour ? neighbour.offset : errors, farthest);
  for (let trials = 0; trials < MOST_TRIALS; trials++) {
    const height = heightAt(task, minimum, ray, distance, inner);
    if (height.errors < errors && distance === farthest) {
      return { offset: distance, outcome: 'bound' };
    }
    if (height.errors < errors) inner = height;
    else outer = height;
    const newton = distance + (errors - height.errors) / height.slope;
    const limit = outer?.distance ?? Math.min(farthest, LARGEST_GROWTH * distance);
    const isInside = newton >= inner.distance && newton <= limit;
    const isClose = Math.abs(height.errors - errors) < closeEnough;
    if (
      isClose ||
      (outer && limit - inner.distance < NARROWEST_BRACKET * Math.max(limit, SHORTEST_DISTANCE))
    ) {
      if (!height.isReliable) break;
      // A cost that ends before it has risen enough bounds the parameter as well.
      if (!isClose && outer?.errors === Infinity) {
        return { offset: inner.distance, outcome: 'bound' };
      }
      const detour = moved(height.point, moved(minimum.point, ray.direction, distance), -1);
      return { offset: isInside ? newton : distance, outcome: 'found', detour };
    }
    if (isInside) distance = newton;
    else distance = outer ? (inner.distance + limit) / 2 : limit;
  }
  return { offset: NaN, outcome: 'failed' };
}
