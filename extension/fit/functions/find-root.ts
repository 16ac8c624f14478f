const MAX_STEPS = 100;
const TOLERANCE = 1e-14;

/** Where a function changes its sign between two places: false position, by the Illinois rule. */
export function findRoot(valueAt: (x: number) => number, from: number, to: number): number {
  let [kept, latest] = [from, to];
  let [keptValue, latestValue] = [valueAt(from), valueAt(to)];
  if (!(keptValue * latestValue < 0)) {
    return Math.abs(keptValue) < Math.abs(latestValue) ? from : to;
  }
  for (let step = 0; step < MAX_STEPS && latestValue !== 0; step++) {
    const next = latest - (latestValue * (latest - kept)) / (latestValue - keptValue);
    if (Math.abs(next - latest) <= TOLERANCE * Math.abs(latest)) return next;
    const value = valueAt(next);
    if (value * latestValue < 0) [kept, keptValue] = [latest, latestValue];
    else keptValue /= 2;
    [latest, latestValue] = [next, value];
  }
  return latest;
}
