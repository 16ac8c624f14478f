/** The whole search: a descent from the user's start and, if that ends badly, from others. */
import type { FitSettings } from '../problem';
import { descend, followGradient, overcomeStall } from './descend';
import { examined, type Minimum } from './minimum';
import { isSettled, type Descent, type Expansion, type Task } from './objective';
import { OtherStarts } from './other-starts';
import type { Vector } from './triangle';
import { nearestTwin, remoteness } from './twins';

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
}

/** How many other starts each verdict is worth, and how many evaluations of the model. */
const EFFORTS: Readonly<Record<Verdict, { starts: number; work: number }>> = {
  failed: { starts: 100, work: 3e7 },
  improbable: { starts: 60, work: 3e6 },
  doubtful: { starts: 8, work: 1e6 },
  sound: { starts: 0, work: 0 },
};
const THOROUGH_FACTOR = 5;
const IMPROBABLE = 1e-3;
/** Up to this remoteness, a minimum is the one that the start was aimed at. */
const NEAR = 0.15;
/** Minima that differ by less than this share of the level are equally good. */
const SAME_COST = 1e-3;
/** One start in so many is drawn around the best point so far, not around the user's. */
const BEST_POINT_PERIOD = 3;

function isNearStart({ start, steps }: Search, { point }: Expansion): boolean {
  return remoteness(point, start, steps) < NEAR;
}

function judged(search: Search, descent: Descent): Candidate {
  const { task, start, steps } = search;
  const at = isSettled(descent) ? nearestTwin(task, descent.at, start, steps) : descent.at;
  const minimum = examined(task, { ...descent, at });
  if (!isSettled(minimum) || !minimum.hessian.isAccurate) {
    return { minimum, verdict: 'failed', describesData: false };
  }
  const probability = search.probability(minimum.at.point);
  if (probability < IMPROBABLE) return { minimum, verdict: 'improbable', describesData: false };
  const describesData = probability >= IMPROBABLE;
  const isRegular = minimum.outcome === 'converged' && minimum.undetermined.length === 0;
  const isSound = isRegular && (describesData || isNearStart(search, minimum.at));
  return { minimum, verdict: isSound ? 'sound' : 'doubtful', describesData };
}

function deservesMore(search: Search, verdict: Verdict, starts: number): boolean {
  const { strategy, minimizer } = search.settings;
  if (minimizer !== 'automatic' || search.start.length === 0) return false;
  if (strategy === 0 && verdict !== 'failed') return false;
  const factor = strategy > 1 ? THOROUGH_FACTOR : 1;
  const effort = EFFORTS[verdict];
  // However large the data, a failure gets a few more chances.
  const isOwed = verdict === 'failed' && starts < EFFORTS.doubtful.starts / 2;
  return isOwed || (starts < factor * effort.starts && search.work() < factor * effort.work);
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
  if (best.verdict !== 'failed' || !isSettled(descent)) return best;
  const other = judged(search, descent);
  const isAsLow = gain > -margin && other.verdict !== 'failed';
  return isAsLow || other.describesData ? other : best;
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
  for (let starts = 0; deservesMore(search, best?.verdict ?? 'failed', starts); starts++) {
    search.onStart();
    others ??= new OtherStarts(task, search.landmarks());
    const center = best && starts % BEST_POINT_PERIOD === 0 ? best.minimum.at.point : start;
    const from = starts === 0 && isValid ? given : task.objective.expand(others.near(center).point);
    if (from.value === Infinity) continue;
    best = better(search, best, followGradient(task, from, starts % 2 === 0 ? 'effect' : 'size'));
  }
  // A valid minimum that the user aimed at is given up only for one that describes the data.
  const isAimedAt =
    first?.verdict === 'improbable' &&
    first.minimum.undetermined.length === 0 &&
    isNearStart(search, first.minimum.at);
  return (isAimedAt && !best?.describesData ? first : best)?.minimum;
}
