/**
 * Projections of the unit sphere, as FITS defines them (Calabretta and Greisen 2002). Angles are
 * radians. Native coordinates have the reference point at the pole if zenithal, and else at 0, 0.
 */
import { mollweideX, mollweideY } from '../../../language/c/library/mollweide';
import type { Pair, ProjectionCode } from '../description';

export interface Projection {
  readonly isZenithal: boolean;
  /** How much a map shows: the greatest angle from the pole if zenithal, and else from the equator. */
  readonly reach: number;
  toPlane(phi: number, theta: number): Pair;
  /** Off the sphere, an angle is NaN or `phi` is beyond ±π. */
  toNative(x: number, y: number): Pair;
}

const { PI, SQRT2, sin, cos, tan, asin, atan, atan2, sqrt } = Math;
const RIGHT_ANGLE = PI / 2;
const BISECTIONS = 40;

/** `radiusAt` takes the angle from the pole, and `angleAt` is its inverse. */
function zenithal(
  reach: number,
  radiusAt: (angle: number) => number,
  angleAt: (radius: number) => number,
): Projection {
  return {
    isZenithal: true,
    reach,
    toPlane(phi, theta) {
      const radius = radiusAt(RIGHT_ANGLE - theta);
      return [radius * sin(phi), -radius * cos(phi)];
    },
    toNative: (x, y) => [atan2(x, -y), RIGHT_ANGLE - angleAt(sqrt(x * x + y * y))],
  };
}

function equatorial(
  toPlane: Projection['toPlane'],
  toNative: Projection['toNative'],
  reach = RIGHT_ANGLE,
): Projection {
  return { isZenithal: false, reach, toPlane, toNative };
}

function airyRadius(angle: number): number {
  return angle === 0 ? 0 : tan(angle / 2) - (2 * Math.log(cos(angle / 2))) / tan(angle / 2);
}

function airyAngle(radius: number): number {
  let [low, high] = [0, PI];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (airyRadius(middle) < radius) low = middle;
    else high = middle;
  }
  return low;
}

export const PROJECTIONS: Readonly<Record<ProjectionCode, Projection>> = {
  MOL: equatorial(
    (phi, theta) => [mollweideX(phi + PI, theta), mollweideY(theta)],
    (x, y) => {
      const angle = asin(y / SQRT2);
      return [(PI * x) / (2 * SQRT2 * cos(angle)), asin((2 * angle + sin(2 * angle)) / PI)];
    },
  ),
  AIT: equatorial(
    (phi, theta) => {
      const stretch = sqrt(2 / (1 + cos(theta) * cos(phi / 2)));
      return [2 * stretch * cos(theta) * sin(phi / 2), stretch * sin(theta)];
    },
    (x, y) => {
      const squared = 1 - (x / 4) ** 2 - (y / 2) ** 2;
      const z = sqrt(squared);
      return [2 * atan2((z * x) / 2, 2 * squared - 1), asin(y * z)];
    },
  ),
  CAR: equatorial(
    (phi, theta) => [phi, theta],
    (x, y) => [x, y],
  ),
  MER: equatorial(
    (phi, theta) => [phi, Math.asinh(tan(theta))],
    (x, y) => [x, atan(Math.sinh(y))],
    (80 * PI) / 180,
  ),
  SFL: equatorial(
    (phi, theta) => [phi * cos(theta), theta],
    (x, y) => [x / cos(y), y],
  ),
  ZEA: zenithal(
    PI,
    (angle) => 2 * sin(angle / 2),
    (radius) => 2 * asin(radius / 2),
  ),
  ARC: zenithal(
    PI,
    (angle) => angle,
    (radius) => radius,
  ),
  TAN: zenithal(PI / 3, tan, atan),
  SIN: zenithal(RIGHT_ANGLE, sin, asin),
  STG: zenithal(
    (2 * PI) / 3,
    (angle) => 2 * tan(angle / 2),
    (radius) => 2 * atan(radius / 2),
  ),
  AIR: zenithal((2 * PI) / 3, airyRadius, airyAngle),
};
