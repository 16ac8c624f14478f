/** Checks a problem, and puts it in the terms of the minimisers. */
import { UserError } from '../../language/errors';
import type { Monitor } from '../compute/monitor';
import { requireAtMost } from '../objects/limits';
import { Cost } from './costs/cost';
import type { Task } from './minimize/objective';
import type { Vector } from './minimize/triangle';
import { DEFAULT_SETTINGS, type FitParameter, type FitProblem, type FitSettings } from './problem';

export interface SetUp {
  readonly problem: FitProblem;
  readonly settings: FitSettings;
  readonly cost: Cost;
  readonly task: Task;
  readonly start: Vector;
  readonly steps: Vector;
}

const MOST_FREE_PARAMETERS = 500;
/** Minuit's EDM goal, for a tolerance and an error definition of 1. */
const EDM_OF_TOLERANCE = 0.001;
/** A step is taken for this share of a parameter's size. */
const STEP_SHARE = 0.1;

/** The step of a parameter that was given none. */
export function defaultStep(value: number): number {
  return Math.abs(value) * STEP_SHARE || STEP_SHARE;
}

function requireUsable({ name, value, bounds }: FitParameter): void {
  if (!Number.isFinite(value)) throw new UserError(`the parameter "${name}" starts at ${value}`);
  if (bounds && !(bounds[0] < bounds[1])) {
    throw new UserError(`the bounds of "${name}" must be in ascending order`);
  }
}

export function setUp(problem: FitProblem, monitor: Monitor): SetUp {
  const settings = { ...DEFAULT_SETTINGS, ...problem.settings };
  problem.parameters.forEach(requireUsable);
  const free = problem.parameters.filter(({ isFixed }) => !isFixed);
  requireAtMost(free.length, MOST_FREE_PARAMETERS, 'free parameters');
  const cost = new Cost(problem, settings, monitor);
  const lower = free.map(({ bounds }) => bounds?.[0] ?? -Infinity);
  const upper = free.map(({ bounds }) => bounds?.[1] ?? Infinity);
  const start = free.map(({ value }, at) => Math.min(Math.max(value, lower[at]), upper[at]));
  const givenSteps = free.map(({ step = 0 }, at) => (step > 0 ? step : defaultStep(start[at])));
  // A start of 1e-9 says more about a parameter's size than a step that was left at its default.
  const sizes = start.map((value, at) => Math.abs(value) || givenSteps[at] / STEP_SHARE);
  const steps = givenSteps.map((step, at) => Math.min(step, sizes[at]));
  const accuracy = EDM_OF_TOLERANCE * settings.tolerance;
  const task = { objective: cost, lower, upper, sizes, accuracy };
  return { problem, settings, cost, task, start, steps };
}
