/** Shapes of resonances. Each has its area first, and `width` is the full width at half height. */
import { builtIn, type Definitions } from '../definition';

export const LINE_SHAPES: Definitions = {
  voigt: builtIn(
    'Breit-Wigner folded with a Gaussian',
    { area: 1, mean: 0, sigma: 1, width: 1 },
    'sigma == 0 && width == 0 ? 0 : area * voigt(x - mean, sigma, width / 2)',
  ),
  breit_wigner: builtIn(
    'Breit-Wigner',
    { area: 1, mean: 0, width: 1 },
    'width == 0 ? 0 : area * fabs(width) / (2 * M_PI) / (pow(x - mean, 2) + width * width / 4)',
  ),
  relativistic_breit_wigner: builtIn(
    'Relativistic Breit-Wigner',
    { area: 1, mass: 1, width: 0.1 },
    `double product = fabs(mass * width), root = hypot(mass * mass, product);
     double norm = 2 * M_SQRT2 / M_PI * product * root / sqrt(mass * mass + root);
     product == 0 || x < 0 ? 0 : area * norm / (pow((x - mass) * (x + mass), 2) + product * product)`,
  ),
  crystal_ball: builtIn(
    'Gaussian with a power-law tail, on the left for alpha > 0',
    { area: 1, mean: 0, sigma: 1, alpha: 1.5, n: 3 },
    `double t = (x - mean) / copysign(sigma, alpha), joint = fabs(alpha);
     double height = exp(-alpha * alpha / 2);
     double norm = height * n / (joint * (n - 1)) + sqrt(M_PI / 2) * erfc(-joint / M_SQRT2);
     double exponent = t > -joint ? -t * t / 2 : -alpha * alpha / 2 - n * log1p(-joint * (joint + t) / n);
     sigma == 0 || alpha == 0 || n <= 1 ? 0 : area / (norm * fabs(sigma)) * exp(exponent)`,
  ),
};
