/** The thresholds and cumulative curves of `hs`. */
import { builtIn, type Definitions, type FunctionDefinition, type Starts } from '../definition';

const LEVELS = { H_l: 0, H_r: 1 };
const BETWEEN_LEVELS = 'H_l + (H_r - H_l) * fraction';

/** `rise` goes from 0 to 1 as a function of t, the distance from `origin` in widths. */
function step(name: string, starts: Starts, origin: string, rise: string): FunctionDefinition {
  return builtIn(
    name,
    { ...LEVELS, ...starts },
    `double t = (x - ${origin}) / fabs(width);
     double fraction = width == 0 ? (x > ${origin}) + 0.5 * (x == ${origin}) : ${rise};
     ${BETWEEN_LEVELS}`,
  );
}

function threshold(name: string, rise: string): FunctionDefinition {
  return step(name, { locat: 0, width: 1 }, 'locat', rise);
}

export const STEPS: Definitions = {
  erf_thresh: threshold('Gaussian threshold', 'erfc(-t / M_SQRT2) / 2'),
  tanh_thresh: threshold('Logistic threshold', '(1 + tanh(M_PI / sqrt(12) * t)) / 2'),
  atan_thresh: threshold('Cauchy threshold', '0.5 + atan(t) / M_PI'),
  exp_rise: step('Exponential rise', { x0: -3, width: 1 }, 'x0', 't > 0 ? -expm1(-t) : 0'),
  gamma_cdf: step(
    'Cumulative gamma distribution',
    { x0: -3, width: 1, A: 5 },
    'x0',
    't > 0 && A > 0 ? gammap(A, sqrt(A) * t) : 0',
  ),
  lrc_rise: builtIn(
    'Step response of a damped oscillator',
    { ...LEVELS, t0: -3, beta: 0.5, omega: 3 },
    `double t = x - t0, rest = exp(-beta * t) * (1 + beta * t);
     if (omega > 0) rest = exp(-beta * t) * (cos(omega * t) + beta / omega * sin(omega * t));
     if (omega < 0) {
       double gap = expm1(2 * omega * t) / 2;
       rest = exp(-(beta + omega) * t) * (1 + gap + beta / omega * gap);
     }
     double fraction = t > 0 ? 1 - rest : 0;
     beta < 0 || omega <= -beta ? 0 : ${BETWEEN_LEVELS}`,
  ),
  students_t: builtIn(
    "Cumulative Student's distribution",
    { n: 10 },
    `double degrees = floor(n), tail = betainc(degrees / 2, 0.5, degrees / (degrees + x * x)) / 2;
     n < 1 ? 0 : x < 0 ? tail : 1 - tail`,
  ),
  chisq_tail: builtIn(
    'Upper tail of the chi-square distribution',
    { n: 5 },
    'n < 1 ? 0 : x <= 0 ? 1 : gammaq(floor(n) / 2, x / 2)',
  ),
};
