/** What a fit found, as plain data. */
import type { Method } from './problem';

/** One end of a MINOS interval. */
export interface IntervalEnd {
  /** From the best value, so negative for the lower end. NaN when the search failed. */
  readonly offset: number;
  /** With `bound`, the parameter's bound came before the cost had risen enough. */
  readonly outcome: 'found' | 'bound' | 'failed';
}

export interface FittedParameter {
  readonly name: string;
  readonly value: number;
  readonly isFixed: boolean;
  /** From the covariance: 0 when fixed, infinite when the data do not determine it. */
  readonly error: number;
  readonly globalCorrelation: number;
  readonly minos?: { readonly lower: IntervalEnd; readonly upper: IntervalEnd };
}

/** Separate facts, of which `isGood` is the summary. */
export interface FitStatus {
  /** Converged, with errors that can be taken at their word. */
  readonly isGood: boolean;
  readonly hasConverged: boolean;
  /** The estimated distance to the minimum, in units of the cost, and the most that counts as converged. */
  readonly edm: number;
  readonly edmGoal: number;
  readonly calls: number;
  /** How many starting points were tried, the given one included. */
  readonly starts: number;
  readonly reachedCallLimit: boolean;
  readonly timedOut: boolean;
  /**
   * `forced` comes from the first derivatives, because the second were not positive definite.
   * `singular` leaves some parameters undetermined, and `approximate` was not taken at a minimum.
   */
  readonly covariance: 'accurate' | 'forced' | 'singular' | 'approximate';
  /** The cost has a corner or a step at the minimum, so parabolic errors are rough. */
  readonly isAtCorner: boolean;
  /** Names of parameters. */
  readonly atBound: readonly string[];
  /** Names of parameters that have no effect, or that the data cannot tell apart. */
  readonly undetermined: readonly string[];
}

/** `errors` divides by the data's errors, `pearson` by the model; `likelihood` is Baker and Cousins's ratio. */
export type ChiSquareKind = 'errors' | 'pearson' | 'likelihood';

export interface DatasetResult {
  readonly name: string;
  readonly method: Method;
  readonly weight: number;
  readonly kind: 'bins' | 'points' | 'events';
  /** Bins, points or events that were used. */
  readonly points: number;
  readonly emptyUsed: number;
  /** Why the others were not used. */
  readonly leftOut: Readonly<Record<'filtered' | 'empty' | 'withoutError' | 'notFinite', number>>;
  /** Before the dataset's weight. */
  readonly cost: number;
  /** The kind that suits the method comes first. Events and `L2` have none. */
  readonly chiSquares: readonly { readonly kind: ChiSquareKind; readonly value: number }[];
}

export interface ChiSquareTest {
  readonly value: number;
  readonly degreesOfFreedom: number;
  /** NaN without degrees of freedom. */
  readonly probability: number;
}

export interface FitResult {
  readonly parameters: readonly FittedParameter[];
  /** Of the parameters that are not fixed, in their order. */
  readonly covariance: readonly (readonly number[])[];
  readonly minimum: number;
  /** The rise of the cost that the errors stand for. Under `L2` it is scaled by the scatter. */
  readonly errorLevel: number;
  readonly status: FitStatus;
  readonly datasets: readonly DatasetResult[];
  /** The sum of each dataset's first χ², when all have one. */
  readonly chiSquare?: ChiSquareTest;
  /** All that the user should know before trusting the numbers, a sentence each. */
  readonly warnings: readonly string[];
}
