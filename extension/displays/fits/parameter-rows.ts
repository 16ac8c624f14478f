/** The rows of the box that gives a fit's parameters and its quality. */
import type { TextBox } from '../../../webview/figure/figure';
import type { FittedParameter } from '../../fit/result';
import type { FitDisplay } from '../description';
import { formatNumber } from '../statistics';

const ERROR_DIGITS = 2;
/** Numbers whose last digit stands for a power of ten beyond these are written with an exponent. */
const PLAIN_PLACES = { least: -6, greatest: 4 };

/** The error to two digits, and the value to the same place. */
function withError({ value, error, isFixed }: FittedParameter): string {
  if (isFixed) return `${formatNumber(value)} (fixed)`;
  if (!(error > 0 && Number.isFinite(error + value))) return `${formatNumber(value)} ± ?`;
  const place = Math.floor(Math.log10(Number(error.toPrecision(ERROR_DIGITS)))) - ERROR_DIGITS + 1;
  const isPlain = place >= PLAIN_PLACES.least && place <= PLAIN_PLACES.greatest;
  const exponent = isPlain ? 0 : Math.floor(Math.log10(Math.max(Math.abs(value), error)));
  const decimals = Math.min(15, Math.max(0, exponent - place));
  const pair = [value, error]
    .map((each) => (Math.round(each / 10 ** place) * 10 ** (place - exponent)).toFixed(decimals))
    .join(' ± ');
  return exponent === 0 ? pair : `(${pair})e${exponent}`;
}

export function parameterRows({ parameters, chiSquare }: FitDisplay['result']): TextBox['rows'] {
  const rows = parameters.map(
    (parameter) => [parameter.name, withError(parameter).replace(/^(\(?)-/, '$1−')] as const,
  );
  if (!chiSquare) return rows;
  return [
    ...rows,
    ['χ² / ndf', `${formatNumber(chiSquare.value)} / ${chiSquare.degreesOfFreedom}`],
    ['Probability', formatNumber(chiSquare.probability, ERROR_DIGITS)],
  ];
}
