/** The variable-metric method: BFGS updates of the inverse second derivatives, seeded by Gauss's. */
import { curvatureIn, inverseOf } from './curvature';
import {
  goalAt,
  hasRunAway,
  movable,
  withinBounds,
  type Descent,
  type Expansion,
  type Slope,
  type Task,
} from './objective';
import { dot, moved, times, type Vector } from './triangle';

const MOST_STEPS = 200;
const MOST_TRIALS = 30;
/** Armijo's share of the linear gain that a step has to reach. */
const SUFFICIENT_GAIN = 1e-4;
const SHRINKING = { most: 0.1, least: 0.5 };
/** No step changes a parameter by more than this many times its size. */
const LONGEST_STEP = 3;

function seededMetric(task: Task, at: Expansion): number[][] {
  return inverseOf(curvatureIn(at.root, movable(task, at)), at.point.length);
}

function searchLine(task: Task, from: Slope, direction: Vector): Slope | undefined {
  const slope = dot(from.gradient, direction);
  const reaches = direction.map(
    (change, at) => Math.abs(change) / Math.max(Math.abs(from.point[at]), task.sizes[at]),
  );
  let distance = Math.min(1, LONGEST_STEP / Math.max(...reaches));
  for (let trials = 0; trials < MOST_TRIALS && -slope * distance > from.noise; trials++) {
    const trial = task.objective.slope(withinBounds(task, moved(from.point, direction, distance)));
    const rise = trial.value - from.value;
    if (rise < SUFFICIENT_GAIN * slope * distance) return trial;
    const vertexOfParabola = (-slope * distance) / (2 * (rise - slope * distance));
    distance *= Math.min(Math.max(vertexOfParabola, SHRINKING.most), SHRINKING.least);
  }
  return undefined;
}

function updated(metric: number[][], from: Slope, to: Slope): number[][] {
  const step = moved(to.point, from.point, -1);
  const turn = moved(to.gradient, from.gradient, -1);
  const bending = dot(step, turn);
  if (!(bending > 0)) return metric;
  const image = times(metric, turn);
  const stretch = 1 + dot(turn, image) / bending;
  return metric.map((row, i) =>
    row.map(
      (value, j) =>
        value + (stretch * step[i] * step[j] - image[i] * step[j] - step[i] * image[j]) / bending,
    ),
  );
}

export function variableMetric(task: Task, start: Expansion): Descent {
  let at: Slope = start;
  let metric = seededMetric(task, start);
  let isFresh = true;
  for (let steps = 0; ; steps++) {
    const direction = times(metric, at.gradient).map((value) => -value);
    const edm = -dot(direction, at.gradient) / 2;
    const end = (outcome: Descent['outcome']): Descent => ({
      at: at === start ? start : task.objective.expand(at.point),
      edm,
      outcome,
    });
    if (edm >= 0 && edm <= goalAt(task, at)) return end('converged');
    if (hasRunAway(task, at.point)) return end('diverged');
    if (steps === MOST_STEPS) return end('slow');

    const next = searchLine(task, at, direction);
    if (!next && isFresh) return end('stalled');
    // What the metric has learnt holds only while the same parameters move.
    isFresh = !next || movable(task, next).join() !== movable(task, at).join();
    if (next && !isFresh) metric = updated(metric, at, next);
    at = next ?? at;
    if (isFresh) metric = seededMetric(task, task.objective.expand(at.point));
  }
}
