/** How the parameters of a model follow from those of the fit. */
export interface Mapping {
  /** The positions of the fit's parameters that each of the model's depends on. */
  readonly sources: readonly (readonly number[])[];
  apply(fitValues: ArrayLike<number>): Float64Array;
  /** The derivatives of each of the model's parameters, in the order of its `sources`. */
  slopes(fitValues: ArrayLike<number>): readonly (readonly number[])[];
}

/** The model's parameter i is the fit's parameter `positions[i]`. */
export function directMapping(positions: readonly number[]): Mapping {
  const slopes = positions.map(() => [1]);
  return {
    sources: positions.map((position) => [position]),
    apply: (fitValues) => new Float64Array(positions.map((position) => fitValues[position])),
    slopes: () => slopes,
  };
}

/** The model takes `count` parameters of the fit in a row, from `first` on. */
export function sequentialMapping(first: number, count: number): Mapping {
  return directMapping(Array.from({ length: count }, (_, index) => first + index));
}
