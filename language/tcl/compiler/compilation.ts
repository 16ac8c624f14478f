import type { Jump } from '../runtime/completion';
import type { Frame } from '../runtime/frame';
import type { Namespace } from '../runtime/namespace';
import type { Runtime } from '../runtime/runtime';
import type { Layout } from '../runtime/variable-table';
import type { Value } from '../values/value';

/**
 * What code is run as. A procedure's `return`, and the `break` and `continue` of a loop's turn,
 * are compiled to plain returns, which are far quicker than exceptions.
 */
export type Use = 'script' | 'procedure' | 'turn' | 'value' | 'condition';

/** Only a turn gives a `Jump`; a condition gives 0 or 1. */
export type CompiledCode = (frame: Frame) => Value | Jump;

/** Compiled code, and what it was compiled for. */
export class Compilation {
  private readonly namespace: Namespace;
  private readonly layout: Layout;
  private epoch: number;

  constructor(
    tcl: Runtime,
    private readonly use: Use,
    readonly run: CompiledCode,
    /** Each tells whether a name still stands for the built-in that was compiled in its place. */
    private readonly assumptions: readonly (() => boolean)[],
  ) {
    this.namespace = tcl.frame.namespace;
    this.layout = tcl.frame.table.layout;
    this.epoch = tcl.commands.epoch;
  }

  suits({ frame, commands }: Runtime, use: Use): boolean {
    if (use !== this.use || frame.table.layout !== this.layout) return false;
    if (frame.namespace !== this.namespace) return false;
    if (commands.epoch === this.epoch) return true;
    if (!this.assumptions.every((holds) => holds())) return false;
    this.epoch = commands.epoch;
    return true;
  }
}
