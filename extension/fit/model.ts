/** What the fitter asks of a function. */

/** One array for each of x, y and z, all of one length. */
export type Coordinates = readonly Float64Array[];

/** An array for each parameter whose derivative is wanted, by the parameter's position. */
export type Derivatives = readonly (Float64Array | undefined)[];

export interface Model {
  /** How many coordinates it reads. It is given at least so many, and ignores any others. */
  readonly dimension: number;
  readonly parameterNames: readonly string[];
  /** Where a fit starts when the user gives no values. */
  readonly defaultStarts: readonly number[];
  /** What each call costs before its first point, as a number of points; absent when negligible. */
  readonly overhead?: number;
  /**
   * Overwrites `values`, and each array of `derivatives`, at the first `values.length` points.
   * Where the model is undefined it writes NaN and does not throw. The fitter passes a few thousand
   * points at a time, and keeps the safe points between the calls.
   */
  evaluate(
    coordinates: Coordinates,
    parameters: Float64Array,
    values: Float64Array,
    derivatives?: Derivatives,
  ): void;
}
