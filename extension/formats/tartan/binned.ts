/** Histograms and profiles as properties and series. */
import { Axis, type Spacing } from '../../objects/axis';
import type { Binned } from '../../objects/binned';
import { Histogram } from '../../objects/histogram';
import { Profile } from '../../objects/profile';
import type { Series, SeriesReader, SeriesWriter } from './series';

interface SavedBins {
  readonly axes: readonly { spacing: Spacing; label: string; edges: Series }[];
  readonly valueLabel: string;
  readonly outside: readonly number[];
  readonly entries: number;
  readonly invalidEntries: number;
  readonly infiniteEntries: number;
}

export interface SavedHistogram extends SavedBins {
  readonly contents: Series;
  readonly squaredWeights?: Series;
  readonly positiveErrors?: Series;
  readonly negativeErrors?: Series;
}

const PROFILE_SUMS = ['weights', 'squaredWeights', 'means', 'squaredDeviations'] as const;

export type SavedProfile = SavedBins &
  Pick<Profile, 'errorKind'> &
  Record<(typeof PROFILE_SUMS)[number], Series>;

function saveBins(binned: Binned, writer: SeriesWriter): SavedBins {
  const { valueLabel, entries, invalidEntries, infiniteEntries } = binned;
  const axes = binned.axes.map(({ spacing, label, edges }) => ({
    spacing,
    label,
    edges: writer.doubles(edges),
  }));
  return {
    axes,
    valueLabel,
    outside: [...binned.outside],
    entries,
    invalidEntries,
    infiniteEntries,
  };
}

function loadBins<Kind extends Binned>(
  Class: new (axes: readonly Axis[], valueLabel: string) => Kind,
  saved: SavedBins,
  reader: SeriesReader,
): Kind {
  const axes = saved.axes.map(({ spacing, label, edges }) =>
    Axis.restore(spacing, reader.doubles(edges), label),
  );
  reader.requireRoom(axes.reduce((count, { bins }) => count * bins, 1));
  if (saved.outside.length !== 3 ** axes.length) {
    throw new Error('its overflows do not suit its axes');
  }
  const binned = new Class(axes, saved.valueLabel);
  binned.outside.set(saved.outside);
  binned.entries = saved.entries;
  binned.invalidEntries = saved.invalidEntries;
  binned.infiniteEntries = saved.infiniteEntries;
  return binned;
}

export function saveHistogram(histogram: Histogram, writer: SeriesWriter): SavedHistogram {
  const { contents, squaredWeights, errors } = histogram;
  return {
    ...saveBins(histogram, writer),
    contents: writer.doubles(contents),
    squaredWeights: squaredWeights && writer.doubles(squaredWeights),
    positiveErrors: errors && writer.doubles(errors.positive),
    negativeErrors: errors?.negative && writer.doubles(errors.negative),
  };
}

export function loadHistogram(saved: SavedHistogram, reader: SeriesReader): Histogram {
  const histogram = loadBins(Histogram, saved, reader);
  const read = (series: Series): Float64Array => reader.doubles(series, histogram.binCount);
  const { contents, squaredWeights, positiveErrors, negativeErrors } = saved;
  histogram.contents.set(read(contents));
  histogram.squaredWeights = squaredWeights && read(squaredWeights);
  histogram.errors = positiveErrors && {
    positive: read(positiveErrors),
    negative: negativeErrors && read(negativeErrors),
  };
  return histogram;
}

export function saveProfile(profile: Profile, writer: SeriesWriter): SavedProfile {
  return {
    ...saveBins(profile, writer),
    errorKind: profile.errorKind,
    weights: writer.doubles(profile.weights),
    squaredWeights: writer.doubles(profile.squaredWeights),
    means: writer.doubles(profile.means),
    squaredDeviations: writer.doubles(profile.squaredDeviations),
  };
}

export function loadProfile(saved: SavedProfile, reader: SeriesReader): Profile {
  const profile = loadBins(Profile, saved, reader);
  profile.errorKind = saved.errorKind;
  for (const sum of PROFILE_SUMS) profile[sum].set(reader.doubles(saved[sum], profile.binCount));
  return profile;
}
