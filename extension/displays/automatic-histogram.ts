/** Histograms of a table whose axes are chosen to suit the data. */
import type { Monitor } from '../compute/monitor';
import { project, summarize } from '../compute/scan';
import type { Axis } from '../objects/axis';
import { Histogram } from '../objects/histogram';
import type { Table } from '../objects/table';
import { roundAxis, suitableBinCount, suitsUnitBins, unitAxis } from './automatic-axis';
import { repeatable } from './bindings';
import type { ProjectedAxis, RowSelection } from './description';

export function automaticHistogram(
  table: Table,
  wanted: readonly ProjectedAxis[],
  { weight, ...selection }: RowSelection & { readonly weight?: string },
  monitor: Monitor,
): Histogram {
  function axisFor({ expression, label, bins }: ProjectedAxis): Axis {
    const summary = summarize(table, { ...repeatable(selection), expression }, monitor);
    if (bins !== undefined) return roundAxis(summary, bins, true, label);
    if (summary.allIntegers && suitsUnitBins(summary)) return unitAxis(summary, label);
    return roundAxis(summary, suitableBinCount(summary.count, wanted.length), false, label);
  }

  const histogram = new Histogram(wanted.map(axisFor));
  const expressions = wanted.map(({ expression }) => expression);
  project(table, histogram, { ...repeatable(selection), expressions, weight }, monitor);
  return histogram;
}
