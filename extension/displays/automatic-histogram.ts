/** Histograms of a table whose axes are chosen to suit the data. */
import type { Monitor } from '../compute/monitor';
import { project, summarize } from '../compute/scan';
import type { Axis } from '../objects/axis';
import { Histogram } from '../objects/histogram';
import { Profile } from '../objects/profile';
import type { Table } from '../objects/table';
import { roundAxis, suitableBinCount, suitsUnitBins, unitAxis } from './automatic-axis';
import { repeatable } from './bindings';
import type { ProjectedAxis, RowSelection } from './description';

type WeightedSelection = RowSelection & { readonly weight?: string };

function automaticAxes(
  table: Table,
  wanted: readonly ProjectedAxis[],
  { cut, rows }: RowSelection,
  monitor: Monitor,
  dimension = wanted.length,
): Axis[] {
  return wanted.map(({ expression, label, bins }) => {
    const summary = summarize(table, { ...repeatable({ cut, rows }), expression }, monitor);
    if (bins !== undefined) return roundAxis(summary, bins, true, label);
    if (summary.allIntegers && suitsUnitBins(summary)) return unitAxis(summary, label);
    return roundAxis(summary, suitableBinCount(summary.count, dimension), false, label);
  });
}

export function automaticHistogram(
  table: Table,
  wanted: readonly ProjectedAxis[],
  selection: WeightedSelection,
  monitor: Monitor,
): Histogram {
  const histogram = new Histogram(automaticAxes(table, wanted, selection, monitor));
  const expressions = wanted.map(({ expression }) => expression);
  project(table, histogram, { ...repeatable(selection), expressions }, monitor);
  return histogram;
}

/** The last binding is the quantity to average. */
export function automaticProfile(
  table: Table,
  wanted: readonly ProjectedAxis[],
  selection: WeightedSelection,
  monitor: Monitor,
): Profile {
  // A mean needs more entries than a count, so the bins are as few as with one more axis.
  const axes = automaticAxes(table, wanted.slice(0, -1), selection, monitor, wanted.length);
  const profile = new Profile(axes, `mean of ${wanted[axes.length].label}`);
  const expressions = wanted.map(({ expression }) => expression);
  project(table, profile, { ...repeatable(selection), expressions }, monitor);
  return profile;
}
