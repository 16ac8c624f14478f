/** What lets the 1-D, 2-D and 3-D forms of a command come from one definition. */
import type { Parameter } from '../../../../language/command';
import { boolean, integer, optional, real } from '../../../../language/parameters';
import { AXIS_NAMES } from '../../../compute/histograms/layout';
import type { TartanCommand } from '../../context';
import { axisChoice } from '../histogram-parameters';

const DIMENSIONS = [1, 2, 3];

export function inEachDimension(
  ...definitions: ((dimension: number) => TartanCommand)[]
): TartanCommand[] {
  return definitions.flatMap((define) => DIMENSIONS.map(define));
}

/** Parameters of one kind that follow each other, as many as the dimension asks for. */
export interface ParameterRun<Name extends string, Value> {
  /** To be spread into a declaration. */
  readonly parameters: Record<Name, Parameter<Value>>;
  /** Picks their values, in order, from all that the command received. */
  from(values: Readonly<Record<Name, Value>>): Value[];
}

export function parameterRun<const Name extends string, Value>(
  allNames: readonly Name[],
  count: number,
  declare: (position: number) => Parameter<Value>,
): ParameterRun<Name, Value> {
  const names = allNames.slice(0, count);
  const entries = names.map((name, position) => [name, declare(position)]);
  return {
    parameters: Object.fromEntries(entries) as Record<Name, Parameter<Value>>,
    from: (values) => names.map((name) => values[name]),
  };
}

export function coordinateRun(dimension: number): ParameterRun<'x' | 'y' | 'z', number> {
  return parameterRun(AXIS_NAMES, dimension, (along) =>
    real(`The ${AXIS_NAMES[along]} coordinate.`),
  );
}

export function binNumberRun(dimension: number): ParameterRun<'ix' | 'iy' | 'iz', number> {
  return parameterRun(['ix', 'iy', 'iz'], dimension, (along) =>
    integer(`The bin number along ${AXIS_NAMES[along]}, from 0.`),
  );
}

/** The word once for each axis, as examples need it. */
export function forEachAxis(dimension: number, word: string): string {
  return Array<string>(dimension).fill(word).join(' ');
}

/** How summaries describe the order of bins in a list. */
export function orderNote(dimension: number): string {
  return dimension === 1 ? '' : `, with ${AXIS_NAMES[dimension - 1]} running fastest`;
}

interface AxisParameter {
  readonly parameters: Record<'axis', Parameter<number>>;
  /** What an example adds to its call. */
  readonly example: string;
  from(values: { readonly axis: number }): number;
}

/** The parameter `axis`, which the 1-D form of a command does without. */
export function axisParameterUnless1D(dimension: number, description: string): AxisParameter {
  const run = parameterRun(['axis'], dimension - 1, () => axisChoice(description, dimension));
  return {
    parameters: run.parameters,
    example: dimension === 1 ? '' : ' y',
    from: (values) => run.from(values)[0] ?? 0,
  };
}

export const LEFT_EDGE = optional(
  boolean('Whether to use lower edges rather than centres.'),
  false,
);
