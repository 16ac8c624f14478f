/** Where the pixels of a sky map lie. Angles are in radians: the colatitude θ and the longitude φ. */
import { UserError } from '../../../language/errors';
import type { Pixelization } from '../sky-map';
import {
  facePixelAt,
  facePixelOfNested,
  healpixRings,
  nestedNumberOf,
  ringNumberOf,
} from './healpix';
import type { Ring } from './ring';
import { thetaPhiPixelAt, thetaPhiRings } from './theta-phi';

/** Far finer than any map that fits in memory, yet quick to lay out. */
const MAX_RESOLUTION = 2 ** 16;

/** Why there is no such grid, or nothing if there is one. */
export function faultOf(pixelization: Pixelization): string | undefined {
  const [name, value, least] =
    pixelization.scheme === 'healpix'
      ? ['nside', pixelization.nside, 1]
      : ['the number of rings', pixelization.slices, 2];
  if (!Number.isInteger(value) || value < least || value > MAX_RESOLUTION) {
    return `${name} must be from ${least} to ${MAX_RESOLUTION}, not ${value}`;
  }
  const isNested = pixelization.scheme === 'healpix' && pixelization.ordering === 'nested';
  if (isNested && !Number.isInteger(Math.log2(value))) {
    return `a NESTED map needs an nside that is a power of 2, not ${value}`;
  }
  return undefined;
}

export class SkyGeometry {
  /** From north to south. Each has a mirror image across the equator, or lies on it. */
  readonly rings: readonly Ring[];
  readonly pixelCount: number;

  constructor(readonly pixelization: Pixelization) {
    const fault = faultOf(pixelization);
    if (fault) throw new UserError(fault);
    this.rings =
      pixelization.scheme === 'healpix'
        ? healpixRings(pixelization.nside)
        : thetaPhiRings(pixelization.slices, pixelization.inThrees ?? false);
    const last = this.rings[this.rings.length - 1];
    this.pixelCount = last.start + last.pixelCount;
  }

  /** The pixel that holds a direction. `theta` must be in [0, π]; `phi` may be any finite angle. */
  pixelAt(theta: number, phi: number): number {
    const { pixelization, rings } = this;
    if (pixelization.scheme === 'theta-phi') return thetaPhiPixelAt(rings, theta, phi);
    const { nside, ordering } = pixelization;
    const place = facePixelAt(nside, theta, phi);
    return ordering === 'ring' ? ringNumberOf(nside, rings, place) : nestedNumberOf(nside, place);
  }

  /** The centre of a pixel, with `phi` in [0, 2π). */
  anglesOf(pixel: number): { theta: number; phi: number } {
    const position = this.positionOf(pixel);
    const { theta, firstPhi, start, pixelCount } = this.ringHolding(position);
    return { theta, phi: firstPhi + (2 * Math.PI * (position - start)) / pixelCount };
  }

  /** Where a pixel comes when they are counted ring by ring. Only NESTED maps differ in that. */
  positionOf(pixel: number): number {
    const { pixelization, rings } = this;
    if (pixelization.scheme === 'theta-phi' || pixelization.ordering === 'ring') return pixel;
    return ringNumberOf(pixelization.nside, rings, facePixelOfNested(pixelization.nside, pixel));
  }

  private ringHolding(position: number): Ring {
    let first = 0;
    let end = this.rings.length;
    while (end - first > 1) {
      const middle = (first + end) >>> 1;
      if (position < this.rings[middle].start) end = middle;
      else first = middle;
    }
    return this.rings[first];
  }
}

/** The variant of the theta-phi grid that has so many pixels, for a file that does not name it. */
export function thetaPhiOfSize(slices: number, pixelCount: number): Pixelization | undefined {
  const plain = { scheme: 'theta-phi', slices } as const;
  if (faultOf(plain)) return undefined;
  return [plain, { ...plain, inThrees: true }].find(
    (variant) => new SkyGeometry(variant).pixelCount === pixelCount,
  );
}
