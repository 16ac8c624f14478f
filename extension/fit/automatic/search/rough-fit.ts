/** Quick fits to a sketch. They give no errors, and only have to reach the right valley. */
import { invertCovariance, type Matrix } from '../../../compute/matrices/covariance';
import { weightedDot } from '../../../compute/statistics/least-squares';
import type { Model } from '../../model';
import type { Limits, Sketch } from '../sketch';

/** One of the functions of a sum, and what may be done with its parameters. */
export interface Part {
  readonly model: Model;
  readonly free: readonly number[];
  /** Those of the free ones that a linear fit finds. */
  readonly linear: readonly number[];
  readonly bounds: readonly (Limits | undefined)[];
  readonly isPeak: boolean;
}

export interface PlacedPart {
  readonly part: Part;
  readonly values: Float64Array;
}

export interface Guess {
  readonly placed: readonly PlacedPart[];
  readonly cost: number;
}

/** The expected values at the points of the sketch, and their derivatives by some parameters. */
interface Expansion {
  readonly expected: Float64Array;
  readonly columns: readonly Float64Array[];
}

/** Below this many expected counts the cost goes on as a parabola, so that it is never infinite. */
const FEWEST_EXPECTED = 0.02;
const LEAST_DAMPING = 1e-11;
const MOST_DAMPING = 1e6;
/** A step that lowers the cost by a smaller share ends the descent. */
const SMALLEST_GAIN = 1e-5;

function countCost(count: number, expected: number): number {
  const floored = Math.max(expected, FEWEST_EXPECTED);
  const deviance = 2 * (floored - count + (count > 0 ? count * Math.log(count / floored) : 0));
  return deviance + ((expected - count) ** 2 - (floored - count) ** 2) / FEWEST_EXPECTED;
}

/** A linear fit, scaled so that the matrix has ones on its diagonal. */
class NormalEquations {
  private readonly scales: number[];
  private readonly matrix: Matrix;
  private readonly right: number[];

  constructor(columns: readonly Float64Array[], target: Float64Array, weights: Float64Array) {
    const lower = columns.map((row, at) =>
      columns.slice(0, at + 1).map((column) => weightedDot(weights, row, column)),
    );
    const scales = lower.map((row, at) => (row[at] > 0 ? 1 / Math.sqrt(row[at]) : 0));
    this.scales = scales;
    this.matrix = scales.map((first, i) =>
      scales.map((second, j) =>
        i === j ? 1 : first * second * lower[Math.max(i, j)][Math.min(i, j)],
      ),
    );
    this.right = columns.map((column, at) => scales[at] * weightedDot(weights, column, target));
  }

  /** The solution, and by how much it lowers the weighted sum of squares. */
  solve(damping: number): { solution: number[]; gain: number } {
    const inverse = invertCovariance(this.matrix.map((row, at) => row.with(at, 1 + damping)));
    const dotRight = (row: readonly number[]): number =>
      row.reduce((sum, value, at) => sum + value * this.right[at], 0);
    const scaled = inverse?.map(dotRight) ?? this.right.map(() => NaN);
    return { solution: scaled.map((value, at) => value * this.scales[at]), gain: dotRight(scaled) };
  }
}

function shifted(
  placed: readonly PlacedPart[],
  which: 'free' | 'linear',
  steps: readonly number[],
): PlacedPart[] {
  let next = 0;
  return placed.map(({ part, values }) => {
    const moved = values.slice();
    for (const position of part[which]) {
      const [low, high] = part.bounds[position] ?? [-Infinity, Infinity];
      moved[position] = Math.min(high, Math.max(low, values[position] + steps[next++]));
    }
    return { part, values: moved };
  });
}

function withoutAmplitudes({ part, values }: PlacedPart): PlacedPart {
  return { part, values: values.map((value, at) => (part.linear.includes(at) ? 0 : value)) };
}

export class RoughFitter {
  /** Weights that need no model. */
  private readonly firstWeights: Float64Array;

  constructor(readonly sketch: Sketch) {
    this.firstWeights = this.weightsFor(sketch.values.map((count) => count + 1));
  }

  /** Gives the function that fits the linear parameters, with `others` and one more part. */
  extending(others: readonly PlacedPart[]): (added: PlacedPart) => Guess {
    const rest = others.map(withoutAmplitudes);
    const base = this.expand(rest, 'linear');
    const target = this.residuals(base.expected);
    const weights = this.firstWeights;
    return (given) => {
      const added = withoutAmplitudes(given);
      const { expected, columns } = this.expand([added], 'linear');
      for (let at = 0; at < target.length; at++) expected[at] = target[at] - expected[at];
      const equations = new NormalEquations([...base.columns, ...columns], expected, weights);
      const { solution, gain } = equations.solve(LEAST_DAMPING);
      const cost = weightedDot(weights, expected, expected) - gain;
      return { placed: shifted([...rest, added], 'linear', solution), cost };
    };
  }

  /** Levenberg and Marquardt's descent. Fitting the linear parameters anew lets it follow curved valleys. */
  polish(start: readonly PlacedPart[], mostSteps: number): Guess {
    let best = this.assess(start);
    let damping = 1e-3;
    for (let step = 0; step < mostSteps && best.cost < Infinity; step++) {
      const { expected, columns } = this.expand(best.placed, 'free');
      const weights = this.weightsFor(expected);
      const equations = new NormalEquations(columns, this.residuals(expected), weights);
      const before = best.cost;
      for (; best.cost === before && damping < MOST_DAMPING; damping *= 10) {
        const moved = shifted(best.placed, 'free', equations.solve(damping).solution);
        const trials = [moved, this.refitted(moved, weights)].map((placed) => this.assess(placed));
        best = trials.reduce((kept, trial) => (trial.cost < kept.cost ? trial : kept), best);
      }
      if (before - best.cost <= SMALLEST_GAIN * Math.abs(best.cost)) break;
      damping = Math.max(LEAST_DAMPING, damping / 100);
    }
    return best;
  }

  /** How far each value lies from the model, in units of its error. */
  pulls(placed: readonly PlacedPart[]): Float64Array {
    const residuals = this.residuals(this.expand(placed).expected);
    const { values, errors } = this.sketch;
    // The mean of what is seen and what is expected keeps a lone count from standing out.
    return residuals.map(
      (rest, at) => rest / (errors?.[at] ?? Math.sqrt(Math.abs(values[at] - rest / 2) + 1)),
    );
  }

  private refitted(placed: readonly PlacedPart[], weights: Float64Array): PlacedPart[] {
    const { expected, columns } = this.expand(placed, 'linear');
    const equations = new NormalEquations(columns, this.residuals(expected), weights);
    return shifted(placed, 'linear', equations.solve(LEAST_DAMPING).solution);
  }

  private assess(placed: readonly PlacedPart[]): Guess {
    const { values, errors } = this.sketch;
    const { expected } = this.expand(placed);
    let cost = 0;
    for (let at = 0; at < values.length; at++) {
      cost += errors
        ? ((values[at] - expected[at]) / errors[at]) ** 2
        : countCost(values[at], expected[at]);
    }
    return { placed, cost: Number.isNaN(cost) ? Infinity : cost };
  }

  private weightsFor(expected: Float64Array): Float64Array {
    const variances = this.sketch.errors?.map((error) => error * error);
    const floored = variances ?? expected.map((count) => Math.max(count, FEWEST_EXPECTED));
    return floored.map((variance) => 1 / variance);
  }

  private residuals(expected: Float64Array): Float64Array {
    return this.sketch.values.map((value, at) => value - expected[at]);
  }

  private expand(placed: readonly PlacedPart[], which?: 'free' | 'linear'): Expansion {
    const { coordinates, sizes } = this.sketch;
    const expected = new Float64Array(sizes.length);
    const own = new Float64Array(sizes.length);
    const columns: Float64Array[] = [];
    for (const { part, values } of placed) {
      const derivatives = new Array<Float64Array | undefined>(values.length).fill(undefined);
      for (const position of which ? part[which] : []) {
        columns.push((derivatives[position] = new Float64Array(sizes.length)));
      }
      part.model.evaluate(coordinates, values, own, derivatives);
      for (let at = 0; at < sizes.length; at++) expected[at] += own[at] * sizes[at];
    }
    for (const column of columns) {
      for (let at = 0; at < sizes.length; at++) column[at] *= sizes[at];
    }
    return { expected, columns };
  }
}
