/** What a scan is asked. All code is C, over the columns of one table. */

export interface Selection {
  /** Rows where this is 0 are left out. */
  readonly cut?: string;
  /** The rows to look at; all of them by default. */
  readonly rows?: { readonly first: number; readonly count: number };
  /** Functions, constants and macros that the other code may use. */
  readonly declarations?: string;
  /** Statements that run first on every row. The other code sees their variables. */
  readonly statements?: string;
  /** The source of `drand01()` and its kin: numbers in [0, 1). */
  readonly random?: () => number;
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
