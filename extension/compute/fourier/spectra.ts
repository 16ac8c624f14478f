/** Power and phase of the harmonics 1 to n/2 of a Fourier series of even length n. */

export interface PowerSpectrum {
  /** The power of the constant term. With that of the harmonics it makes Σ f(k)². */
  readonly constant: number;
  readonly harmonics: Float64Array;
}

/** A number for each harmonic but the last, which has no sine and gets `last`. */
function overHarmonics(
  series: Float64Array,
  measure: (cosine: number, sine: number) => number,
  last: number,
): Float64Array {
  const count = series.length / 2;
  return new Float64Array(count).map((_, index) =>
    index < count - 1 ? measure(series[2 * index + 1], series[2 * index + 2]) : last,
  );
}

export function powerSpectrumOf(series: Float64Array): PowerSpectrum {
  const count = series.length;
  const power = (cosine: number, sine: number): number => (count * (cosine ** 2 + sine ** 2)) / 2;
  return {
    constant: (count * series[0] ** 2) / 4,
    harmonics: overHarmonics(series, power, count * series[count - 1] ** 2),
  };
}

/** The last harmonic has no phase; its place holds an angle with the signs of it and the constant. */
export function phaseSpectrumOf(series: Float64Array): Float64Array {
  const signs = Math.atan2(series[0], series[series.length - 1]);
  return overHarmonics(series, (cosine, sine) => Math.atan2(sine, cosine), signs);
}

/** The inverse of the two above. No power may be negative. */
export function seriesOfSpectra(
  { constant, harmonics }: PowerSpectrum,
  phases: Float64Array,
): Float64Array {
  const count = 2 * harmonics.length;
  const last = harmonics.length - 1;
  const series = new Float64Array(count);
  for (let index = 0; index < last; index++) {
    const amplitude = Math.sqrt((2 * harmonics[index]) / count);
    series[2 * index + 1] = amplitude * Math.cos(phases[index]);
    series[2 * index + 2] = amplitude * Math.sin(phases[index]);
  }
  const signOf = (value: number): number => (value < 0 ? -1 : 1);
  series[0] = signOf(Math.sin(phases[last])) * 2 * Math.sqrt(constant / count);
  series[count - 1] = signOf(Math.cos(phases[last])) * Math.sqrt(harmonics[last] / count);
  return series;
}
