import type { Ring } from '../../objects/sky/ring';
import { forwardTransform, inverseTransform } from '../fourier/transform';

/**
 * A northern ring and its mirror image. They share their Legendre functions, which are even about
 * the equator where l − m is even and odd elsewhere. The even and the odd part of the map go
 * through one Fourier transform together, as the real and the imaginary part of a signal.
 */
export class RingPair {
  /** Four numbers for each m: the complex amplitudes of exp(imφ) in the even and the odd part. */
  readonly modes: Float64Array;

  constructor(
    readonly north: Ring,
    /** Absent on the equator. */
    private readonly south: Ring | undefined,
    private readonly mmax: number,
  ) {
    this.modes = new Float64Array(4 * (mmax + 1));
  }

  /** Sets `modes` to the integrals over the two rings of the map times exp(−imφ). */
  analyze(map: Float64Array): void {
    const { north, south, modes } = this;
    const { pixelCount, pixelArea, firstPhi } = north;
    const signal = new Float64Array(2 * pixelCount);
    for (let along = 0; along < pixelCount; along++) {
      const mirrored = south ? map[south.start + along] : 0;
      signal[2 * along] = map[north.start + along] + mirrored;
      signal[2 * along + 1] = map[north.start + along] - mirrored;
    }
    const spectrum = forwardTransform(signal);
    for (let m = 0; m <= this.mmax; m++) {
      const [up, down] = this.placesOf(m);
      const cosine = (Math.cos(m * firstPhi) * pixelArea) / 2;
      const sine = (-Math.sin(m * firstPhi) * pixelArea) / 2;
      modes[4 * m] = spectrum[up] + spectrum[down];
      modes[4 * m + 1] = spectrum[up + 1] - spectrum[down + 1];
      modes[4 * m + 2] = spectrum[up + 1] + spectrum[down + 1];
      modes[4 * m + 3] = spectrum[down] - spectrum[up];
      this.multiply(m, cosine, sine);
    }
  }

  /** Writes the two rings that have these `modes`, which are used up. */
  synthesize(map: Float64Array): void {
    const { north, south, modes } = this;
    const { pixelCount, firstPhi } = north;
    const spectrum = new Float64Array(2 * pixelCount);
    for (let m = 0; m <= this.mmax; m++) {
      const [up, down] = this.placesOf(m);
      // Each mode is added as m and as −m, which is once too often for 0.
      const scale = m === 0 ? pixelCount / 2 : pixelCount;
      this.multiply(m, scale * Math.cos(m * firstPhi), scale * Math.sin(m * firstPhi));
      spectrum[up] += modes[4 * m] - modes[4 * m + 3];
      spectrum[up + 1] += modes[4 * m + 1] + modes[4 * m + 2];
      spectrum[down] += modes[4 * m] + modes[4 * m + 3];
      spectrum[down + 1] += modes[4 * m + 2] - modes[4 * m + 1];
    }
    const signal = inverseTransform(spectrum);
    for (let along = 0; along < pixelCount; along++) {
      map[north.start + along] = signal[2 * along] + signal[2 * along + 1];
      if (south) map[south.start + along] = signal[2 * along] - signal[2 * along + 1];
    }
  }

  /** Where m and −m fall in the ring's spectrum. Modes too fine for the ring fold onto others. */
  private placesOf(m: number): [number, number] {
    const { pixelCount } = this.north;
    return [2 * (m % pixelCount), 2 * ((pixelCount - (m % pixelCount)) % pixelCount)];
  }

  private multiply(m: number, real: number, imaginary: number): void {
    const { modes } = this;
    for (let at = 4 * m; at < 4 * m + 4; at += 2) {
      const product = modes[at] * real - modes[at + 1] * imaginary;
      modes[at + 1] = modes[at] * imaginary + modes[at + 1] * real;
      modes[at] = product;
    }
  }
}
