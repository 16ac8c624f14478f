/** Every reason not to take a fit's values and errors at their word. */
import { isLikelihood } from './data';
import type { FitProblem } from './problem';
import type { DatasetResult, FitStatus, FittedParameter } from './result';

interface Evidence {
  readonly facts: Omit<FitStatus, 'isGood'>;
  readonly free: readonly FittedParameter[];
  readonly datasets: readonly DatasetResult[];
  /** The rise that defines an error is lost in the rounding of the cost. */
  readonly isBelowRounding: boolean;
}

type Warning = string | false;

function aboutSearch({ facts, datasets }: Evidence): Warning[] {
  const { hasConverged, edm, edmGoal } = facts;
  const distance = `EDM ${edm.toPrecision(2)}, goal ${edmGoal.toPrecision(2)}`;
  return [
    !hasConverged && `The fit has not converged (${distance}).`,
    facts.reachedCallLimit && 'The limit on calls was reached.',
    facts.timedOut && 'The time limit was reached.',
    !hasConverged &&
      datasets.some(({ method }) => method === 'ml') &&
      'The method ml does not normalise the model: fix its area, or use eml.',
  ];
}

function aboutErrors({ facts, free, isBelowRounding }: Evidence): Warning[] {
  const { undetermined, atBound } = facts;
  const withoutInterval = free
    .filter(({ minos }) => minos?.lower.outcome === 'failed' || minos?.upper.outcome === 'failed')
    .map(({ name }) => name);
  return [
    facts.covariance === 'forced' &&
      'The second derivatives are not positive definite; the errors come from the first alone.',
    facts.isAtCorner && 'The cost is not smooth at the minimum, so parabolic errors are rough.',
    undetermined.length === 1 && `The data do not determine ${undetermined[0]}; fix or remove it.`,
    undetermined.length > 1 &&
      `The data cannot tell ${undetermined.join(', ')} apart, or do not depend on them.`,
    atBound.length > 0 &&
      `At a bound, where a parabolic error means little: ${atBound.join(', ')}.`,
    withoutInterval.length > 0 &&
      `MINOS found no end to the interval of ${withoutInterval.join(', ')}.`,
    isBelowRounding && 'The errors are as small as the rounding of the numbers.',
  ];
}

function aboutMethods({ datasets }: FitProblem): Warning[] {
  const used = datasets.filter(({ weight }) => weight !== 0);
  const withoutErrors = used.filter(({ method }) => method === 'L2').length;
  const weighted = used.filter(
    ({ data, method }) =>
      data.kind === 'bins' && data.isWeighted && (isLikelihood(method) || method === 'chisq'),
  );
  return [
    withoutErrors > 0 &&
      withoutErrors < used.length &&
      'L2 is mixed with other methods, so its points count as if their errors were 1.',
    ...weighted.map(
      ({ name, method }) =>
        `${method} takes the bins of ${name} for counts, which they are not, so its errors are wrong; use ls.`,
    ),
  ];
}

export function warningsOf(problem: FitProblem, evidence: Evidence): string[] {
  return [...aboutSearch(evidence), ...aboutErrors(evidence), ...aboutMethods(problem)].filter(
    (warning) => warning !== false,
  );
}
