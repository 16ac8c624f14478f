/** HippoDraw's functions, with its names for them and for their parameters. */
import { builtIn, type Definitions } from '../definition';

export const HIPPODRAW_FUNCTIONS: Definitions = {
  Gaussian: builtIn('Gaussian', { Norm: 1, Mean: 0, Sigma: 1 }, 'Norm * gaussian(x - Mean, Sigma)'),
  Constant: builtIn('Constant', { value: 1 }, 'value'),
  Linear: builtIn('Straight line', { Intercept: 0, Slope: 1 }, 'Intercept + Slope * x'),
  Quadratic: builtIn(
    'Parabola',
    { Intercept: 0, Linear: 0, Quad: 1 },
    'Intercept + Linear * x + Quad * x * x',
  ),
  Parabola: builtIn(
    'Parabola by its vertex',
    { yscale: 1, y0: 0, x0: 0 },
    'yscale * pow(x - x0, 2) + y0',
  ),
  Exponential: builtIn('Exponential', { Prefactor: 1, Scale: 1 }, 'Prefactor * exp(-x / Scale)'),
  PowerLaw: builtIn('Power law', { Prefactor: 1, Index: -1 }, 'Prefactor * pow(x, Index)'),
  BrokenPowerLaw: builtIn(
    'Broken power law',
    { Prefactor: 1, Index1: -1, Index2: -2, Break: 1 },
    'Prefactor * pow(x / Break, x < Break ? Index1 : Index2)',
  ),
  LogParabola: builtIn(
    'Parabola on logarithmic axes',
    { norm: 1, alpha: 1, beta: 0 },
    'norm * pow(x, -alpha - beta * log(x))',
  ),
  LogNormal: builtIn(
    'Gaussian in ln x, by its height',
    { Norm: 1, Mu: 0, Sigma: 1 },
    'x > 0 ? Norm * exp(-pow((log(x) - Mu) / Sigma, 2) / 2) : 0',
  ),
  Gamma: builtIn(
    'Gamma density',
    { Prefactor: 1, Shape: 2, Rate: 1 },
    'x > 0 ? Prefactor / x * exp(Shape * log(x / Rate) - x / Rate - lgamma(Shape)) : 0',
  ),
  Weibull: builtIn(
    'Weibull curve',
    { Prefactor: 1, Scale: 1, Shape: 2 },
    'x > 0 ? Prefactor * exp((Shape - 1) * log(x) - pow(x / Scale, Shape)) : 0',
  ),
  ChiSquare: builtIn(
    'Chi-square curve',
    { Norm: 1, dof: 4, x_scale: 1 },
    'double u = x / (2 * x_scale); u > 0 ? Norm * exp((dof / 2 - 1) * log(u) - u) : 0',
  ),
  Erfc: builtIn(
    'Complementary error function',
    { Mean: 0, Sigma: 1, Normalization: 1 },
    'Normalization * erfc((x - Mean) / Sigma)',
  ),
  Landau: builtIn(
    'Landau density',
    { Peak: 0, Normalization: 1, Sigma: 1 },
    'Normalization / fabs(Sigma) * landau((x - Peak) / Sigma)',
  ),
  Novosibirsk: builtIn(
    'Gaussian with a logarithmic tail, by its height',
    { Norm: 1, Mean: 0, Sigma: 1, Tail: 0 },
    `double t = (x - Mean) / Sigma, rise = t * sinh(Tail * sqrt(log(4))) / sqrt(log(4));
     double stretched = fabs(Tail) < 1e-7 ? t - Tail * t * t / 2 : log1p(rise) / Tail;
     rise > -1 ? Norm * exp(-(stretched * stretched + Tail * Tail) / 2) : 0`,
  ),
};
