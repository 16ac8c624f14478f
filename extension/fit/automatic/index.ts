/** Fits that need no start values. */
import { UserError } from '../../../language/errors';
import type { Monitor } from '../../compute/monitor';
import type { Axis } from '../../objects/axis';
import { fit } from '../fit';
import type { FunctionRegistry } from '../functions/registry';
import { sequentialMapping } from '../mapping';
import type { Model } from '../model';
import type { Dataset, FitData, FitProblem, Method, Term } from '../problem';
import type { ChiSquareTest, FitResult } from '../result';
import { binnedTest } from './binned-test';
import { readComponents, type Component } from './components';
import { openParameters, tidied, type Wishes } from './parameters';
import { findStarts, type OpenParameter } from './search';
import type { Limits } from './sketch';
import type { Subject } from './subject';
import { yieldsOf, type Yield } from './yields';

export interface FitRequest {
  /** What reports call the data. */
  readonly name: string;
  readonly subject: Subject;
  /** Such as `gauss+exp`, or a C formula. */
  readonly formula: string;
  /** `ml` is taken as `eml`: they find the same shape, but only `eml` finds the areas. */
  readonly method?: Method;
  readonly wishes?: Wishes;
  readonly minos?: boolean;
  /** With an explicit false, even least squares use the empty bins of a histogram. */
  readonly skipsEmpty?: boolean;
}

export interface FittedComponent {
  readonly name: string;
  /** Its formula, where the name leaves that open. */
  readonly meaning?: string;
  readonly term: Term;
  /** The entries that it accounts for in the range; absent unless the fit is of a density. */
  readonly yield?: Yield;
}

/** All that a report or a picture needs. */
export interface FinishedFit {
  readonly name: string;
  readonly formula: string;
  readonly limits: readonly Limits[];
  /** The fit had no range, and `limits` only span its events. */
  readonly isEndless?: boolean;
  /** The terms give entries per unit of x, so a picture multiplies them by its bins' sizes. */
  readonly isDensity: boolean;
  readonly components: readonly FittedComponent[];
  /** With the best values as its starts, so that it can be run again or changed. */
  readonly problem: FitProblem;
  readonly result: FitResult;
  /** For events, which have no χ² of their own: Pearson's, after binning them. */
  readonly binnedTest?: ChiSquareTest;
}

/** An uncut sample expects two events beyond its extremes, and so many once in a thousand. */
const MOST_EXPECTED_OUTSIDE = 9;

function scaled(model: Model, factor: number): Model {
  return {
    ...model,
    evaluate(coordinates, parameters, values, derivatives = []) {
      model.evaluate(coordinates, parameters, values, derivatives);
      for (const array of [values, ...derivatives]) {
        if (array) for (let point = 0; point < values.length; point++) array[point] *= factor;
      }
    },
  };
}

/** Areas count entries. Any other function gives the height of the bins, as a picture shows it. */
function asDensity(component: Component, { binSize }: Subject): Component {
  if (component.hasArea || binSize === undefined) return component;
  return { ...component, model: scaled(component.model, 1 / binSize) };
}

/** An empty bin gets the error of one entry of the mean weight. */
function withErrorsOfEmptyBins(data: FitData): FitData {
  if (data.kind !== 'bins' || !data.errors) return data;
  const { values, errors } = data;
  const total = values.reduce((sum, value) => sum + Math.abs(value), 0);
  const weight = errors.reduce((sum, error) => sum + error * error, 0) / total;
  return {
    ...data,
    errors: errors.map((error, bin) => (values[bin] === 0 && error === 0 ? weight : error)),
  };
}

class AutomaticFit {
  private readonly components: Component[];
  private readonly parameters: OpenParameter[][];
  /** The position of each component's first parameter. */
  private readonly firsts: number[];
  private readonly dataset: Dataset;
  private readonly wishes: Wishes;

  constructor(
    private readonly request: FitRequest,
    registry: FunctionRegistry,
    private readonly monitor: Monitor,
  ) {
    const { name, subject, formula, skipsEmpty } = request;
    const method = request.method === 'ml' ? 'eml' : (request.method ?? subject.defaultMethod);
    this.wishes = request.wishes ?? new Map();
    this.components = readComponents(formula, registry, subject).map((each) =>
      asDensity(each, subject),
    );
    this.parameters = openParameters(this.components, this.wishes, subject.limits[0]);
    this.firsts = this.parameters.map((_, index) => this.parameters.slice(0, index).flat().length);
    const terms = this.components.map(({ model }, index) => ({
      model,
      mapping: sequentialMapping(this.firsts[index], model.parameterNames.length),
    }));
    const { isDensity, cells } = subject;
    const data =
      skipsEmpty === false && isDensity ? withErrorsOfEmptyBins(subject.data) : subject.data;
    const region = data.kind === 'events' ? cells : undefined;
    this.dataset = { name, data, terms, method, isDensity, region, skipsEmpty };
  }

  /** Peaks have a finite area, so they can be fitted with no range at all. */
  get isAllPeaks(): boolean {
    return this.components.every(({ isPeak, hasArea }) => isPeak && hasArea);
  }

  run(): FinishedFit {
    const { name, formula, subject, minos } = this.request;
    const { limits, isDensity, cells } = subject;
    const found = this.bestOfStarts();
    const problem = { ...this.problemFrom(this.tidy(this.valuesIn(found))), settings: { minos } };
    const isAsFound = problem.parameters.every(
      ({ value }, at) => value === found.parameters[at].value,
    );
    const result = isAsFound && !minos ? found : fit(problem, this.monitor);
    const yields = cells && this.yieldsIn(cells, result);
    const components = this.components.map(({ name, meaning }, index) => ({
      name,
      meaning,
      term: this.dataset.terms[index],
      yield: yields?.[index],
    }));
    return {
      name,
      formula,
      limits,
      isDensity,
      components,
      problem,
      result,
      binnedTest: this.testOfEvents(result),
    };
  }

  yieldsIn(cells: readonly Axis[], result: FitResult): Yield[] {
    const densities = this.valuesIn(result).map((values, index) => ({
      model: this.components[index].model,
      values,
      first: this.firsts[index],
    }));
    return yieldsOf(densities, cells, result, this.monitor);
  }

  /** Goes on to the next start only while the fit is not good. */
  private bestOfStarts(): FitResult {
    const { components, parameters, request, monitor } = this;
    let best: FitResult | undefined;
    for (const start of findStarts(components, parameters, request.subject.sketch, monitor)) {
      const result = fit(this.problemFrom(this.tidy(start)), monitor);
      if (!best || isBetter(result, best)) best = result;
      if (best.status.isGood) break;
    }
    if (best) return best;
    throw new UserError(
      `"${request.formula}" is undefined at some of the data, whatever values were tried`,
    );
  }

  private testOfEvents(result: FitResult): ChiSquareTest | undefined {
    const { dataset, monitor } = this;
    const { data, region } = dataset;
    return data.kind === 'events' && region
      ? binnedTest(dataset, data, region, result, monitor)
      : undefined;
  }

  private tidy(values: readonly Float64Array[]): Float64Array[] {
    return tidied(
      this.components,
      this.parameters,
      values,
      this.wishes,
      this.request.subject.sketch,
    );
  }

  private valuesIn(result: FitResult): Float64Array[] {
    return this.parameters.map((list, index) =>
      Float64Array.from(list, (_, at) => result.parameters[this.firsts[index] + at].value),
    );
  }

  private problemFrom(values: readonly Float64Array[]): FitProblem {
    const parameters = this.parameters.flatMap((list, index) =>
      list.map((parameter, at) => ({ ...parameter, value: values[index][at] })),
    );
    return { datasets: [this.dataset], parameters };
  }
}

/** A good fit wins over one that is not, unless its cost is higher by more than an error's worth. */
function isBetter(result: FitResult, former: FitResult): boolean {
  const allowance = result.status.isGood ? result.errorLevel : 0;
  return !(result.minimum - allowance >= former.minimum);
}

/** Fits peaks over all x. `isComplete` tells that few events are missing beyond the outermost. */
function fitWithoutRange(
  request: FitRequest,
  registry: FunctionRegistry,
  monitor: Monitor,
): { finished: FinishedFit; isComplete: boolean } | undefined {
  const { subject } = request;
  if (!subject.cells || !subject.endlessCells) return undefined;
  const endless = { ...request, subject: { ...subject, cells: subject.endlessCells } };
  const attempt = new AutomaticFit(endless, registry, monitor);
  if (!attempt.isAllPeaks) return undefined;
  const finished = attempt.run();
  const { result } = finished;
  if (!result.status.hasConverged) return undefined;
  const inside = attempt.yieldsIn(subject.cells, result).reduce((sum, { value }) => sum + value, 0);
  const isComplete = result.datasets[0].points - inside < MOST_EXPECTED_OUTSIDE;
  return { finished: { ...finished, isEndless: true }, isComplete };
}

/**
 * A range that ends at the outermost events would make a small sample look wider than it is. So
 * peaks are first fitted without one. That stands unless events are missing beyond the ends, and
 * the range gives a minimum: with far outliers, a cut peak would slide away for ever.
 */
export function fitAutomatically(
  request: FitRequest,
  registry: FunctionRegistry,
  monitor: Monitor,
): FinishedFit {
  const endless = fitWithoutRange(request, registry, monitor);
  if (endless?.isComplete) return endless.finished;
  const limited = new AutomaticFit(request, registry, monitor).run();
  return endless && !limited.result.status.hasConverged ? endless.finished : limited;
}
