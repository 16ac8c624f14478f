/**
 * The normalised Legendre functions λ(l, m, θ), of which Y(l, m) = λ·exp(imφ), by recurrence in l.
 * Its start, λ(m, m) ∝ sinᵐθ, underflows long before the functions stop mattering, so it is kept
 * as a double and a count of the factors `TINY` that have been taken out of it.
 */

/** Functions are taken as 0 until they have grown to this. */
const TINY = 2 ** -80;

interface Latitude {
  readonly cosine: number;
  readonly sine: number;
  /** λ(m, m), but for the factors that were taken out. */
  start: number;
  factors: number;
  /** Once no function of an order matters here, none of a higher order does. */
  isSpent: boolean;
}

export class LegendreFunctions {
  /** By l, as `evaluate` left them. */
  readonly values: Float64Array;
  private m = 0;
  private readonly latitudes: Latitude[];
  /** λ(l) = growth(l)·cos θ·λ(l − 1) − damping(l)·λ(l − 2). */
  private readonly growth: Float64Array;
  private readonly damping: Float64Array;

  constructor(
    private readonly lmax: number,
    thetas: readonly number[],
  ) {
    this.values = new Float64Array(lmax + 1);
    this.growth = new Float64Array(lmax + 2);
    this.damping = new Float64Array(lmax + 2);
    const start = 1 / Math.sqrt(4 * Math.PI);
    this.latitudes = thetas.map((theta) => ({
      cosine: Math.cos(theta),
      sine: Math.sin(theta),
      start,
      factors: 0,
      isSpent: false,
    }));
  }

  /** Goes through m from 0 up, for as long as any latitude has functions that matter. */
  *orders(): Generator<number> {
    for (; this.m <= this.lmax && this.latitudes.some(({ isSpent }) => !isSpent); this.m++) {
      if (this.m > 0) this.raiseStarts();
      this.prepareRecurrence();
      yield this.m;
    }
  }

  /** Fills `values` for one latitude and the current m, from the l that it returns up to lmax. */
  evaluate(index: number): number {
    const { lmax, growth, damping, values } = this;
    const latitude = this.latitudes[index];
    if (latitude.isSpent) return lmax + 1;
    const { cosine } = latitude;
    let { start: current, factors } = latitude;
    let previous = 0;
    let l = this.m;
    while (factors > 0 && l <= lmax) {
      l++;
      const next = growth[l] * cosine * current - damping[l] * previous;
      previous = current;
      current = next;
      if (Math.abs(current) < 1) continue;
      previous *= TINY;
      current *= TINY;
      factors--;
    }
    const first = l;
    latitude.isSpent = first > lmax;
    while (l <= lmax) {
      values[l++] = current;
      const next = growth[l] * cosine * current - damping[l] * previous;
      previous = current;
      current = next;
    }
    return first;
  }

  private raiseStarts(): void {
    // The sign is that of Condon and Shortley.
    const ratio = -Math.sqrt((2 * this.m + 1) / (2 * this.m));
    for (const latitude of this.latitudes) {
      latitude.start *= ratio * latitude.sine;
      if (Math.abs(latitude.start) >= TINY) continue;
      latitude.start /= TINY;
      latitude.factors++;
    }
  }

  private prepareRecurrence(): void {
    const { m, growth, damping } = this;
    for (let l = m + 1; l < growth.length; l++) {
      growth[l] = Math.sqrt((4 * l * l - 1) / (l * l - m * m));
      damping[l] = l === m + 1 ? 0 : growth[l] / growth[l - 1];
    }
  }
}
