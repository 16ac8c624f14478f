/** The Mollweide projection of the unit sphere, with longitude π in the middle. Angles are radians. */

const MAX_STEPS = 50;
const TOLERANCE = 1e-15;

/** Solves 2a + sin 2a = π sin(latitude) by Newton's method. */
function auxiliaryAngle(latitude: number): number {
  const target = Math.PI * Math.abs(Math.sin(latitude));
  // This start is exact at the poles, where the equation is flat.
  let twice = Math.PI - Math.cbrt(6 * (Math.PI - target));
  for (let count = 0; count < MAX_STEPS; count++) {
    const excess = twice + Math.sin(twice) - target;
    if (!(Math.abs(excess) > TOLERANCE)) break;
    twice -= excess / (1 + Math.cos(twice));
  }
  return (Math.sign(Math.sin(latitude)) * twice) / 2;
}

export function mollweideX(longitude: number, latitude: number): number {
  return 2 * Math.SQRT2 * (longitude / Math.PI - 1) * Math.cos(auxiliaryAngle(latitude));
}

export function mollweideY(latitude: number): number {
  return Math.SQRT2 * Math.sin(auxiliaryAngle(latitude));
}
