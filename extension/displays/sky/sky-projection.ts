/** A projection that is turned to some point of the sky. Longitudes and latitudes are degrees. */
import type { Pair, Style } from '../description';
import { evenEdges } from '../drawing';
import { PROJECTIONS, type Projection } from './projections';

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** As for the C functions `longlat2mollX` and `longlat2mollY`. */
const USUAL_CENTER: Pair = [180, 0];
const NOWHERE: Pair = [NaN, NaN];
const ROUNDING = 1e-12;
const RIM_STEPS = 180;

const { PI, sin, cos } = Math;

/** LONPOLE and LATPOLE of FITS. */
interface PoleHints {
  readonly longitude?: number;
  readonly latitude?: number;
}

function radians(degrees: number): number {
  return degrees * RADIANS_PER_DEGREE;
}

/** The same angle, from -π up to π. */
function wrapped(angle: number): number {
  return angle - 2 * PI * Math.floor((angle + PI + ROUNDING) / (2 * PI));
}

/** Where the native pole lies on the sky, if the reference point is on the native equator. */
function poleOfEquatorial([alpha, delta]: Pair, nativeLongitude: number, wanted: number): Pair {
  const middle = cos(nativeLongitude) < 0 ? PI : 0;
  const spread = Math.acos(sin(delta) / Math.abs(cos(nativeLongitude)));
  const [latitude = wanted] = [middle + spread, middle - spread]
    .map(wrapped)
    .filter((candidate) => Math.abs(candidate) <= PI / 2 + ROUNDING)
    .sort((one, other) => Math.abs(one - wanted) - Math.abs(other - wanted));
  if (cos(delta) < ROUNDING) return [alpha, latitude];
  const turn = Math.atan2(sin(nativeLongitude), -sin(latitude) * cos(nativeLongitude));
  return [alpha - turn, latitude];
}

export class SkyProjection {
  private readonly pole: Pair;
  /** Of the celestial pole. */
  private readonly nativeLongitude: number;

  constructor(
    private readonly projection: Projection,
    readonly center: Pair,
    hints: PoleHints = {},
  ) {
    const reference: Pair = [radians(center[0]), radians(center[1])];
    const nativeLatitude = projection.isZenithal ? 90 : 0;
    this.nativeLongitude = radians(hints.longitude ?? (center[1] >= nativeLatitude ? 0 : 180));
    this.pole = projection.isZenithal
      ? reference
      : poleOfEquatorial(reference, this.nativeLongitude, radians(hints.latitude ?? 90));
  }

  /** NaN for what the map does not show. */
  toPlane(longitude: number, latitude: number): Pair {
    if (!(Math.abs(latitude) <= 90)) return NOWHERE;
    const [turn, theta] = this.rotated(radians(longitude) - this.pole[0], radians(latitude));
    if (!this.reaches(theta)) return NOWHERE;
    return this.projection.toPlane(wrapped(this.nativeLongitude + turn), theta);
  }

  /** NaN off the sphere, and for a `map` beyond its rim. The longitude is from 0 up to 360. */
  toSky(x: number, y: number, extent: 'map' | 'sphere' = 'map'): Pair {
    const [phi, theta] = this.projection.toNative(x, y);
    const isOnSphere = Math.abs(phi) <= PI + ROUNDING && Math.abs(theta) <= PI / 2 + ROUNDING;
    if (!isOnSphere || (extent === 'map' && !this.reaches(theta))) return NOWHERE;
    const [turn, latitude] = this.rotated(phi - this.nativeLongitude, theta);
    const longitude = (wrapped(this.pole[0] + turn - PI) + PI) / RADIANS_PER_DEGREE;
    return [Math.max(0, longitude), latitude / RADIANS_PER_DEGREE];
  }

  /** The closed outline of the map. */
  rim(): Pair[] {
    const { projection } = this;
    const { reach } = projection;
    if (projection.isZenithal) {
      const round = evenEdges(-PI, PI, 2 * RIM_STEPS);
      return Array.from(round, (phi) => projection.toPlane(phi, PI / 2 - reach));
    }
    const upwards = [...evenEdges(-reach, reach, RIM_STEPS)];
    const left = upwards.map((theta) => projection.toPlane(-PI, theta));
    const right = upwards.map((theta) => projection.toPlane(PI, -theta));
    return [...left, ...right, left[0]];
  }

  private reaches(theta: number): boolean {
    const { isZenithal, reach } = this.projection;
    return (isZenithal ? PI / 2 - theta : Math.abs(theta)) <= reach + ROUNDING;
  }

  /** The same rotation leads from the sky to native coordinates and back. */
  private rotated(longitude: number, latitude: number): Pair {
    const [sinPole, cosPole] = [sin(this.pole[1]), cos(this.pole[1])];
    const [height, width] = [sin(latitude), cos(latitude)];
    const forward = width * cos(longitude);
    const x = height * cosPole - forward * sinPole;
    const y = -width * sin(longitude);
    const z = height * sinPole + forward * cosPole;
    return [Math.atan2(y, x), Math.atan2(z, Math.sqrt(x * x + y * y))];
  }
}

export function skyProjectionOf({ projection = 'MOL', skyCenter }: Style): SkyProjection {
  // Without the hint, a map that is centred on the north pole would be upside down among its neighbours.
  const hints = PROJECTIONS[projection].isZenithal ? { longitude: 180 } : {};
  return new SkyProjection(PROJECTIONS[projection], skyCenter ?? USUAL_CENTER, hints);
}
