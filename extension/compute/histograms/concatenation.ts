import { UserError } from '../../../language/errors';
import { Axis } from '../../objects/axis';
import type { Histogram } from '../../objects/histogram';
import { describeBins } from './bins';
import { histogramOf, variancesOf } from './contents';
import { strideOf } from './layout';

/** How far, in bins, edges may be from where they belong. Limits are often typed rounded. */
const SLACK = 0.25;

/** The axis that runs through `lower` and then `upper`, if they meet and can share one. */
function joinedAxis(lower: Axis, upper: Axis): Axis | undefined {
  const slack = SLACK * Math.min(lower.width(lower.bins - 1), upper.width(0));
  if (Math.abs(lower.high - upper.low) >= slack) return undefined;
  if (lower.spacing !== 'regular' || upper.spacing !== 'regular') {
    return Axis.variable([...lower.edges, ...upper.edges.subarray(1)], lower.label);
  }
  const joined = Axis.regular(lower.bins + upper.bins, lower.low, upper.high, lower.label);
  return Math.abs(joined.edges[lower.bins] - lower.high) < slack ? joined : undefined;
}

function joinAlong(lower: Histogram, upper: Histogram, along: number, axis: Axis): Histogram {
  // Each array is a series of runs, one for each bin of the slower axes; the two series alternate.
  const [lowerRun, upperRun] = [lower, upper].map(({ axes }) => strideOf(axes, along + 1));
  const join = (below: Float64Array, above: Float64Array): Float64Array => {
    const joined = new Float64Array(below.length + above.length);
    for (let run = 0; run * lowerRun < below.length; run++) {
      const start = run * (lowerRun + upperRun);
      joined.set(below.subarray(run * lowerRun, (run + 1) * lowerRun), start);
      joined.set(above.subarray(run * upperRun, (run + 1) * upperRun), start + lowerRun);
    }
    return joined;
  };
  const [below, above] = [lower.errors, upper.errors];
  const isWeighted = lower.squaredWeights ?? upper.squaredWeights;
  return histogramOf(lower.axes.with(along, axis), lower.valueLabel, {
    contents: join(lower.contents, upper.contents),
    squaredWeights: isWeighted && join(variancesOf(lower), variancesOf(upper)),
    errors: below &&
      above && {
        positive: join(below.positive, above.positive),
        negative: below.negative && above.negative && join(below.negative, above.negative),
      },
  });
}

function joinInOrder(lower: Histogram, upper: Histogram): Histogram | undefined {
  if (lower.dimension !== upper.dimension) return undefined;
  const differing = [...lower.axes.keys()].filter(
    (along) => !lower.axes[along].hasSameBins(upper.axes[along]),
  );
  if (differing.length !== 1) return undefined;
  const [along] = differing;
  const axis = joinedAxis(lower.axes[along], upper.axes[along]);
  return axis && joinAlong(lower, upper, along, axis);
}

/** Joins two histograms, given in either order, that meet along one axis and share the others. */
export function concatenated(first: Histogram, second: Histogram): Histogram {
  if (!first.errors !== !second.errors || !first.errors?.negative !== !second.errors?.negative) {
    throw new UserError('the two histograms must store the same kinds of errors');
  }
  const joined = joinInOrder(first, second) ?? joinInOrder(second, first);
  if (joined) return joined;
  throw new UserError(
    `${describeBins(first.axes)} and ${describeBins(second.axes)} do not join side by side`,
  );
}
