import { builtIn, type Definitions } from '../definition';

export const MULTIVARIATE: Definitions = {
  bivar_gauss: builtIn(
    'Gaussian in two dimensions',
    { volume: 1, mean_x: 0, mean_y: 0, sigma_x: 1, sigma_y: 1, rho: 0 },
    `double u = (x - mean_x) / fabs(sigma_x), v = (y - mean_y) / fabs(sigma_y);
     double determinant = 1 - rho * rho;
     double norm = 2 * M_PI * fabs(sigma_x * sigma_y) * sqrt(determinant);
     norm > 0 ? volume / norm * exp((2 * rho * u * v - u * u - v * v) / (2 * determinant)) : 0`,
    2,
  ),
  trivar_gauss: builtIn(
    'Gaussian in three dimensions',
    {
      volume4d: 1,
      ...{ mean_x: 0, mean_y: 0, mean_z: 0 },
      ...{ sigma_x: 1, sigma_y: 1, sigma_z: 1 },
      ...{ rho_xy: 0, rho_xz: 0, rho_yz: 0 },
    },
    `double u = (x - mean_x) / fabs(sigma_x), v = (y - mean_y) / fabs(sigma_y);
     double w = (z - mean_z) / fabs(sigma_z), a = rho_xy, b = rho_xz, c = rho_yz;
     double determinant = 1 + 2 * a * b * c - a * a - b * b - c * c;
     double form = (1 - c * c) * u * u + (1 - b * b) * v * v + (1 - a * a) * w * w
       + 2 * ((b * c - a) * u * v + (a * c - b) * u * w + (a * b - c) * v * w);
     double norm = pow(2 * M_PI, 1.5) * fabs(sigma_x * sigma_y * sigma_z) * sqrt(determinant);
     norm > 0 && fabs(a) < 1 ? volume4d / norm * exp(-form / (2 * determinant)) : 0`,
    3,
  ),
};
