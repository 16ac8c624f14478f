/** `${fit.NAME}` */
import type { FinishedFit } from '../../../fit/automatic';
import type { FitResult, FittedParameter } from '../../../fit/result';

export type FitAttributes = ReadonlyMap<string, string | number>;

type Entry = readonly [string, string | number];

/** The results of a session's latest `fit`. */
export class LatestFit {
  attributes?: FitAttributes;
}

function statusWord({ status }: FitResult): string {
  if (status.isGood) return 'good';
  return status.hasConverged ? 'doubtful' : 'failed';
}

function parameterEntries({ name, value, error, minos }: FittedParameter): Entry[] {
  const entries: Entry[] = [
    [name, value],
    [`${name}.error`, error],
  ];
  if (minos) {
    entries.push([`${name}.lower`, minos.lower.offset], [`${name}.upper`, minos.upper.offset]);
  }
  return entries;
}

function yieldEntries({ components }: FinishedFit): Entry[] {
  return components.flatMap((component, index): Entry[] => {
    if (!component.yield) return [];
    const name = `yield${index + 1}`;
    return [
      [name, component.yield.value],
      [`${name}.error`, component.yield.error],
    ];
  });
}

/** With unit weights, the χ² is the plain sum of squares and has no probability. */
function testEntries({ result, binnedTest }: FinishedFit): Entry[] {
  const test = result.chiSquare ?? binnedTest;
  if (test) {
    return [
      ['chi2', test.value],
      ['ndof', test.degreesOfFreedom],
      ['prob', test.probability],
    ];
  }
  const [{ method, points, cost }] = result.datasets;
  return method === 'L2'
    ? [
        ['chi2', cost],
        ['ndof', points - result.covariance.length],
      ]
    : [];
}

/** A parameter hides any other result of its name. */
export function attributesOfFit(fit: FinishedFit): FitAttributes {
  const { result } = fit;
  const { parameters, status } = result;
  return new Map<string, string | number>([
    ['names', parameters.map(({ name }) => name).join(' ')],
    ['status', statusWord(result)],
    ['converged', Number(status.hasConverged)],
    ['edm', status.edm],
    ['minimum', result.minimum],
    ['points', result.datasets[0].points],
    ...testEntries(fit),
    ...yieldEntries(fit),
    ...parameters.flatMap(parameterEntries),
  ]);
}
