/** Rounds the corners of a contour. */
import type { Smoothing } from '../description';

/** The weights of four successive corners, at a fraction of the way from the second to the third. */
type Basis = (t: number) => readonly number[];

const STEPS_PER_SIDE = 4;

const BASES: Readonly<Record<Exclude<Smoothing, 'linear'>, Basis>> = {
  // Catmull and Rom's spline passes through every corner.
  'cubic-spline': (t) =>
    [
      -(t ** 3) + 2 * t ** 2 - t,
      3 * t ** 3 - 5 * t ** 2 + 2,
      -3 * t ** 3 + 4 * t ** 2 + t,
      t ** 3 - t ** 2,
    ].map((weight) => weight / 2),
  'b-spline': (t) =>
    [(1 - t) ** 3, 3 * t ** 3 - 6 * t ** 2 + 4, -3 * t ** 3 + 3 * t ** 2 + 3 * t + 1, t ** 3].map(
      (weight) => weight / 6,
    ),
};

/** `line` is x0, y0, x1, y1 and so on. An open line keeps its ends, and a closed one stays closed. */
export function smoothed(line: Float64Array, smoothing: Smoothing = 'linear'): Float64Array {
  const sides = line.length / 2 - 1;
  if (smoothing === 'linear' || sides < 2) return line;
  const isClosed = line[0] === line[2 * sides] && line[1] === line[2 * sides + 1];

  function coordinate(corner: number, along: number): number {
    if (isClosed) return line[2 * ((corner + sides) % sides) + along];
    const end = Math.min(sides, Math.max(0, corner));
    // Beyond an end lies the mirror image of the corner before it.
    return 2 * line[2 * end + along] - line[2 * (2 * end - corner) + along];
  }

  const weights = Array.from({ length: STEPS_PER_SIDE }, (_, step) =>
    BASES[smoothing](step / STEPS_PER_SIDE),
  );
  return new Float64Array(2 * (sides * STEPS_PER_SIDE + 1)).map((_, position) => {
    const step = Math.floor(position / 2);
    const first = Math.floor(step / STEPS_PER_SIDE) - 1;
    return weights[step % STEPS_PER_SIDE].reduce(
      (sum, weight, corner) => sum + weight * coordinate(first + corner, position % 2),
      0,
    );
  });
}
