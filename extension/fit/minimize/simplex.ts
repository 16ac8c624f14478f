/** Nelder and Mead's method, which needs no derivatives and so copes with corners and steps. */
import { axesOf, curvatureIn } from './curvature';
import {
  goalAt,
  hasRunAway,
  withinBounds,
  type Descent,
  type Expansion,
  type Sample,
  type Task,
} from './objective';
import { moved, unitVector, type Vector } from './triangle';

const MOST_STEPS_A_VERTEX = 200;
/** A simplex can collapse short of the minimum, so it is rebuilt until that gains nothing. */
const MOST_ROUNDS = 4;
const NEGLIGIBLE_GAIN_IN_GOALS = 100;
/** No first edge changes a parameter by more than this share of its size. */
const LONGEST_EDGE = 0.3;

/** Edges of about one error along conjugate directions, so that correlations do no harm. */
function firstEdges(task: Task, at: Expansion): Vector[] {
  const { point } = at;
  const free = point.map((_, index) => index).filter((i) => task.lower[i] < task.upper[i]);
  const curvature = curvatureIn(at.root, free);
  const longest = point.map((value, i) => LONGEST_EDGE * Math.max(Math.abs(value), task.sizes[i]));
  const error = Math.sqrt(2 * task.objective.level(at));
  const conjugate = axesOf(curvature, point.length).map((axis) => {
    const length = Math.min(error, ...axis.map((change, i) => longest[i] / Math.abs(change)));
    return axis.map((change) => change * length);
  });
  const flat = free.filter((index) => !curvature.kept.includes(index));
  return [...conjugate, ...flat.map((index) => unitVector(point.length, index, longest[index]))];
}

function firstVertices(task: Task, at: Expansion): Sample[] {
  const others = firstEdges(task, at).map((edge) => {
    const forward = moved(at.point, edge);
    const isInside = withinBounds(task, forward).every((value, index) => value === forward[index]);
    return task.objective.sample(withinBounds(task, moved(at.point, edge, isInside ? 1 : -1)));
  });
  return [at, ...others];
}

/** Takes the vertices from the best to the worst. */
function nextVertices(task: Task, vertices: readonly Sample[]): Sample[] {
  const others = vertices.slice(0, -1);
  const [best, worst] = [vertices[0], vertices[others.length]];
  const center = best.point.map(
    (_, at) => others.reduce((sum, { point }) => sum + point[at], 0) / others.length,
  );
  const between = (from: Vector, to: Vector, share: number): Sample =>
    task.objective.sample(withinBounds(task, moved(from, moved(to, from, -1), share)));
  // Gao and Han's coefficients, which keep the method effective with many parameters.
  const inverseSize = 1 / Math.max(2, others.length);
  const reflected = between(center, worst.point, -1);
  if (reflected.value < best.value) {
    const expanded = between(center, reflected.point, 1 + 2 * inverseSize);
    return [...others, expanded.value < reflected.value ? expanded : reflected];
  }
  if (reflected.value < others[others.length - 1].value) return [...others, reflected];
  const outer = reflected.value < worst.value ? reflected : worst;
  const contracted = between(center, outer.point, 0.75 - inverseSize / 2);
  if (contracted.value < outer.value) return [...others, contracted];
  const shrunk = vertices.slice(1).map(({ point }) => between(best.point, point, 1 - inverseSize));
  return [best, ...shrunk];
}

function contract(task: Task, start: Expansion): Descent {
  let vertices = firstVertices(task, start);
  const goal = goalAt(task, start);
  for (let steps = 0; ; steps++) {
    vertices.sort((one, other) => (one.value === other.value ? 0 : one.value - other.value));
    const edm = vertices[vertices.length - 1].value - vertices[0].value;
    if (edm <= goal || steps === MOST_STEPS_A_VERTEX * vertices.length) {
      const at = task.objective.expand(vertices[0].point);
      if (at.value === Infinity) return { at: start, edm, outcome: 'stalled' };
      return { at, edm, outcome: edm <= goal ? 'converged' : 'slow' };
    }
    vertices = nextVertices(task, vertices);
  }
}

export function simplex(task: Task, start: Expansion): Descent {
  let descent = contract(task, start);
  for (let round = 1; round < MOST_ROUNDS; round++) {
    if (hasRunAway(task, descent.at.point)) return { ...descent, outcome: 'diverged' };
    const before = descent.at.value;
    descent = contract(task, descent.at);
    const negligible = NEGLIGIBLE_GAIN_IN_GOALS * goalAt(task, descent.at);
    if (before - descent.at.value <= negligible) return descent;
  }
  return { ...descent, outcome: 'slow' };
}
