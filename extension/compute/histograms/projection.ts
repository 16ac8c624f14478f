/** Reduces the bins that share their place along some axes to one number. */
import { UserError } from '../../../language/errors';
import type { Axis } from '../../objects/axis';
import type { Histogram } from '../../objects/histogram';
import type { Monitor } from '../monitor';
import { effectiveCount, momentsOfValues, sampleSpread, sumOf } from '../statistics/moments';
import {
  quartilesOfSorted,
  robustSpread,
  weightedQuartilesOfSorted,
} from '../statistics/quantiles';
import { histogramOf } from './contents';
import { BinnedDistribution } from './distribution';
import { axesOtherThan, binsSpannedBy, centersOf, gather } from './layout';
import { requireDistinctAxes } from './reshaping';

/** A number for a group of contents. `axis` is the one that the group lies along. */
type Statistic = (contents: Float64Array, axis: Axis) => number;

interface Projection {
  readonly value: Statistic;
  /** For a typical value: the spread about it, which is stored as its error. */
  readonly spread?: Statistic;
  /** Whether the contents are weights of coordinates, not the values of interest themselves. */
  readonly isOfCoordinates?: boolean;
}

const spreadOfContents: Statistic = (contents) => sampleSpread(momentsOfValues(contents));
const rangeOfContents: Statistic = (contents) =>
  robustSpread(quartilesOfSorted(contents.toSorted()));

const spreadOfCoordinates: Statistic = (contents, axis) =>
  sampleSpread(momentsOfValues(centersOf(axis), contents), effectiveCount(contents));
const rangeOfCoordinates: Statistic = (contents, axis) =>
  robustSpread(weightedQuartilesOfSorted(centersOf(axis), contents));

const PROJECTIONS = {
  sum: { value: sumOf },
  mean: { value: (contents) => momentsOfValues(contents).mean, spread: spreadOfContents },
  stdev: { value: spreadOfContents },
  min: { value: (contents) => contents.reduce((least, each) => Math.min(least, each)) },
  max: { value: (contents) => contents.reduce((most, each) => Math.max(most, each)) },
  median: {
    value: (contents) => quartilesOfSorted(contents.toSorted()).median,
    spread: rangeOfContents,
  },
  range: { value: rangeOfContents },
  distmean: {
    value: (contents, axis) => momentsOfValues(centersOf(axis), contents).mean,
    spread: spreadOfCoordinates,
    isOfCoordinates: true,
  },
  diststdev: { value: spreadOfCoordinates, isOfCoordinates: true },
  distmedian: {
    value: (contents, axis) => new BinnedDistribution(axis, contents).quantile(0.5),
    spread: rangeOfCoordinates,
    isOfCoordinates: true,
  },
  distrange: { value: rangeOfCoordinates, isOfCoordinates: true },
} satisfies Record<string, Projection>;

export type ProjectionType = keyof typeof PROJECTIONS;
export const PROJECTION_TYPES = Object.keys(PROJECTIONS) as ProjectionType[];

export interface ProjectionRequest {
  /** The axes that remain, in any order; they keep the order that they had. */
  readonly onto: readonly number[];
  readonly type: ProjectionType;
  readonly withoutZeros?: boolean;
}

/** For each bin of the axes `onto`, a number from the values in all the bins that lie behind it. */
export function reduceOnto(
  axes: readonly Axis[],
  values: Float64Array,
  onto: readonly number[],
  reduce: (group: Float64Array) => number,
  monitor: Monitor,
): Float64Array {
  const behind = binsSpannedBy(axes, axesOtherThan(axes, onto));
  return Float64Array.from(binsSpannedBy(axes, onto), (start) => {
    monitor.safePoint();
    return reduce(gather(values, behind, start));
  });
}

/** A group with nothing to go by gives 0, and one that holds a NaN gives NaN. */
export function project(
  source: Histogram,
  request: ProjectionRequest,
  monitor: Monitor,
): Histogram {
  const { axes, contents, squaredWeights } = source;
  const { value, spread, isOfCoordinates }: Projection = PROJECTIONS[request.type];
  const onto = request.onto.toSorted((first, second) => first - second);
  requireDistinctAxes(onto);
  const across = axesOtherThan(axes, onto).map((along) => axes[along]);
  if (isOfCoordinates && across.length !== 1) {
    throw new UserError(`a ${request.type} projection must remove exactly one axis`);
  }

  const ofGroup = (statistic: Statistic, group: Float64Array): number => {
    if (group.includes(NaN)) return NaN;
    if (isOfCoordinates) return sumOf(group) > 0 ? statistic(group, across[0]) : 0;
    const used = request.withoutZeros ? group.filter((content) => content !== 0) : group;
    return used.length > 0 ? statistic(used, across[0]) : 0;
  };
  const ofEachGroup = (statistic: Statistic): Float64Array =>
    reduceOnto(axes, contents, onto, (group) => ofGroup(statistic, group), monitor);

  const kept = onto.map((along) => axes[along]);
  const summedWeights = request.type === 'sum' ? squaredWeights : undefined;
  return histogramOf(kept, isOfCoordinates ? across[0].label : source.valueLabel, {
    contents: ofEachGroup(value),
    squaredWeights: summedWeights && reduceOnto(axes, summedWeights, onto, sumOf, monitor),
    errors: spread && { positive: ofEachGroup(spread) },
  });
}
