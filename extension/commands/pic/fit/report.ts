import { alignColumns, formatRounded } from '../../../../language/text-layout';
import type { FinishedFit, FittedComponent } from '../../../fit/automatic';
import { parameterLines, significant, statusLines, valueText } from '../../../fit/report';
import type { ChiSquareTest } from '../../../fit/result';

const ERROR_DIGITS = 3;
const ADVICE =
  'It may help to leave out stray data with range=LOW:HIGH, or to give NAME=START or fix=NAME:VALUE.';

function yieldRow({ name, yield: found }: FittedComponent): string[][] {
  if (!found) return [];
  const { value, error } = found;
  if (error === 0) return [[name, formatRounded(value), 'fixed']];
  if (!Number.isFinite(error)) return [[name, formatRounded(value), 'undetermined']];
  return [[name, valueText(value, error), significant(error)]];
}

function binnedTestLine({ value, degreesOfFreedom, probability }: ChiSquareTest): string {
  const chance = `probability ${formatRounded(probability, ERROR_DIGITS)}`;
  return `After binning the events: Pearson's chi-square ${value.toFixed(1)} for ${degreesOfFreedom} degrees of freedom, ${chance}`;
}

export function describeFit({
  name,
  formula,
  limits,
  components,
  result,
  binnedTest,
  isEndless,
}: FinishedFit): string[] {
  const range = limits.map(
    ([low, high]) => `[${formatRounded(low, 9)}, ${formatRounded(high, 9)}]`,
  );
  const yields = components.flatMap(yieldRow);
  const meanings = components.flatMap((each) =>
    each.meaning ? `${each.name} is ${each.meaning}` : [],
  );
  return [
    `Fit of ${formula} to ${name}${isEndless ? ', with no limits' : ` in ${range.join(' x ')}`}`,
    ...new Set(meanings),
    '',
    ...parameterLines(result),
    ...(yields.length > 0
      ? ['', ...alignColumns([['in the range', 'entries', 'error'], ...yields], 1)]
      : []),
    '',
    ...statusLines(result),
    ...(binnedTest ? [binnedTestLine(binnedTest)] : []),
    ...(result.status.hasConverged ? [] : [ADVICE]),
  ];
}
