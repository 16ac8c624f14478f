/** The HEALPix grid of Górski et al. (2005): twelve faces, each of nside × nside pixels. */
import { mirroredRings, turnsOf, type Ring } from './ring';

/** Faces come in three rows of four, from the north. On each, x runs north-east and y north-west. */
export interface FacePixel {
  readonly face: number;
  readonly x: number;
  readonly y: number;
}

/** Beyond this |cos θ| lie the polar caps, whose rings shrink. */
const CAP_EDGE = 2 / 3;

export function healpixRings(nside: number): Ring[] {
  const pixelArea = Math.PI / (3 * nside ** 2);
  return mirroredRings(4 * nside - 1, (index) => {
    const number = index + 1;
    const pixelCount = 4 * Math.min(number, nside);
    const isInCap = number < nside;
    const theta = isInCap
      ? 2 * Math.asin(number / (nside * Math.sqrt(6)))
      : Math.acos((CAP_EDGE * (2 * nside - number)) / nside);
    const isShifted = isInCap || (number - nside) % 2 === 0;
    return { theta, firstPhi: isShifted ? Math.PI / pixelCount : 0, pixelCount, pixelArea };
  });
}

function beltPixelAt(nside: number, height: number, quarters: number): FacePixel {
  // The numbers of the two families of slanting lines that bound the pixels.
  const rising = Math.floor(nside * (0.5 + quarters - 0.75 * height));
  const falling = Math.floor(nside * (0.5 + quarters + 0.75 * height));
  const risingFace = Math.floor(rising / nside);
  const fallingFace = Math.floor(falling / nside);
  const row = 1 + Math.sign(risingFace - fallingFace);
  const face = 4 * row + (Math.min(risingFace, fallingFace) % 4);
  return { face, x: falling % nside, y: nside - 1 - (rising % nside) };
}

function capPixelAt(nside: number, theta: number, quarters: number): FacePixel {
  const column = Math.floor(quarters);
  const fromPole = nside * Math.sqrt(6) * Math.sin(Math.min(theta, Math.PI - theta) / 2);
  const east = Math.min(nside - 1, Math.floor((quarters - column) * fromPole));
  const west = Math.min(nside - 1, Math.floor((1 - (quarters - column)) * fromPole));
  return theta < Math.PI / 2
    ? { face: column, x: nside - 1 - west, y: nside - 1 - east }
    : { face: 8 + column, x: east, y: west };
}

export function facePixelAt(nside: number, theta: number, phi: number): FacePixel {
  const height = Math.cos(theta);
  const quarters = 4 * turnsOf(phi);
  return Math.abs(height) <= CAP_EDGE
    ? beltPixelAt(nside, height, quarters)
    : capPixelAt(nside, theta, quarters);
}

/** The pixel's number in RING order. */
export function ringNumberOf(
  nside: number,
  rings: readonly Ring[],
  { face, x, y }: FacePixel,
): number {
  const row = face >> 2;
  const { start, pixelCount } = rings[(row + 2) * nside - x - y - 2];
  const eighthsToCenter = 2 * (face & 3) + (row === 1 ? 0 : 1);
  const along = Math.floor(((eighthsToCenter * pixelCount) / 4 + x - y) / 2);
  return start + ((along + pixelCount) % pixelCount);
}

/** Moves each of 16 bits to twice its place. */
function spreadBits(value: number): number {
  let bits = (value | (value << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}

function gatherEvenBits(value: number): number {
  let bits = value & 0x55555555;
  bits = (bits | (bits >> 1)) & 0x33333333;
  bits = (bits | (bits >> 2)) & 0x0f0f0f0f;
  bits = (bits | (bits >> 4)) & 0x00ff00ff;
  return (bits | (bits >> 8)) & 0xffff;
}

/** The pixel's number in NESTED order, where the bits of x and y alternate. */
export function nestedNumberOf(nside: number, { face, x, y }: FacePixel): number {
  return face * nside * nside + spreadBits(x) + 2 * spreadBits(y);
}

export function facePixelOfNested(nside: number, pixel: number): FacePixel {
  const face = Math.floor(pixel / (nside * nside));
  const inFace = pixel - face * nside * nside;
  return { face, x: gatherEvenBits(inFace), y: gatherEvenBits(inFace >>> 1) };
}
