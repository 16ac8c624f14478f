function agree(first: number, second: number, tolerance: number): boolean {
  if (first === second || Object.is(first, second)) return true;
  const meanMagnitude = (Math.abs(first) + Math.abs(second)) / 2;
  return Math.abs(first - second) / meanMagnitude <= tolerance;
}

/** The first position with a relative difference above `tolerance`, or where only one array ends. */
export function firstMismatch(
  first: Float64Array,
  second: Float64Array,
  tolerance: number,
): number | undefined {
  const shared = Math.min(first.length, second.length);
  for (let position = 0; position < shared; position++) {
    if (!agree(first[position], second[position], tolerance)) return position;
  }
  return first.length === second.length ? undefined : shared;
}
