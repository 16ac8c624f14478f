/**
 * Finds start values for a sum of functions. They are placed one by one, each wherever it helps
 * most, with several guesses kept alive. Then each in turn is taken out and placed again.
 */
import type { Monitor } from '../../../compute/monitor';
import type { FitParameter } from '../../problem';
import type { Component } from '../components';
import { coarsened, type Sketch } from '../sketch';
import { linearParameters } from './linear-parameters';
import { worstStretch } from './narrow-peaks';
import { blindProposals, variations, type Proposal, type Proposer } from './proposals';
import { RoughFitter, type Guess, type Part, type PlacedPart } from './rough-fit';

/** A parameter as the user left it. With `isGiven`, its value is not searched for. */
export interface OpenParameter extends FitParameter {
  readonly isGiven?: boolean;
}

interface SearchedPart extends Part {
  readonly starts: Float64Array;
  readonly proposals: readonly Proposal[];
  /** Tried on top of the values that the part has. */
  readonly changes: readonly Proposal[];
  readonly propose?: Proposer;
}

const SKETCH_POINTS = [400, 1000, 1000];
const FINE_SKETCH_POINTS = 10_000;
const GUESSES_KEPT = 3;
/** Of the proposals for one part, so many of the best are polished. */
const POLISHED = { known: 5, blind: 25, narrow: 1 };
const POLISHING_STEPS = 40;
const MOST_ROUNDS = 4;
/** Costs that are closer than this, in units of the scatter, count as one valley. */
const SAME_VALLEY = 0.05;
/** How much better the fit must be, in units of the scatter, for a peak to become a dip. */
const PRICE_OF_A_DIP = 12;

function applied(values: Float64Array, proposal: Proposal, { free, bounds }: Part): Float64Array {
  return values.map((value, position) => {
    const [low, high] = bounds[position] ?? [-Infinity, Infinity];
    const proposed = free.includes(position) ? proposal[position] : undefined;
    return Math.min(high, Math.max(low, proposed ?? value));
  });
}

function partFor(
  component: Component,
  parameters: readonly OpenParameter[],
  sketch: Sketch,
): SearchedPart {
  const { model, propose, isPeak = false } = component;
  const starts = Float64Array.from(parameters, ({ value }) => value);
  const free = parameters.flatMap(({ isFixed, isGiven }, position) =>
    isFixed || isGiven ? [] : position,
  );
  const linear = linearParameters(model, starts, free, sketch);
  const sought = free.filter((position) => !linear.includes(position));
  const bounds = parameters.map((parameter) => parameter.bounds);
  const part = { model, free, linear, bounds, starts, isPeak };
  if (sought.length === 0) return { ...part, proposals: [[]], changes: [] };
  if (propose) {
    const keyOf = (proposal: Proposal): string => applied(starts, proposal, part).join();
    const different = new Map(propose(sketch).map((proposal) => [keyOf(proposal), proposal]));
    return { ...part, propose, proposals: [[], ...different.values()], changes: [] };
  }
  const proposals = [[], ...blindProposals(sketch, sought, starts.length)];
  const changes = sought.length > 1 ? variations(sketch, sought, starts.length) : [];
  return { ...part, proposals, changes };
}

class Search {
  private readonly fitter: RoughFitter;

  constructor(
    sketch: Sketch,
    private readonly parts: readonly SearchedPart[],
    private readonly monitor: Monitor,
  ) {
    this.fitter = new RoughFitter(sketch);
  }

  run(): Guess[] {
    // Backgrounds have the fewest proposals, and so come before the peaks that stand on them.
    const order = this.parts.toSorted((a, b) => a.proposals.length - b.proposals.length);
    let guesses: Guess[] = [{ placed: [], cost: Infinity }];
    for (const part of order) {
      guesses = this.best(
        guesses.flatMap(({ placed }) => this.place(part, part.starts, part.proposals, placed)),
      );
    }
    for (let round = 0; round < MOST_ROUNDS && guesses.length > 0; round++) {
      const [before] = guesses;
      for (const part of order) {
        guesses = this.best([...guesses, ...this.placeAgain(part, guesses)]);
      }
      if (this.isSameValley(before, guesses[0])) break;
    }
    return guesses;
  }

  /** Adapts guesses from a coarser sketch, in which a narrow peak may not have shown. */
  finish(coarse: readonly Guess[], mayHidePeaks: boolean): Guess[] {
    let guesses = this.best(coarse.map(({ placed }) => this.polish(placed)));
    const peaks = this.parts.filter(({ isPeak }) => isPeak && mayHidePeaks);
    for (let round = 0; round < peaks.length && guesses.length > 0; round++) {
      const [before] = guesses;
      for (const peak of peaks) {
        guesses = this.best([...guesses, ...this.placeAtWorst(peak, guesses[0])]);
      }
      if (this.isSameValley(before, guesses[0])) break;
    }
    return guesses;
  }

  private placeAtWorst(part: SearchedPart, { placed }: Guess): Guess[] {
    const others = this.polish(placed.filter((each) => each.part !== part)).placed;
    const places = [worstStretch(this.fitter.sketch, this.fitter.pulls(others))];
    return this.place(part, part.starts, part.propose?.({ places }) ?? [], others, POLISHED.narrow);
  }

  private polish(placed: readonly PlacedPart[]): Guess {
    this.monitor.safePoint();
    return this.fitter.polish(placed, POLISHING_STEPS);
  }

  private placeAgain(part: SearchedPart, guesses: readonly Guess[]): Guess[] {
    const [{ placed }] = guesses;
    const others = placed.filter((each) => each.part !== part);
    const afresh = others.length > 0 ? this.place(part, part.starts, part.proposals, others) : [];
    const varied = guesses.flatMap((guess) => {
      const current = guess.placed.find((each) => each.part === part)?.values ?? part.starts;
      const rest = guess.placed.filter((each) => each.part !== part);
      return this.place(part, current, part.changes, rest);
    });
    return [...afresh, ...varied];
  }

  private place(
    part: SearchedPart,
    base: Float64Array,
    proposals: readonly Proposal[],
    others: readonly PlacedPart[],
    polished = part.changes.length > 0 ? POLISHED.blind : POLISHED.known,
  ): Guess[] {
    const extend = this.fitter.extending(others);
    const guesses = proposals.map((proposal) => {
      this.monitor.safePoint();
      return extend({ part, values: applied(base, proposal, part) });
    });
    return this.ranked(guesses)
      .slice(0, polished)
      .map(({ placed }) => this.polish(placed));
  }

  /** The cost of one degree of freedom, which is about 1 where the errors are true. */
  private scatterOf({ cost }: Guess): number {
    const { values, errors } = this.fitter.sketch;
    return Math.max(errors ? 0 : 1, cost / values.length);
  }

  private isSameValley(first: Guess, second: Guess): boolean {
    return Math.abs(first.cost - second.cost) <= SAME_VALLEY * this.scatterOf(first);
  }

  private ranked(guesses: readonly Guess[]): Guess[] {
    const isDip = ({ part, values }: PlacedPart): boolean =>
      part.isPeak && part.linear.some((position) => values[position] < 0);
    return guesses
      .filter(({ cost }) => Number.isFinite(cost))
      .map((guess) => {
        const price = PRICE_OF_A_DIP * this.scatterOf(guess) * guess.placed.filter(isDip).length;
        return { guess, score: guess.cost + price };
      })
      .sort((first, second) => first.score - second.score)
      .map(({ guess }) => guess);
  }

  private best(guesses: readonly Guess[]): Guess[] {
    return this.ranked(guesses)
      .filter(
        (guess, at, all) => !all.slice(0, at).some((better) => this.isSameValley(better, guess)),
      )
      .slice(0, GUESSES_KEPT);
  }
}

/**
 * A few sets of start values, the most promising first. Each has a list for each component, as
 * `parameters` has. There is none if the function is undefined wherever it was tried.
 */
export function findStarts(
  components: readonly Component[],
  parameters: readonly (readonly OpenParameter[])[],
  whole: Sketch,
  monitor: Monitor,
): Float64Array[][] {
  const fine = coarsened(whole, FINE_SKETCH_POINTS);
  const sketch = coarsened(fine, SKETCH_POINTS[whole.places.length - 1]);
  const parts = components.map((component, at) => partFor(component, parameters[at], sketch));
  const guesses = new Search(sketch, parts, monitor).run();
  const mayHidePeaks = sketch !== fine && whole.places.length === 1;
  return new Search(fine, parts, monitor)
    .finish(guesses, mayHidePeaks)
    .map(({ placed }) => parts.flatMap((part) => placed.filter((each) => each.part === part)))
    .map((placed) => placed.map(({ values }) => values));
}
