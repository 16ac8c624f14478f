/** The densities of `hs`. The first parameter of each is its area. */
import { builtIn, type Definitions } from '../definition';

/** The log-normal curve whose first three moments are `mean`, `sigma` and `skew`. */
const LOG_NORMAL = `
  double root = 2 * sinh(asinh(fabs(skew) / 2) / 3);
  double variance = log1p(root * root);
  double rise = copysign(root, skew) * (x - mean) / fabs(sigma);
  double t = log1p(rise) + variance / 2;
  double u = (x - mean) / fabs(sigma);
  sigma == 0 ? 0
    : fabs(skew) < 1e-9 ? area * gaussian(x - mean, sigma) * (1 + skew * u * (u * u - 3) / 6)
    : rise > -1 ? area * gaussian(t, sqrt(variance)) * root / (fabs(sigma) * (1 + rise))
    : 0`;

function extremeValue(exponent: string): string {
  return `double q = (${exponent}) / fabs(b); b == 0 ? 0 : area / fabs(b) * exp(q - exp(q))`;
}

export const DENSITIES: Definitions = {
  gauss: builtIn('Gaussian', { area: 1, mean: 0, sigma: 1 }, 'area * gaussian(x - mean, sigma)'),
  cauchy: builtIn(
    'Cauchy density',
    { area: 1, peak: 0, hwhm: 0.5 },
    'hwhm == 0 ? 0 : area * fabs(hwhm) / M_PI / (hwhm * hwhm + pow(x - peak, 2))',
  ),
  logistic: builtIn(
    'Logistic density',
    { area: 1, mean: 0, sigma: 1 },
    `double rate = M_PI / sqrt(3) / fabs(sigma), tail = exp(-rate * fabs(x - mean));
     sigma == 0 ? 0 : area * rate * tail / pow(1 + tail, 2)`,
  ),
  exp_pdf: builtIn(
    'Exponential density',
    { area: 1, x0: -4, width: 1 },
    'width == 0 || x < x0 ? 0 : area / fabs(width) * exp((x0 - x) / fabs(width))',
  ),
  huber: builtIn(
    'Gaussian with exponential tails',
    { area: 1, mean: 0, width: 1, a: 1 },
    `double t = fabs((x - mean) / width), joint = fabs(a);
     double norm = 2 * fabs(width) * (exp(-a * a / 2) / joint + sqrt(M_PI / 2) * erf(joint / M_SQRT2));
     width == 0 || a == 0 ? 0 : area / norm * exp(t < joint ? -t * t / 2 : a * a / 2 - joint * t)`,
  ),
  linear_pdf: builtIn(
    'Linear density',
    { area: 1, center: 0, base: 5, logratio: -0.5 },
    `double u = (x - center) / fabs(base);
     fabs(u) <= 0.5 ? area / fabs(base) * (1 - 2 * u * tanh(logratio / 2)) : 0`,
  ),
  bifgauss: builtIn(
    'Gaussian with two widths',
    { area: 1, peak: -1, sigma_l: 0.5, sigma_r: 1.5 },
    `double side = x < peak ? sigma_l : sigma_r;
     sigma_l < 0 || sigma_r < 0 || side == 0 ? 0
       : 2 * area / (sigma_l + sigma_r) * normal((x - peak) / side)`,
  ),
  bifcauchy: builtIn(
    'Cauchy density with two widths',
    { area: 1, peak: -1, hwhm_l: 0.5, hwhm_r: 1.5 },
    `double side = x < peak ? hwhm_l : hwhm_r;
     hwhm_l < 0 || hwhm_r < 0 || side == 0 ? 0
       : 2 * area / M_PI / (hwhm_l + hwhm_r) / (1 + pow((x - peak) / side, 2))`,
  ),
  extreme_max: builtIn('Gumbel density of maxima', { area: 1, a: -2, b: 1 }, extremeValue('a - x')),
  extreme_min: builtIn('Gumbel density of minima', { area: 1, a: 2, b: 1 }, extremeValue('x - a')),
  landau: builtIn(
    'Landau density',
    { area: 1, peak: -2, width: 0.3 },
    'width == 0 ? 0 : area / fabs(width) * landau((x - peak) / fabs(width))',
  ),
  weibull: builtIn(
    'Weibull density',
    { area: 1, x0: -3, scale: 2, beta: 1.5 },
    `double t = (x - x0) / fabs(scale), power = beta * log(t);
     scale != 0 && t > 0 ? area * fabs(beta / scale) * exp(power - exp(power)) / t : 0`,
  ),
  gamma: builtIn(
    'Gamma density',
    { area: 1, x0: -3, width: 1, A: 5 },
    `double rate = sqrt(A) / fabs(width), t = rate * (x - x0);
     width != 0 && A > 0 && t > 0 ? area * rate * exp((A - 1) * log(t) - t - lgamma(A)) : 0`,
  ),
  beta: builtIn(
    'Beta density',
    { area: 1, min: -3, max: 4, M: 3, N: 7 },
    `double u = (x - min) / (max - min), norm = lgamma(M + N) - lgamma(M) - lgamma(N);
     M > 0 && N > 0 && u > 0 && u < 1
       ? area / fabs(max - min) * exp(norm + (M - 1) * log(u) + (N - 1) * log1p(-u)) : 0`,
  ),
  lognormal: builtIn('Log-normal density', { area: 1, mean: -1, sigma: 1, skew: 2 }, LOG_NORMAL),
  jsu_t: builtIn(
    'Unbounded Johnson density',
    { area: 1, xi: -3, lambda: 0.5, gamma: -1, delta: 1 },
    `double u = (x - xi) / lambda;
     lambda > 0 ? area * delta / lambda * normal(gamma + delta * asinh(u)) / sqrt(1 + u * u) : 0`,
  ),
  jsb_t: builtIn(
    'Bounded Johnson density',
    { area: 1, xi: -3, lambda: 6, gamma: 0.3, delta: 0.5 },
    `double u = (x - xi) / lambda;
     lambda > 0 && u > 0 && u < 1
       ? area * delta / lambda * normal(gamma + delta * log(u / (1 - u))) / (u * (1 - u)) : 0`,
  ),
};
