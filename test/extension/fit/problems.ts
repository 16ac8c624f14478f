/** Short ways to state fits. */
import { UNMONITORED } from '../../../extension/compute/monitor';
import { fit } from '../../../extension/fit/fit';
import { sequentialMapping } from '../../../extension/fit/mapping';
import type { Dataset, FitParameter, FitSettings } from '../../../extension/fit/problem';
import { Axis } from '../../../extension/objects/axis';
import { compileFormula } from '../../../language/c/derivatives';

export const GAUSS = 'n * exp(-0.5 * pow((x - m) / s, 2)) / (2.5066282746310002 * fabs(s))';

type Starts = Record<string, number | Omit<FitParameter, 'name'>>;

export function termsOf(code: string, parameterNames: string[], coordinates = ['x']) {
  const evaluate = compileFormula({ code }, coordinates, parameterNames);
  const model = { dimension: coordinates.length, parameterNames, defaultStarts: [], evaluate };
  return [{ model, mapping: sequentialMapping(0, parameterNames.length) }];
}

export function parametersOf(starts: Starts): FitParameter[] {
  return Object.entries(starts).map(([name, start]) =>
    typeof start === 'number' ? { name, value: start } : { name, ...start },
  );
}

export function points(xs: ArrayLike<number>, ys: ArrayLike<number>, error = 1) {
  const values = Float64Array.from(ys);
  const coordinates = [Float64Array.from(xs)];
  return { kind: 'points', coordinates, values, errors: values.map(() => error) } as const;
}

export function bins(contents: ArrayLike<number>, low = 0, high = contents.length) {
  const values = Float64Array.from(contents);
  const axes = [Axis.regular(values.length, low, high)];
  return { kind: 'bins', axes, values, errors: values.map(Math.sqrt) } as const;
}

export function events(places: ArrayLike<number>) {
  return { kind: 'events', coordinates: [Float64Array.from(places)] } as const;
}

export function sequence(count: number, at: (index: number) => number) {
  return Array.from({ length: count }, (_, index) => at(index));
}

export function problemOf(
  code: string,
  starts: Starts,
  dataset: Pick<Dataset, 'data'> & Partial<Dataset>,
  settings: Partial<FitSettings> = {},
) {
  const terms = termsOf(code, Object.keys(starts));
  const datasets: Dataset[] = [{ name: 'data', method: 'ls', terms, ...dataset }];
  return { datasets, parameters: parametersOf(starts), settings };
}

export function fitOf(...stated: Parameters<typeof problemOf>) {
  const result = fit(problemOf(...stated), UNMONITORED);
  const values = result.parameters.map(({ value }) => value);
  return { ...result, values, errors: result.parameters.map(({ error }) => error) };
}

/** The largest relative difference. */
export function mismatch(got: readonly number[], wanted: readonly number[]) {
  return Math.max(...wanted.map((value, at) => Math.abs(got[at] / value - 1)));
}
