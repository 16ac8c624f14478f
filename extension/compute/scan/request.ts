/** What a scan is asked. All code is C, over the columns of one table. */

export interface Selection {
  /** Rows where this is 0 are left out. */
  readonly cut?: string;
  /** The rows to look at; all of them by default. */
  readonly rows?: { readonly first: number; readonly count: number };
  /** Functions, constants and macros that the other code may use. */
  readonly declarations?: string;
  /**
   * Statements that run on every row that passes the cut. The other code sees their variables;
   * if the cut names one, they run before it.
   */
  readonly statements?: string;
  /** The source of `drand01()` and its kin: numbers in [0, 1). */
  readonly random?: () => number;
  /** Takes what `printf` writes. By default that becomes a notice. */
  readonly print?: (text: string) => void;
  /**
   * For code written for Histo-Scope, whose columns were floats: a real column that meets a `float`
   * operand, as in `x == 0.1f`, is rounded to one. Anywhere else it is still a double.
   */
  readonly columnsAreFloats?: boolean;
  /** The most threads to use, the engine's among them. No result depends on it. */
  readonly threads?: number;
  /** Whether to try the WebAssembly back end; by default the size decides. No result depends on it. */
  readonly vectorizes?: boolean;
}

export interface Evaluation extends Selection {
  readonly expressions: readonly string[];
}

export interface Projection extends Selection {
  /** One for each axis. A profile takes one more: the value to average. */
  readonly expressions: readonly string[];
  readonly weight?: string;
}

/** The entries that part of a table gave. The arrays are reused after the visitor returns. */
export interface Batch {
  readonly length: number;
  /** The row of each entry. A row gives several entries when a vector column is named bare. */
  readonly rows: Float64Array;
  /** One array for each expression. */
  readonly values: readonly Float64Array[];
}

/** Of the finite values of an expression. With none, `mean`, `variance`, `min` and `max` are NaN. */
export interface Summary {
  readonly count: number;
  readonly sum: number;
  readonly mean: number;
  /** The mean squared deviation: divided by `count`, not by one less. */
  readonly variance: number;
  readonly min: number;
  readonly max: number;
  /** Infinity when no value is positive. */
  readonly smallestPositive: number;
  readonly allIntegers: boolean;
  /** The entries that were NaN or infinite. */
  readonly invalid: number;
}
