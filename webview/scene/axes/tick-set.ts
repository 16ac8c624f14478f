import type { Phrase } from '../text/typeset';

export interface Tick {
  readonly value: number;
  readonly label: Phrase;
}

export interface TickSet {
  /** In ascending order. */
  readonly major: readonly Tick[];
  /** Choices of unlabelled ticks, the densest first. */
  readonly minorChoices: readonly (readonly number[])[];
  /** A factor and an offset that all labels share, written once at the end of the axis. */
  readonly note: Phrase;
}
