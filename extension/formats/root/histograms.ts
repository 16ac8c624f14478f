import { Axis } from '../../objects/axis';
import type { Binned } from '../../objects/binned';
import type { HeaderEntry } from '../../objects/data-object';
import { Histogram } from '../../objects/histogram';
import { Profile } from '../../objects/profile';
import type { RootAxis, RootHistogram, RootProfile } from './jsroot';

export const HISTOGRAM_MEMBERS = [
  'fXaxis',
  'fYaxis',
  'fZaxis',
  'fEntries',
  'fArray',
  'fSumw2',
  'fBinEntries',
  'fBinSumw2',
  'fErrorMode',
] satisfies (keyof RootProfile)[];

const SPREAD_ERROR_MODE = 1;

function axisOf({ fNbins, fXmin, fXmax, fXbins, fTitle }: RootAxis): Axis {
  if (fXbins.length === fNbins + 1) return Axis.variable(fXbins, fTitle);
  // An axis of labels, or one that was to find its own limits, may have none.
  return fXmin < fXmax
    ? Axis.regular(fNbins, fXmin, fXmax, fTitle)
    : Axis.regular(fNbins, 0, fNbins, fTitle);
}

function binLabels(axes: readonly RootAxis[]): HeaderEntry[] {
  return axes.flatMap(({ fLabels }, along) =>
    (fLabels?.arr ?? []).map(({ fUniqueID, fString }) => ({
      key: `${'XYZ'[along]}LABEL${fUniqueID}`,
      value: fString,
    })),
  );
}

function emptyLike<Kind extends Binned>(
  Class: new (axes: readonly Axis[], valueLabel: string) => Kind,
  root: RootHistogram,
  dimension: number,
): Kind {
  const all = [root.fXaxis, root.fYaxis, root.fZaxis];
  const axes = all.slice(0, dimension);
  const cells = axes.reduce((count, { fNbins }) => count * (fNbins + 2), 1);
  if (cells !== root.fArray.length) {
    throw new Error(`it has ${root.fArray.length} values for ${cells} bins`);
  }
  const binned = new Class(axes.map(axisOf), all.at(dimension)?.fTitle ?? '');
  binned.entries = root.fEntries;
  binned.header = binLabels(axes);
  return binned;
}

/** Calls `take` for each cell that is a bin of ours, and books the weights of the others as outside. */
function distribute(
  binned: Binned,
  weights: ArrayLike<number | bigint>,
  take: (bin: number, cell: number) => void,
): void {
  const inside = (binned.outside.length - 1) / 2;
  let bin = 0;
  for (let cell = 0; cell < weights.length; cell++) {
    let [rest, region, stride] = [cell, 0, 1];
    for (const { bins } of binned.axes) {
      const index = rest % (bins + 2);
      rest = (rest - index) / (bins + 2);
      region += stride * (Number(index > 0) + Number(index > bins));
      stride *= 3;
    }
    if (region === inside) take(bin++, cell);
    else binned.outside[region] += Number(weights[cell]);
  }
}

export function histogramOf(root: RootHistogram, dimension: number): Histogram {
  const { fArray, fSumw2 } = root;
  const histogram = emptyLike(Histogram, root, dimension);
  const squares = fSumw2.length === fArray.length ? histogram.keepSquaredWeights() : undefined;
  distribute(histogram, fArray, (bin, cell) => {
    histogram.contents[bin] = Number(fArray[cell]);
    if (squares) squares[bin] = fSumw2[cell];
  });
  return histogram;
}

/** ROOT keeps the weighted sums of the values and of their squares. */
export function profileOf(root: RootProfile, dimension: number): Profile {
  const { fArray, fSumw2, fBinEntries, fBinSumw2 } = root;
  const profile = emptyLike(Profile, root, dimension);
  const squaredWeights = fBinSumw2?.length ? fBinSumw2 : fBinEntries;
  profile.errorKind = root.fErrorMode === SPREAD_ERROR_MODE ? 'spread' : 'mean';
  distribute(profile, fBinEntries, (bin, cell) => {
    const [weight, sum] = [fBinEntries[cell], Number(fArray[cell])];
    profile.weights[bin] = weight;
    profile.squaredWeights[bin] = squaredWeights[cell];
    if (weight === 0) return;
    profile.means[bin] = sum / weight;
    profile.squaredDeviations[bin] = fSumw2[cell] - (sum * sum) / weight;
  });
  return profile;
}
