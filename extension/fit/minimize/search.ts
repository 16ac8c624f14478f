/** The whole search: a descent from the user's start and, if that leaves doubts, from others. */
import type { FitSettings } from '../problem';
import { descend, followGradient, overcomeStall } from './descend';
import { examined, type Minimum } from './minimum';
import { isSettled, type Descent, type Expansion, type Task } from './objective';
import { OtherStarts } from './other-starts';
import type { Vector } from './triangle';
import { expectedTwin } from './twins';

export interface Search {
  readonly task: Task;
  readonly settings: FitSettings;
  readonly start: Vector;
  /** Differences from the start that are too small to matter. */
  readonly steps: Vector;
  landmarks(): Vector;
  /** The χ² probability at a point; NaN when there is none. */
  probability(point: Vector): number;
  /** Evaluations of the model so far. */
  work(): number;
  onStart(): void;
}

type Verdict = 'failed' | 'improbable' | 'doubtful' | 'sound';

interface Candidate {
  readonly minimum: Minimum;
  readonly verdict: Verdict;
  readonly describesData: boolean;
  /** How many other starts have led to it. */
  readonly confirmations: number;
}

/** What each verdict is worth: other starts, evaluations of the model, and returns to the same place. */
const EFFORTS: Readonly<
  Record<Exclude<Verdict, 'sound'>, { starts: number; work: number; confirmations: number }>
> = {
  failed: { starts: 100, work: 3e7, confirmations: 30 },
  improbable: { starts: 60, work: 3e6, confirmations: 12 },
  doubtful: { starts: 40, work: 1e6, confirmations: 5 },
};
/** A failure or an irregular minimum gets so many more chances, unless they cost more than this. */
const OWED = { starts: 4, work: 3e8 };
const THOROUGH_FACTOR = 5;
/** χ² probabilities: below the first the model fails, and above the second there is little to gain. */
const IMPROBABLE = 1e-3;
const UNREMARKABLE = 0.3;
/** Up to this mean relative difference, a minimum is the one that the start was aimed at. */
const NEAR = 0.1;
/** Differences of the cost, in levels: one that is none, and one of three standard deviations. */
const SAME_COST = 1e-3;
const DECISIVE_GAIN = 9;
/** One start in so many is drawn around the best point so far, not around the user's. */
const BEST_POINT_PERIOD = 3;

function isNearStart({ start, steps }: Search, { point }: Expansion): boolean {
  const shareOf = (value: number, at: number): number =>
    Math.abs(value - start[at]) / (Math.abs(value) + Math.abs(start[at]) + steps[at]);
  return point.reduce((sum, value, at) => sum + shareOf(value, at), 0) <= NEAR * point.length;
}

function isRegular({ outcome, undetermined }: Minimum): boolean {
  return outcome === 'converged' && undetermined.length === 0;
}

function verdictOn(search: Search, minimum: Minimum, probability: number): Verdict {
  const { hessian, at } = minimum;
  if (!isSettled(minimum)) return 'failed';
  // Nothing is lower than a sum of squares that has vanished.
  if (Math.abs(at.value) <= at.noise) return 'sound';
  if (!hessian.isAccurate && !hessian.isAtCorner) return 'failed';
  if (probability < IMPROBABLE) return 'improbable';
  const isExpected = probability > UNREMARKABLE || isNearStart(search, at);
  return isRegular(minimum) && isExpected ? 'sound' : 'doubtful';
}

function judged(search: Search, descent: Descent): Candidate {
  const { task, start } = search;
  const at = isSettled(descent) ? expectedTwin(task, descent.at, start) : descent.at;
  const minimum = examined(task, { ...descent, at });
  const probability = search.probability(minimum.at.point);
  const verdict = verdictOn(search, minimum, probability);
  const describesData = verdict !== 'failed' && probability >= IMPROBABLE;
  return { minimum, verdict, describesData, confirmations: 0 };
}

function deservesMore(search: Search, best: Candidate | undefined, starts: number): boolean {
  const { strategy, minimizer } = search.settings;
  const { verdict = 'failed', confirmations = 0 } = best ?? {};
  if (minimizer !== 'automatic' || search.start.length === 0) return false;
  if (verdict === 'sound' || (strategy === 0 && verdict !== 'failed')) return false;
  const isOwed = !best || verdict === 'failed' || !isRegular(best.minimum);
  const factor = strategy > 1 ? THOROUGH_FACTOR : 1;
  if (isOwed && starts < OWED.starts && search.work() < factor * OWED.work) return true;
  const effort = EFFORTS[verdict];
  return (
    starts < factor * effort.starts &&
    search.work() < factor * effort.work &&
    confirmations < factor * effort.confirmations
  );
}

/** The better of a candidate and the end of a new descent, which is examined only if it may win. */
function better(search: Search, best: Candidate | undefined, descent: Descent): Candidate {
  const { task } = search;
  if (!best) return judged(search, overcomeStall(task, descent));
  const margin = SAME_COST * task.objective.level(best.minimum.at) + best.minimum.at.noise;
  const gain = best.minimum.at.value - descent.at.value;
  if (gain > margin) {
    const lower = judged(
      search,
      descent.outcome === 'slow' ? descent : overcomeStall(task, descent),
    );
    return best.describesData && lower.verdict === 'failed' ? best : lower;
  }
  const isAsLow = gain > -margin;
  if (best.verdict === 'failed' && isSettled(descent)) {
    const other = judged(search, descent);
    if (isAsLow ? other.verdict !== 'failed' : other.describesData) return other;
  }
  return { ...best, confirmations: best.confirmations + Number(isAsLow) };
}

/**
 * A valid minimum below the user's start may be the very peak that they are after. It is given up
 * only for a decisively lower one; and if it lies near the start, for one that describes the data.
 */
function keepsFirst(search: Search, first: Candidate, best: Candidate): boolean {
  const { at, undetermined, hessian } = first.minimum;
  if (first.verdict === 'failed' || !hessian.isAccurate || undetermined.length > 0) return false;
  const gain = at.value - best.minimum.at.value;
  if (gain < DECISIVE_GAIN * search.task.objective.level(best.minimum.at)) return true;
  return isNearStart(search, at) && !best.describesData;
}

/** Undefined when the cost is undefined at every start. */
export function searchMinimum(search: Search): Minimum | undefined {
  const { task, start, settings } = search;
  search.onStart();
  const given = task.objective.expand(start);
  const isValid = given.value < Infinity;
  const first = isValid ? judged(search, descend(task, given, settings.minimizer)) : undefined;
  let best = first;
  let others: OtherStarts | undefined;
  for (let starts = 0; deservesMore(search, best, starts); starts++) {
    search.onStart();
    others ??= new OtherStarts(task, search.landmarks());
    const center = best && starts % BEST_POINT_PERIOD === 0 ? best.minimum.at.point : start;
    const from = starts === 0 && isValid ? given : task.objective.expand(others.near(center).point);
    if (from.value === Infinity) continue;
    best = better(search, best, followGradient(task, from, starts % 2 === 0 ? 'effect' : 'size'));
  }
  return (first && best && keepsFirst(search, first, best) ? first : best)?.minimum;
}
