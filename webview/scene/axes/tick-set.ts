import type { TextRun } from '../marks';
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

export type Direction = 'horizontal' | 'vertical';

export interface PlacedTick {
  readonly value: number;
  /** From the left or the bottom end of the axis. */
  readonly offset: number;
  readonly label: readonly TextRun[];
  /** The label's size along the axis. */
  readonly extent: number;
}

export interface Ticks {
  readonly major: readonly PlacedTick[];
  readonly minorOffsets: readonly number[];
  readonly note: readonly TextRun[];
  /** The labels run up to their ticks at an angle. */
  readonly isSlanted?: boolean;
}
