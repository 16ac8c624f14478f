/** Adding up what separate runs have filled, as if one run had made all the fills. */
import type { Binned } from '../../objects/binned';
import type { Histogram } from '../../objects/histogram';
import type { Profile } from '../../objects/profile';
import { combine, weightedSum } from './arithmetic';
import { requireSameBins } from './bins';

function addCounters(merged: Binned, first: Binned, second: Binned): void {
  merged.outside.set(first.outside.map((weight, region) => weight + second.outside[region]));
  merged.entries = first.entries + second.entries;
  merged.invalidEntries = first.invalidEntries + second.invalidEntries;
  merged.infiniteEntries = first.infiniteEntries + second.infiniteEntries;
}

/** Stored errors add in quadrature. */
export function mergeHistograms(first: Histogram, second: Histogram): Histogram {
  const merged = combine(first, second, weightedSum(1, 1));
  if (!first.squaredWeights && !second.squaredWeights) merged.squaredWeights = undefined;
  addCounters(merged, first, second);
  return merged;
}

export function mergeProfiles(first: Profile, second: Profile): Profile {
  requireSameBins(first.axes, second.axes);
  const merged = first.clone();
  for (let bin = 0; bin < merged.binCount; bin++) {
    merged.squaredWeights[bin] += second.squaredWeights[bin];
    merged.weights[bin] += second.weights[bin];
    if (merged.weights[bin] === 0) continue;
    const gap = second.means[bin] - first.means[bin];
    const secondShare = second.weights[bin] / merged.weights[bin];
    merged.means[bin] += gap * secondShare;
    merged.squaredDeviations[bin] +=
      second.squaredDeviations[bin] + gap * gap * first.weights[bin] * secondShare;
  }
  addCounters(merged, first, second);
  return merged;
}
