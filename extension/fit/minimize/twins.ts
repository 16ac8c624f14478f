/**
 * Many models have several equal minima: a width may change its sign, and two peaks may change
 * places. Of these twins, users expect the one that is nearest to their start.
 */
import { withinBounds, type Expansion, type Task } from './objective';
import type { Vector } from './triangle';

/** The most parameters of one component, and the most components whose parameters alternate. */
const LARGEST_COMPONENT = 5;
const LARGEST_STRIDE = 4;
const MOST_TRIALS = 200;
/** Twins differ in cost by rounding only. */
const NOISE_ALLOWANCE = 4;

/** The mean relative difference, from 0 to 1. */
export function remoteness(point: Vector, start: Vector, floors: Vector): number {
  const shareOf = (value: number, at: number): number =>
    Math.abs(value - start[at]) / (Math.abs(value) + Math.abs(start[at]) + floors[at]);
  return point.reduce((sum, value, at) => sum + shareOf(value, at), 0) / Math.max(1, point.length);
}

function* mirrorImages(point: Vector, start: Vector): Generator<Vector> {
  const flipped = point.map((_, at) => at).filter((at) => point[at] * start[at] < 0);
  for (const first of flipped) {
    for (const second of flipped.filter((at) => at >= first)) {
      yield point.map((value, at) => (at === first || at === second ? -value : value));
    }
  }
}

function exchanged(point: Vector, positions: Vector, shift: number): Vector {
  const twin = [...point];
  for (const at of positions) [twin[at], twin[at + shift]] = [point[at + shift], point[at]];
  return twin;
}

function* exchanges(point: Vector): Generator<Vector> {
  for (let stride = 1; stride <= LARGEST_STRIDE; stride++) {
    for (let count = 2; count <= LARGEST_COMPONENT; count++) {
      const span = (count - 1) * stride;
      for (let first = 0; first + span < point.length; first++) {
        const positions = Array.from({ length: count }, (_, at) => first + at * stride);
        const [least, most] = stride === 1 ? [count, point.length] : [1, stride - 1];
        for (let shift = least; shift <= most && first + span + shift < point.length; shift++) {
          yield exchanged(point, positions, shift);
        }
      }
    }
  }
}

/** `floors` are differences too small to matter. */
export function nearestTwin(
  task: Task,
  found: Expansion,
  start: Vector,
  floors: Vector,
): Expansion {
  let trials = 0;
  const isTwin = (point: Vector): boolean =>
    withinBounds(task, point).every((value, at) => value === point[at]) &&
    trials++ < MOST_TRIALS &&
    Math.abs(task.objective.sample(point).value - found.value) <= NOISE_ALLOWANCE * found.noise;

  function nearest(point: Vector): Vector {
    const distance = remoteness(point, start, floors);
    const nearer = [...mirrorImages(point, start), ...exchanges(point)].find(
      (twin) => remoteness(twin, start, floors) < distance && isTwin(twin),
    );
    return nearer ? nearest(nearer) : point;
  }

  const point = nearest(found.point);
  return point === found.point ? found : task.objective.expand(point);
}
