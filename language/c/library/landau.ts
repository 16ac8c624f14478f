/**
 * Landau's density. Its logarithm is interpolated by Chebyshev series on pieces of equal length in
 * asinh(x), each worked out from an integral when it is first needed.
 */

/** Below this the density underflows. */
const LOWEST = -7.6;
/** Above this it is 1 / x² to full precision. */
const HIGHEST = 1e18;
const PIECES_PER_UNIT = 4;
const TERMS = 16;
const STEPS = 600;

/** Along the path of steepest descent, where the integrand does not oscillate. */
function logDensityOnLeft(x: number): number {
  const least = Math.exp(-x - 1);
  let sum = 0;
  for (let step = 0; step < STEPS; step++) {
    const angle = (Math.PI * (step + 0.5)) / STEPS;
    const logarithm = Math.log(angle / Math.sin(angle)) - angle / Math.tan(angle) - x;
    sum += Math.exp(logarithm - Math.exp(logarithm) + least);
  }
  return Math.log(sum / STEPS) - least;
}

/** Landau's own integral, on equal steps in ln t. */
function logDensityOnRight(x: number): number {
  const [first, width] = [-21 - Math.log1p(x), 25 / STEPS];
  let sum = 0;
  for (let step = 0; step < STEPS; step++) {
    const logarithm = first + step * width;
    const t = Math.exp(logarithm);
    sum += t * Math.exp(-t * (logarithm + x)) * Math.sin(Math.PI * t);
  }
  return Math.log((sum * width) / Math.PI);
}

function seriesOfPiece(piece: number): number[] {
  const angles = Array.from({ length: TERMS }, (_, node) => (Math.PI * (node + 0.5)) / TERMS);
  const samples = angles
    .map((angle) => Math.sinh((piece + (1 + Math.cos(angle)) / 2) / PIECES_PER_UNIT))
    .map((x) => (x < 0 ? logDensityOnLeft(x) : logDensityOnRight(x)));
  return angles.map((_, order) => {
    const sum = angles.reduce(
      (all, angle, node) => all + samples[node] * Math.cos(order * angle),
      0,
    );
    return ((order === 0 ? 1 : 2) * sum) / TERMS;
  });
}

const pieces = new Map<number, number[]>();

function logDensity(x: number): { value: number; slope: number } {
  const place = Math.asinh(x) * PIECES_PER_UNIT;
  const piece = Math.floor(place);
  let series = pieces.get(piece);
  if (!series) pieces.set(piece, (series = seriesOfPiece(piece)));
  const t = 2 * (place - piece) - 1;
  let [sum, sumBefore, slope, slopeBefore] = [0, 0, 0, 0];
  for (let order = TERMS - 1; order > 0; order--) {
    const nextSlope = 2 * sum + 2 * t * slope - slopeBefore;
    const nextSum = series[order] + 2 * t * sum - sumBefore;
    sumBefore = sum;
    slopeBefore = slope;
    sum = nextSum;
    slope = nextSlope;
  }
  return {
    value: series[0] + t * sum - sumBefore,
    slope: ((sum + t * slope - slopeBefore) * 2 * PIECES_PER_UNIT) / Math.sqrt(1 + x * x),
  };
}

export function landau(x: number): number {
  if (x < LOWEST) return 0;
  return x < HIGHEST ? Math.exp(logDensity(x).value) : 1 / (x * x);
}

/** The derivative of the density, divided by the density. */
export function landauLogSlope(x: number): number {
  if (x < LOWEST) return 0;
  return x < HIGHEST ? logDensity(x).slope : -2 / x;
}
