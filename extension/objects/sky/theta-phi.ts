/** SOPHYA's theta-phi grid as it has been since 2015: rings of equal height, and a pixel on each pole. */
import { mirroredRings, turnsOf, type Ring } from './ring';

/** The coarsest grids follow no formula. These are their rings, from beside the pole to the equator. */
const COARSE_RINGS: Partial<Record<number, { plain: number[]; inThrees: number[] }>> = {
  3: { plain: [4], inThrees: [6] },
  4: { plain: [6], inThrees: [6] },
  5: { plain: [4, 8], inThrees: [6, 9] },
};
const PIXELS_BESIDE_POLE = 6;

function ringHeight(slices: number): number {
  return Math.PI / (slices - 1);
}

/** The extent in cos θ of a ring of the northern half. */
function thickness(index: number, height: number): number {
  return Math.cos(Math.max(0, index - 0.5) * height) - Math.cos((index + 0.5) * height);
}

function pixelsInRing(index: number, slices: number, inThrees: boolean): number {
  if (index === 0) return 1;
  const coarse = COARSE_RINGS[slices];
  if (coarse) return (inThrees ? coarse.inThrees : coarse.plain)[index - 1];
  const height = ringHeight(slices);
  if (!inThrees) return Math.floor(2 * (slices - 1) * Math.sin(index * height));
  const ofEqualArea = (PIXELS_BESIDE_POLE * thickness(index, height)) / thickness(1, height);
  return 3 * Math.round(Math.round(ofEqualArea) / 3);
}

export function thetaPhiRings(slices: number, inThrees: boolean): Ring[] {
  const height = ringHeight(slices);
  return mirroredRings(slices, (index) => {
    const pixelCount = pixelsInRing(index, slices, inThrees);
    return {
      theta: index * height,
      firstPhi: index === 0 ? 0 : Math.PI / pixelCount,
      pixelCount,
      pixelArea: (2 * Math.PI * thickness(index, height)) / pixelCount,
    };
  });
}

export function thetaPhiPixelAt(rings: readonly Ring[], theta: number, phi: number): number {
  const { start, pixelCount } = rings[Math.round(theta / ringHeight(rings.length))];
  return start + Math.floor(turnsOf(phi) * pixelCount);
}
