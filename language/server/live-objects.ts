/** What the editor tells the language server about the running session. */

export interface LiveColumn {
  readonly name: string;
  readonly type: string;
  readonly unit?: string;
  /** Present when cells are vectors. */
  readonly vectorLength?: number | 'variable';
}

export interface LiveObject {
  readonly id: number;
  readonly name: string;
  /** Such as `/home`. */
  readonly folder: string;
  readonly title: string;
  readonly kind: string;
  /** Such as `2-D histogram`. */
  readonly noun: string;
  /** Such as `100 bins, 5,000 entries`. */
  readonly size: string;
  /** The file that it came from. */
  readonly file?: string;
  /** The names that an expression over the object may use. */
  readonly columns?: readonly LiveColumn[];
  /** What may follow the dot in `${object.attribute}`. */
  readonly attributes?: readonly string[];
  /** Those of its header, for `${object.info.KEY}`. */
  readonly keywords?: readonly string[];
}

/** The parameters of the notification. Each one replaces all that was sent before. */
export interface LiveObjects {
  readonly objects: readonly LiveObject[];
  /** The current folder of the store; `/home` by default. */
  readonly folder?: string;
}

export const LIVE_OBJECTS_NOTIFICATION = 'tartan/liveObjects';
