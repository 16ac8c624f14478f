/**
 * The kernels of density estimates. Each is stretched to match the unit Gaussian:
 * in its quartiles in one dimension, and in its median radius in two.
 */

export interface Kernel {
  /** Of the squared distance, in bandwidths. It integrates to 1. */
  readonly density: (squared: number) => number;
  /** The squared distance beyond which the density is 0. */
  readonly reach: number;
}

/** Further out, a Gaussian is too small for a 32-bit float. */
const GAUSSIAN_REACH = 208;
const GAUSSIAN_QUARTILE = 0.6744897501960817;
const GAUSSIAN_SQUARED_MEDIAN_RADIUS = 2 * Math.LN2;

function gaussian(height: number): Kernel {
  return { density: (squared) => height * Math.exp(-squared / 2), reach: GAUSSIAN_REACH };
}

/** height × (1 − squared / reach)^power */
function compact(power: number, reach: number, height: number): Kernel {
  function density(squared: number): number {
    if (squared > reach) return 0;
    const base = 1 - squared / reach;
    let value = height;
    for (let factor = 0; factor < power; factor++) value *= base;
    return value;
  }
  return { density, reach };
}

/** `unitHeight` is the height that it would have with a half-width of 1. */
function compactOnLine(power: number, halfWidth: number, unitHeight: number): Kernel {
  return compact(power, halfWidth ** 2, unitHeight / halfWidth);
}

function compactOnPlane(power: number): Kernel {
  const reach = GAUSSIAN_SQUARED_MEDIAN_RADIUS / (1 - 0.5 ** (1 / (power + 1)));
  return compact(power, reach, (power + 1) / (Math.PI * reach));
}

export const LINE_KERNELS = {
  gaussian: gaussian(1 / Math.sqrt(2 * Math.PI)),
  uniform: compactOnLine(0, 2 * GAUSSIAN_QUARTILE, 1 / 2),
  epanechnikov: compactOnLine(1, 1.942116, 3 / 4),
  biweight: compactOnLine(2, 2.399229, 15 / 16),
  triweight: compactOnLine(3, 2.783661, 35 / 32),
  quadweight: compactOnLine(4, 3.121593, 315 / 256),
  cauchy: {
    density: (squared) => GAUSSIAN_QUARTILE / (Math.PI * (GAUSSIAN_QUARTILE ** 2 + squared)),
    reach: Infinity,
  },
} as const satisfies Record<string, Kernel>;

export const PLANE_KERNELS = {
  gaussian: gaussian(1 / (2 * Math.PI)),
  uniform: compactOnPlane(0),
  epanechnikov: compactOnPlane(1),
  biweight: compactOnPlane(2),
  triweight: compactOnPlane(3),
  quadweight: compactOnPlane(4),
} as const satisfies Record<string, Kernel>;

export const LINE_KERNEL_NAMES = Object.keys(LINE_KERNELS) as (keyof typeof LINE_KERNELS)[];
export const PLANE_KERNEL_NAMES = Object.keys(PLANE_KERNELS) as (keyof typeof PLANE_KERNELS)[];
