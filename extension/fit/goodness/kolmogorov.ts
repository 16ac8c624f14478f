/** Kolmogorov-Smirnov tests of a fit. Of several datasets, the one that fits worst decides. */
import { UserError } from '../../../language/errors';
import type { Monitor } from '../../compute/monitor';
import { kolmogorovTail } from '../../compute/statistics/kolmogorov';
import { sumOf } from '../../compute/statistics/moments';
import {
  shareBelow,
  type BinnedComparison,
  type Comparison,
  type UnbinnedComparison,
} from './comparison';
import { comparisonsOf, measureToys, type Fitted, type Simulation } from './toys';

function unbinnedGap(comparison: UnbinnedComparison): number {
  const count = comparison.events.length;
  const widest = comparison.events.reduce((gap, place, at) => {
    const share = shareBelow(comparison, place);
    return Math.max(gap, share - at / count, (at + 1) / count - share);
  }, 0);
  return widest * Math.sqrt(count);
}

function binnedGap({ seen, expected }: BinnedComparison): number {
  const [allSeen, allExpected] = [sumOf(seen), sumOf(expected)];
  let [gap, widest] = [0, 0];
  seen.forEach((count, at) => {
    gap += count / allSeen - expected[at] / allExpected;
    widest = Math.max(widest, Math.abs(gap));
  });
  return widest * Math.sqrt(allSeen);
}

/** The widest gap between the cumulative distributions, times the root of the number of events. */
function scaledGap(comparisons: readonly Comparison[]): number {
  return Math.max(
    ...comparisons.map((each) => ('events' in each ? unbinnedGap(each) : binnedGap(each))),
  );
}

function observedGap(comparisons: readonly Comparison[]): number {
  const gap = scaledGap(comparisons);
  if (Number.isFinite(gap)) return gap;
  throw new UserError('this test needs data and a model whose sums are positive');
}

/** The asymptotic level. It is too high, since the model was fitted to the same data. */
export function kolmogorovLevel(fitted: Fitted, monitor: Monitor): number {
  const comparisons = comparisonsOf(fitted, monitor);
  const level = kolmogorovTail(observedGap(comparisons));
  return -Math.expm1(comparisons.length * Math.log1p(-level));
}

/** The share of refitted experiments, the real one among them, with a gap at least as wide. */
export function simulatedKolmogorovLevel(fitted: Fitted, simulation: Simulation): number {
  const observed = observedGap(comparisonsOf(fitted, simulation.monitor));
  const toys = measureToys(fitted, simulation, (comparisons) => [scaledGap(comparisons)]);
  return (1 + toys.filter(([gap]) => gap >= observed).length) / (1 + toys.length);
}
