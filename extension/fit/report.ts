/** A result as text. */
import { alignColumns, formatRounded } from '../../language/text-layout';
import type { Method } from './problem';
import type {
  ChiSquareKind,
  DatasetResult,
  FitResult,
  FittedParameter,
  IntervalEnd,
} from './result';

const METHOD_NAMES: Readonly<Record<Method, string>> = {
  L2: 'least squares with unit weights',
  ls: 'least squares',
  chisq: "Pearson's chi-square",
  ml: 'likelihood',
  eml: 'extended likelihood',
};

const CHI_SQUARE_NAMES: Readonly<Record<ChiSquareKind, string>> = {
  errors: "chi-square from the data's errors",
  pearson: "Pearson's chi-square",
  likelihood: 'likelihood chi-square',
};

const ERROR_DIGITS = 3;
const MOST_DIGITS = 15;
/** A larger matrix is too wide to read. */
const MOST_CORRELATIONS = 12;

/** Down to the same decimal place as its error. */
export function valueText(value: number, error: number): string {
  if (!(error > 0 && error < Infinity) || value === 0) return formatRounded(value);
  const magnitude = (of: number): number => Math.floor(Math.log10(Math.abs(of)));
  const digits = magnitude(value) - magnitude(error) + ERROR_DIGITS;
  return significant(value, Math.min(Math.max(digits, 1), MOST_DIGITS));
}

/** Keeps trailing zeros, and writes 1230 rather than 1.23e+3. */
export function significant(value: number, digits = ERROR_DIGITS): string {
  const text = value.toPrecision(digits);
  return text.includes('e+') && Math.abs(value) < 1e9 ? String(Number(text)) : text;
}

function endText({ offset, outcome }: IntervalEnd): string {
  if (outcome === 'failed') return 'none';
  const text = offset === 0 ? '0' : `${offset > 0 ? '+' : ''}${significant(offset)}`;
  return outcome === 'bound' ? `${text} (bound)` : text;
}

function errorText({ error, isFixed }: FittedParameter): string {
  if (isFixed) return 'fixed';
  if (error === 0) return '0';
  return error < Infinity ? significant(error) : 'undetermined';
}

export function parameterLines({ parameters, status }: FitResult): string[] {
  const hasMinos = parameters.some(({ minos }) => minos);
  const rows = parameters.map((parameter) => {
    const { name, value, error, minos } = parameter;
    const ends = minos ? [endText(minos.lower), endText(minos.upper)] : ['', ''];
    const note = status.atBound.includes(name) ? 'at bound' : '';
    return [name, valueText(value, error), errorText(parameter), ...(hasMinos ? ends : []), note];
  });
  const headings = ['parameter', 'value', 'error', ...(hasMinos ? ['MINOS -', 'MINOS +'] : [])];
  return alignColumns([headings, ...rows], 1);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function datasetLine(dataset: DatasetResult): string {
  const { name, method, weight, kind, points, emptyUsed, leftOut } = dataset;
  const noun = kind.slice(0, -1);
  const empty = kind === 'bins' ? 'empty bin' : 'zero value';
  const parts = [
    `${METHOD_NAMES[method]} (${method}) on ${counted(points, noun)}`,
    weight !== 1 && `weight ${formatRounded(weight)}`,
    emptyUsed > 0 && `${counted(emptyUsed, empty)} included`,
    leftOut.empty > 0 && `${counted(leftOut.empty, empty)} left out`,
    kind === 'bins' && emptyUsed + leftOut.empty === 0 && 'none empty',
    leftOut.filtered > 0 && `${leftOut.filtered} out of range`,
    leftOut.withoutError > 0 && `${leftOut.withoutError} without an error left out`,
    leftOut.notFinite > 0 && `${leftOut.notFinite} not finite left out`,
  ];
  return `${name}: ${parts.filter(Boolean).join(', ')}`;
}

function goodnessLine({ chiSquare, datasets, minimum }: FitResult): string {
  if (!chiSquare) {
    return `Minimum of the cost ${formatRounded(minimum, 10)}; there is no chi-square`;
  }
  const kinds = datasets.flatMap(({ chiSquares, weight }) =>
    weight > 0 ? chiSquares[0].kind : [],
  );
  const label = [...new Set(kinds)].map((kind) => CHI_SQUARE_NAMES[kind]).join(' plus ');
  const { value, degreesOfFreedom, probability } = chiSquare;
  const degrees = degreesOfFreedom < 0 ? 'no degrees' : counted(degreesOfFreedom, 'degree');
  const chance = Number.isNaN(probability) ? '' : `, probability ${formatRounded(probability, 3)}`;
  return `${label[0].toUpperCase()}${label.slice(1)} ${Math.max(value, 0).toFixed(3)} for ${degrees} of freedom${chance}`;
}

/** The verdict, the data that were used, the goodness of fit and the warnings. */
export function statusLines(result: FitResult): string[] {
  const { isGood, hasConverged, edm, calls, starts, covariance } = result.status;
  const converged = isGood ? 'Converged' : 'Converged, with warnings';
  const effort = counted(calls, 'call') + (starts > 1 ? ` from ${starts} starts` : '');
  return [
    `${hasConverged ? converged : 'NOT CONVERGED'}: EDM ${edm.toPrecision(2)}, ${effort}, covariance ${covariance}`,
    ...result.datasets.map(datasetLine),
    goodnessLine(result),
    ...result.warnings.map((warning) => `Warning: ${warning}`),
  ];
}

function correlationLines({ parameters, covariance }: FitResult): string[] {
  const free = parameters.filter(({ isFixed }) => !isFixed);
  if (free.length < 2) return [];
  const columns = free.length > MOST_CORRELATIONS ? [] : free.slice(0, -1);
  const rows = free.map(({ name, error, globalCorrelation }, i) => [
    name,
    globalCorrelation.toFixed(3),
    ...columns.slice(0, i).map((other, j) => {
      const product = error * other.error;
      return product > 0 && product < Infinity ? (covariance[i][j] / product).toFixed(3) : '-';
    }),
  ]);
  const headings = ['correlation', 'global', ...columns.map(({ name }) => name)];
  return ['', ...alignColumns([headings, ...rows], 1)];
}

export function reportLines(result: FitResult, title = ''): string[] {
  return [
    ...(title ? [title] : []),
    ...statusLines(result),
    '',
    ...parameterLines(result),
    ...correlationLines(result),
  ];
}
