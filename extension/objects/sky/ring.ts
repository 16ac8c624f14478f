/** Pixels of one latitude, evenly spaced eastwards. */
export interface Ring {
  /** The colatitude of the centres: 0 at the north pole, π at the south pole. */
  readonly theta: number;
  /** The longitude of the first centre. */
  readonly firstPhi: number;
  readonly pixelCount: number;
  /** In steradians. */
  readonly pixelArea: number;
  /** The number of pixels in the rings to the north. */
  readonly start: number;
}

/** A whole sphere of `count` rings from those down to the equator, which the south mirrors. */
export function mirroredRings(
  count: number,
  northern: (index: number) => Omit<Ring, 'start'>,
): Ring[] {
  let start = 0;
  return Array.from({ length: count }, (_, index) => {
    const mirror = count - 1 - index;
    const { theta, firstPhi, pixelCount, pixelArea } = northern(Math.min(index, mirror));
    const ring = {
      theta: index > mirror ? Math.PI - theta : theta,
      firstPhi,
      pixelCount,
      pixelArea,
      start,
    };
    start += pixelCount;
    return ring;
  });
}

/** A longitude as a part of a full turn, in [0, 1). */
export function turnsOf(phi: number): number {
  const turns = phi / (2 * Math.PI);
  return (turns - Math.floor(turns)) % 1;
}
