import type { Monitor } from '../../../compute/monitor';
import type { ItemWriter } from './item-writer';

/** What the writing of one object needs. */
export interface Output {
  readonly writer: ItemWriter;
  readonly monitor: Monitor;
  /** Names something of the object that the file will not hold, for the user to be told. */
  lose(what: string): void;
}
