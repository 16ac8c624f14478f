import type { Histogram } from '../../objects/histogram';
import { fitLinear, type LinearFit } from '../statistics/least-squares';
import { centersOf, gather, spreadAlong } from './layout';

export interface LinearFitChoices {
  readonly withoutZeros: boolean;
  /** Weigh bins by their positive errors, and leave out those that have none. */
  readonly withErrors: boolean;
}

/** The line or plane through the contents, taken at the bin centres. Bins must be finite to count. */
export function fitLinearToBins(histogram: Histogram, choices: LinearFitChoices): LinearFit {
  const { axes, contents } = histogram;
  const errors = choices.withErrors ? contents.map((_, bin) => histogram.errorAt(bin)) : undefined;
  const isUsed = (bin: number): boolean =>
    Number.isFinite(contents[bin]) &&
    !(choices.withoutZeros && contents[bin] === 0) &&
    (!errors || errors[bin] > 0);
  const used = Int32Array.from(contents.keys()).filter(isUsed);
  return fitLinear(
    axes.map((axis, along) => gather(spreadAlong(axes, along, centersOf(axis)), used)),
    gather(contents, used),
    errors && gather(errors, used),
  );
}
