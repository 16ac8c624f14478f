import type { Builtin } from '../builtins/builtin';
import type { Value } from '../values/value';
import type { Ensemble } from './ensemble';
import type { Namespace } from './namespace';
import type { Procedure } from './procedure';
import type { Runtime } from './runtime';

/** `args` are the words after `name`, and belong to the handler from then on. */
export type Handler = (tcl: Runtime, args: Value[], name: Value) => Value;

export interface CommandTrace {
  readonly kind: 'command' | 'execution';
  readonly operations: readonly string[];
  readonly script: string;
}

/** What a command is made of, for `info`, `namespace` and the compiler. */
export interface Implementation {
  readonly run: Handler;
  /** For a built-in: its name at the start, such as `string length`. */
  readonly builtin?: { readonly name: string; readonly declaration: Builtin };
  readonly procedure?: Procedure;
  readonly ensemble?: Ensemble;
  /** For an alias: the words that it stands for. */
  readonly alias?: readonly Value[];
}

export class Command {
  /** The implementation's handler, or a wrapper that runs execution traces around it. */
  run: Handler;
  traces: readonly CommandTrace[] = [];
  /** For an imported command: the one that it stands for. */
  importedFrom: Command | undefined = undefined;
  imports: readonly Command[] = [];

  constructor(
    public namespace: Namespace,
    public name: string,
    readonly implementation: Implementation,
  ) {
    this.run = implementation.run;
  }

  get fullName(): string {
    return this.namespace.qualify(this.name);
  }

  get origin(): Command {
    return this.importedFrom?.origin ?? this;
  }
}

/** Remembers which command a name stood for, until commands change or the namespace differs. */
export class CallSite {
  private command: Command | undefined = undefined;
  private namespace: Namespace | undefined = undefined;
  private epoch = -1;

  constructor(readonly name: string) {}

  resolve(tcl: Runtime): Command | undefined {
    const { namespace } = tcl.frame;
    if (this.epoch !== tcl.commands.epoch || this.namespace !== namespace) {
      this.command = namespace.findCommand(this.name);
      this.namespace = namespace;
      this.epoch = tcl.commands.epoch;
    }
    return this.command;
  }
}
