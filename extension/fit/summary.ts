/** Turns what the minimisers found into a result. */
import { covarianceOf, globalCorrelationsOf } from './errors/covariance';
import type { Interval } from './errors/minos';
import { chiSquareTest } from './goodness/chi-square';
import type { Minimum } from './minimize/minimum';
import { goalAt, isSettled, type LimitReached } from './minimize/objective';
import type { FitResult, FitStatus, FittedParameter } from './result';
import type { SetUp } from './set-up';
import { warningsOf } from './warnings';

export interface Findings {
  readonly minimum: Minimum;
  readonly starts: number;
  readonly intervals?: readonly Interval[];
  readonly limit?: LimitReached['limit'];
}

function parametersOf(
  { problem, cost }: SetUp,
  { minimum, intervals }: Findings,
  covariance: FitResult['covariance'],
): FittedParameter[] {
  const correlations = globalCorrelationsOf(minimum);
  return problem.parameters.map(({ name, value }, position) => {
    const at = cost.free.indexOf(position);
    if (at < 0) return { name, value, isFixed: true, error: 0, globalCorrelation: 0 };
    return {
      name,
      value: minimum.at.point[at],
      isFixed: false,
      error: Math.sqrt(covariance[at][at]),
      globalCorrelation: correlations[at],
      minos: intervals?.[at],
    };
  });
}

function covarianceKind({ minimum }: Findings): FitStatus['covariance'] {
  if (!isSettled(minimum)) return 'approximate';
  if (!minimum.hessian.isAccurate) return 'forced';
  return minimum.undetermined.length > 0 ? 'singular' : 'accurate';
}

function factsOf(
  { task, cost }: SetUp,
  findings: Findings,
  free: readonly FittedParameter[],
): Omit<FitStatus, 'isGood'> {
  const { minimum, starts, limit } = findings;
  const isAtBound = ({ value }: FittedParameter, at: number): boolean =>
    value === task.lower[at] || value === task.upper[at];
  return {
    hasConverged: isSettled(minimum),
    edm: minimum.edm,
    edmGoal: goalAt(task, minimum.at),
    calls: cost.calls,
    starts,
    reachedCallLimit: limit === 'calls',
    timedOut: limit === 'time',
    covariance: covarianceKind(findings),
    isAtCorner: minimum.outcome === 'corner',
    atBound: free.filter(isAtBound).map(({ name }) => name),
    undetermined: free.filter(({ error }) => !(error < Infinity)).map(({ name }) => name),
  };
}

export function summarize(fitting: SetUp, findings: Findings): FitResult {
  const { cost, problem } = fitting;
  const { at } = findings.minimum;
  const errorLevel = cost.level(at);
  const covariance = covarianceOf(findings.minimum, errorLevel);
  const parameters = parametersOf(fitting, findings, covariance);
  const free = parameters.filter(({ isFixed }) => !isFixed);
  const facts = factsOf(fitting, findings, free);
  const datasets = cost.resultsAt(at.point);
  const warnings = warningsOf(problem, {
    facts,
    free,
    datasets,
    isBelowRounding: errorLevel <= at.noise,
  });
  return {
    parameters,
    covariance,
    minimum: at.value,
    errorLevel,
    status: { ...facts, isGood: warnings.length === 0 },
    datasets,
    chiSquare: chiSquareTest(datasets, free.length),
    warnings,
  };
}
