import type { HeaderEntry } from '../../../objects/data-object';
import type { Contents } from './kept-keywords';

/** An HDU that is ready to be written. */
export interface HduPlan {
  readonly contents: Contents;
  readonly bitpix: number;
  /** Fastest first. */
  readonly axes: readonly number[];
  readonly heapBytes: number;
  /** Those that follow the mandatory ones and describe the data. */
  readonly keywords: readonly HeaderEntry[];
  /** The data in pieces, without the padding. */
  data(): Iterable<Uint8Array>;
}

/** A keyword, if it has a value to give. */
export function optionalKeyword(key: string, value: HeaderEntry['value']): HeaderEntry[] {
  return value === undefined || value === '' ? [] : [{ key, value }];
}
