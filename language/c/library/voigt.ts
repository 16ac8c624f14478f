/** The Voigt profile, from the Faddeeva function w(z) = exp(−z²) erfc(−iz). */

export interface VoigtProfile {
  value: number;
  byX: number;
  bySigma: number;
  byGamma: number;
}

const SQRT_PI = Math.sqrt(Math.PI);
const NODE_COUNT = 12;
/** Balances the error of the spacing against that of the last node; both are near 1e-16. */
const SPACING = Math.sqrt(Math.PI / NODE_COUNT);
/** From this |z|² on, the asymptotic series reaches full precision. */
const FAR = 50;
/** Nearer than this to the real axis, the Gaussian core still shows in the far wings. */
const NEAR_AXIS = 1e-3;

function quadratureRule(shift: number): { nodes: Float64Array; weights: Float64Array } {
  const nodes = Float64Array.from({ length: NODE_COUNT }, (_, k) => (k + shift) * SPACING);
  // Each node is used with its mirror image, so the one at 0 comes twice.
  const weights = nodes.map((t) => (Math.exp(-t * t) * SPACING) / Math.PI / (t === 0 ? 2 : 1));
  return { nodes, weights };
}

const TRAPEZIUM = quadratureRule(0);
const MIDPOINT = quadratureRule(0.5);

/**
 * For y ≥ 0: the defining integral on equal steps, plus the residue of its pole. Of two grids, the
 * one that keeps further from the pole is taken.
 */
function faddeeva(x: number, y: number): { real: number; imaginary: number } {
  const usesTrapezium = Math.abs(((Math.abs(x) / SPACING) % 1) - 0.5) < 0.25;
  const { nodes, weights } = usesTrapezium ? TRAPEZIUM : MIDPOINT;
  let real = 0;
  let imaginary = 0;
  for (let k = 0; k < NODE_COUNT; k++) {
    const left = x - nodes[k];
    const right = x + nodes[k];
    const leftWeight = weights[k] / (left * left + y * y);
    const rightWeight = weights[k] / (right * right + y * y);
    real += y * (leftWeight + rightWeight);
    imaginary += left * leftWeight + right * rightWeight;
  }
  if (y < Math.PI / SPACING) {
    const frequency = (2 * Math.PI) / SPACING;
    const growth = (usesTrapezium ? -1 : 1) * Math.exp(frequency * y);
    const belowReal = 1 + growth * Math.cos(frequency * x);
    const belowImaginary = -growth * Math.sin(frequency * x);
    const size = (2 * Math.exp(y * y - x * x)) / (belowReal ** 2 + belowImaginary ** 2);
    const cosine = Math.cos(2 * x * y);
    const sine = -Math.sin(2 * x * y);
    real += size * (cosine * belowReal + sine * belowImaginary);
    imaginary += size * (sine * belowReal - cosine * belowImaginary);
  }
  return { real, imaginary };
}

function fillCore(profile: VoigtProfile, x: number, sigma: number, gamma: number): void {
  const scale = 1 / (sigma * Math.SQRT2);
  const u = x * scale;
  const v = gamma * scale;
  const { real, imaginary } = faddeeva(u, v);
  const slopeReal = -2 * (u * real - v * imaginary);
  const slopeImaginary = 2 / SQRT_PI - 2 * (u * imaginary + v * real);
  const norm = scale / SQRT_PI;
  profile.value = norm * real;
  profile.byX = norm * scale * slopeReal;
  profile.byGamma = -norm * scale * slopeImaginary;
  profile.bySigma = (-norm * (real + u * slopeReal - v * slopeImaginary)) / sigma;
}

/** Sums (i/π) (2k − 1)!! σ^2k / (x + iγ)^(2k + 1), whose derivatives suffer no cancellation. */
function fillWing(profile: VoigtProfile, x: number, sigma: number, gamma: number): void {
  const inverseReal = x / (x * x + gamma * gamma);
  const inverseImaginary = -gamma / (x * x + gamma * gamma);
  const squareReal = inverseReal ** 2 - inverseImaginary ** 2;
  const squareImaginary = 2 * inverseReal * inverseImaginary;
  let real = -inverseImaginary / Math.PI;
  let imaginary = inverseReal / Math.PI;
  profile.value = profile.byX = profile.bySigma = profile.byGamma = 0;
  for (let order = 1, size = 1; size > Number.EPSILON / 100; order += 2) {
    const nextReal = order * (real * squareReal - imaginary * squareImaginary);
    const nextImaginary = order * (real * squareImaginary + imaginary * squareReal);
    profile.value += real;
    profile.byX -= order * (real * inverseReal - imaginary * inverseImaginary);
    profile.byGamma += order * (real * inverseImaginary + imaginary * inverseReal);
    profile.bySigma += (order + 1) * sigma * nextReal;
    real = sigma * sigma * nextReal;
    imaginary = sigma * sigma * nextImaginary;
    size *= (order * sigma * sigma) / (x * x + gamma * gamma);
  }
  if (gamma >= NEAR_AXIS * sigma) return;
  const core = Math.exp(-0.5 * (x / sigma) ** 2) / (sigma * Math.SQRT2 * SQRT_PI);
  profile.value += core;
  profile.byX -= (core * x) / sigma ** 2;
  profile.bySigma += (core * ((x / sigma) ** 2 - 1)) / sigma;
}

const latest = { x: NaN, sigma: NaN, gamma: NaN, value: NaN, byX: NaN, bySigma: NaN, byGamma: NaN };

/**
 * A Gaussian of deviation |sigma| folded with a Lorentzian of half width |gamma|. The result holds
 * until the next call: the derivatives are asked for right after the value, and share its work.
 */
export function voigt(x: number, sigma: number, gamma: number): Readonly<VoigtProfile> {
  if (x === latest.x && sigma === latest.sigma && gamma === latest.gamma) return latest;
  const fill = x * x + gamma * gamma >= 2 * FAR * sigma * sigma ? fillWing : fillCore;
  fill(latest, x, Math.abs(sigma), Math.abs(gamma));
  if (sigma < 0) latest.bySigma *= -1;
  if (gamma < 0) latest.byGamma *= -1;
  latest.x = x;
  latest.sigma = sigma;
  latest.gamma = gamma;
  return latest;
}
