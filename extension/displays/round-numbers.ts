/** Removes the noise that arithmetic leaves in a number meant to be round, as in 0.30000000000000004. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

/** The smallest of 1, 2 or 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const exponent = Math.floor(Math.log10(least));
  const steps = [1, 2, 5, 10].map((leading) => Number(`${leading}e${exponent}`));
  return steps.find((step) => step >= least) ?? least;
}

/** The number with the fewest digits that lies within `tolerance` of `value`. */
export function roundest(value: number, tolerance: number): number {
  if (Math.abs(value) <= tolerance) return 0;
  const first = Math.ceil(Math.log10(Math.abs(value)));
  for (let exponent = first; exponent > first - 15; exponent--) {
    for (const step of [Number(`1e${exponent}`), Number(`5e${exponent - 1}`)]) {
      const rounded = tidy(Math.round(value / step) * step);
      if (Math.abs(rounded - value) <= tolerance) return rounded;
    }
  }
  return value;
}
