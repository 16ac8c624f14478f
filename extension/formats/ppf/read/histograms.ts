/** Histo, HProf and Histo2D. Their captions only repeat the numbers. */
import { Axis } from '../../../objects/axis';
import { Histogram } from '../../../objects/histogram';
import { Profile } from '../../../objects/profile';
import { MIDDLE_REGION, PROFILE_ERROR_KINDS, transposedRegions } from '../layout';
import type { ItemReader } from './item-reader';

const HISTO_CAPTIONS = 3;
const HISTO_2D_CAPTIONS = 6;

function repeat<Value>(count: number, read: () => Value): Value[] {
  return Array.from({ length: count }, read);
}

function requireRoomFor(reader: ItemReader, bins: number): void {
  reader.source.requireRange(reader.position, bins * Float64Array.BYTES_PER_ELEMENT, 'bins');
}

/** Reads a caption and then the bins, an array for each row. */
function readBins(reader: ItemReader, histogram: Histogram, bins: Float64Array): Float64Array {
  reader.string();
  const rowLength = histogram.axes[0].bins;
  for (let start = 0; start < bins.length; start += rowLength) {
    bins.set(reader.doubles(rowLength), start);
  }
  return bins;
}

/** SOPHYA's squared errors go on growing with each fill, as squared weights do. */
function readContents(reader: ItemReader, histogram: Histogram, hasErrors: number): void {
  readBins(reader, histogram, histogram.contents);
  if (hasErrors) {
    histogram.squaredWeights = readBins(reader, histogram, new Float64Array(histogram.binCount));
  }
}

export function readHistogram(reader: ItemReader): Histogram {
  const [caption] = repeat(HISTO_CAPTIONS, () => reader.string());
  const bins = reader.count('bins');
  const entries = reader.scalar(caption.startsWith('V_2') ? 'uint64' : 'int32');
  const hasErrors = reader.scalar('int32');
  const [, low, high, underflow, overflow] = repeat(6, () => reader.scalar('float64'));
  requireRoomFor(reader, bins);
  const histogram = new Histogram([Axis.regular(bins, low, high)]);
  histogram.entries = entries;
  histogram.outside.set([underflow, 0, overflow]);
  readContents(reader, histogram, hasErrors);
  return histogram;
}

export function readProfile(reader: ItemReader, leaveOut: (part: string) => void): Profile {
  reader.string();
  const bins = reader.count('bins');
  const [lowest, highest] = repeat(2, () => reader.scalar('float64'));
  const errorMode = reader.scalar('uint16');
  reader.string();
  const [sums, sumsOfSquares, weights] = repeat(3, () => reader.doubles(bins));
  const { axes, binCount, entries, outside } = reader.object(() => readHistogram(reader));
  if (binCount !== bins) throw reader.damaged(`a profile has both ${bins} and ${binCount} bins`);
  if (highest > lowest) leaveOut(`its limits of ${lowest} and ${highest} on further fills`);
  const profile = new Profile(axes);
  profile.entries = entries;
  profile.outside.set(outside);
  profile.errorKind = PROFILE_ERROR_KINDS[Math.min(errorMode, 1)];
  profile.weights.set(weights);
  weights.forEach((weight, bin) => {
    if (weight === 0) return;
    // SOPHYA divides the variance by the sum of weights, which is to take each weight as 1.
    profile.squaredWeights[bin] = Math.abs(weight);
    profile.means[bin] = sums[bin] / weight;
    profile.squaredDeviations[bin] = sumsOfSquares[bin] - sums[bin] * profile.means[bin];
  });
  return profile;
}

export function readHistogram2D(reader: ItemReader, leaveOut: (part: string) => void): Histogram {
  repeat(HISTO_2D_CAPTIONS, () => reader.string());
  const [columns, rows] = repeat(3, () => reader.count('bins'));
  const [hasErrors, entries] = repeat(2, () => reader.scalar('int32'));
  const [, left, right, bottom, top] = repeat(7, () => reader.scalar('float64'));
  const regions = reader.doubles(9);
  const attachments = repeat(6, () => reader.count('projections'));
  requireRoomFor(reader, Math.max(columns, rows, columns * rows));
  const histogram = new Histogram([
    Axis.regular(columns, left, right),
    Axis.regular(rows, bottom, top),
  ]);
  histogram.entries = entries;
  histogram.outside.set(transposedRegions(regions));
  histogram.outside[MIDDLE_REGION] = 0;
  readContents(reader, histogram, hasErrors);
  if (attachments.some((count) => count > 0)) {
    leaveOut('the projections, slices or bands that are attached to it');
    reader.skipRest();
  }
  return histogram;
}
