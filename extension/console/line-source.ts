import type { Choices } from '../engine/protocol';

export interface Question {
  readonly prompt: string;
  /** The newest line first. */
  readonly history?: readonly string[];
  /** Is given the line up to the cursor. */
  readonly complete?: (typed: string) => Promise<Choices>;
}

/** A line, or else why there is none: Ctrl+C, `withdraw`, or the end of the input. */
export type Answer = { readonly line: string } | 'interrupted' | 'withdrawn' | 'ended';

/** Where a console's lines come from: a person, or a pipe. */
export interface LineSource {
  readonly isInteractive: boolean;
  ask(question: Question): Promise<Answer>;
  /** Takes back the open question, if there is one. What has been typed waits for the next. */
  withdraw(): void;
}
