/**
 * Many models have several equal minima: a width may change its sign, and two peaks may change
 * places. Of these twins, users expect the one with the signs and the order of their start.
 */
import { withinBounds, type Expansion, type Task } from './objective';
import { columnNorm, type Vector } from './triangle';

/** The most parameters of one component, and the most components whose parameters alternate. */
const LARGEST_COMPONENT = 5;
const LARGEST_STRIDE = 4;
const MOST_TRIALS = 300;
/** Twins differ in cost by rounding only. */
const NOISE_ALLOWANCE = 4;

/** Each of the positions changes places with the one `shift` after it. */
interface Exchange {
  readonly positions: Vector;
  readonly shift: number;
}

/** The point with one or two of the signs that differ from those of `start` changed. */
export function* mirrorImages(point: Vector, start: Vector): Generator<Vector> {
  const flipped = point.map((_, at) => at).filter((at) => point[at] * start[at] < 0);
  for (const first of flipped) {
    for (const second of flipped.filter((at) => at >= first)) {
      yield point.map((value, at) => (at === first || at === second ? -value : value));
    }
  }
}

function* exchanges(size: number): Generator<Exchange> {
  for (let stride = 1; stride <= LARGEST_STRIDE; stride++) {
    for (let count = 2; count <= LARGEST_COMPONENT; count++) {
      const span = (count - 1) * stride;
      for (let first = 0; first + span < size; first++) {
        const positions = Array.from({ length: count }, (_, at) => first + at * stride);
        const [least, most] = stride === 1 ? [count, size] : [1, stride - 1];
        for (let shift = least; shift <= most && first + span + shift < size; shift++) {
          yield { positions, shift };
        }
      }
    }
  }
}

/** Whether two components are in the other order than at the start, by their best-known parameters. */
function isReversed(
  { positions, shift }: Exchange,
  { point, root }: Expansion,
  start: Vector,
): boolean {
  const agreement = positions.reduce((sum, one) => {
    const other = one + shift;
    const weight = columnNorm(root, one) * columnNorm(root, other);
    return sum + weight * (point[one] - point[other]) * (start[one] - start[other]);
  }, 0);
  return agreement < 0;
}

function* candidates(found: Expansion, start: Vector): Generator<Vector> {
  const { point } = found;
  yield* mirrorImages(point, start);
  for (const exchange of exchanges(point.length)) {
    if (!isReversed(exchange, found, start)) continue;
    const { positions, shift } = exchange;
    const twin = [...point];
    for (const at of positions) [twin[at], twin[at + shift]] = [point[at + shift], point[at]];
    yield twin;
  }
}

export function expectedTwin(
  task: Task,
  found: Expansion,
  start: Vector,
  trials = MOST_TRIALS,
): Expansion {
  let trialsLeft = trials;
  for (const point of candidates(found, start)) {
    if (trialsLeft-- <= 0) break;
    if (withinBounds(task, point).some((value, at) => value !== point[at])) continue;
    const difference = Math.abs(task.objective.sample(point).value - found.value);
    if (difference > NOISE_ALLOWANCE * found.noise) continue;
    const twin = task.objective.expand(point);
    return twin.value < Infinity ? expectedTwin(task, twin, start, trialsLeft) : found;
  }
  return found;
}
