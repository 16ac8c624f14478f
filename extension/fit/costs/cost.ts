/** The cost of a whole fit, as a function of its free parameters. */
import { UserError } from '../../../language/errors';
import type { Monitor } from '../../compute/monitor';
import {
  LimitReached,
  type Expansion,
  type Objective,
  type Sample,
  type Slope,
} from '../minimize/objective';
import { columnNorm, zeroTriangle } from '../minimize/triangle';
import type { FitProblem, FitSettings } from '../problem';
import type { DatasetResult } from '../result';
import { DatasetCost, type Totals } from './dataset-cost';

const NO_LIMITS = { calls: Infinity, time: Infinity };

export class Cost implements Objective {
  /** The positions of the free parameters among all. */
  readonly free: readonly number[];
  readonly workPerCall: number;
  calls = 0;
  lowest?: Sample;
  /** An evaluation beyond these throws `LimitReached`. The time is that of `performance.now`. */
  limits = NO_LIMITS;
  private readonly parts: readonly DatasetCost[];
  private readonly weightedParts: readonly DatasetCost[];
  /** Set when no dataset has errors, so that the scatter about the fit has to stand for them. */
  private readonly scatterFreedom?: number;

  constructor(
    private readonly problem: FitProblem,
    private readonly settings: FitSettings,
    monitor: Monitor,
  ) {
    this.free = problem.parameters.flatMap(({ isFixed }, position) => (isFixed ? [] : position));
    this.parts = problem.datasets.map((dataset) => new DatasetCost(dataset, this.free, monitor));
    const parts = this.parts.filter(({ weight }) => weight > 0);
    this.weightedParts = parts;
    this.workPerCall = parts.reduce((count, { workPerCall }) => count + workPerCall, 0);
    const points = parts.reduce((count, { selection }) => count + selection.positions.length, 0);
    if (points === 0) {
      throw new UserError(
        'there is nothing to fit: every point is empty, filtered out, without an error or of weight 0',
      );
    }
    if (parts.every(({ dataset }) => dataset.method === 'L2')) {
      this.scatterFreedom = Math.max(1, points - this.free.length);
    }
  }

  /** The values of all parameters, the fixed ones too. */
  fitValuesAt(point: readonly number[]): number[] {
    const values = this.problem.parameters.map(({ value }) => value);
    this.free.forEach((position, index) => (values[position] = point[index]));
    return values;
  }

  liftLimits(): void {
    this.limits = NO_LIMITS;
  }

  level({ value, noise }: Slope): number {
    const { errorDefinition } = this.settings;
    if (this.scatterFreedom === undefined) return errorDefinition;
    return (errorDefinition * Math.max(value, noise)) / this.scatterFreedom;
  }

  sample(point: readonly number[]): Sample {
    return { point, value: this.total(point, { value: 0, sensitivity: 0 }) };
  }

  slope(point: readonly number[]): Slope {
    return this.derive(point, undefined);
  }

  expand(point: readonly number[]): Expansion {
    const root = zeroTriangle(point.length);
    const { value, gradient, noise } = this.derive(point, root);
    const isFinite = point.every((_, column) => Number.isFinite(columnNorm(root, column)));
    return { point, value: isFinite ? value : Infinity, gradient, noise, root };
  }

  resultsAt(point: readonly number[]): DatasetResult[] {
    const fitValues = this.fitValuesAt(point);
    return this.parts.map((part) => part.resultAt(fitValues));
  }

  private derive(point: readonly number[], root: Totals['root']): Slope {
    const totals = { value: 0, sensitivity: 0, gradient: point.map(() => 0), root };
    const value = this.total(point, totals);
    const noise = totals.sensitivity * this.settings.precision;
    return { point, value, gradient: totals.gradient, noise };
  }

  private total(point: readonly number[], totals: Totals): number {
    if (this.calls >= this.limits.calls) throw new LimitReached('calls');
    if (this.limits.time < Infinity && performance.now() > this.limits.time) {
      throw new LimitReached('time');
    }
    this.calls++;
    const fitValues = this.fitValuesAt(point);
    for (const part of this.weightedParts) part.addTo(totals, fitValues);
    const { value, sensitivity } = totals;
    if (!Number.isFinite(value + sensitivity)) return Infinity;
    if (value < (this.lowest?.value ?? Infinity)) this.lowest = { point, value };
    return value;
  }
}
