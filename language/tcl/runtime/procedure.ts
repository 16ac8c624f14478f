import { toItems } from '../values/convert';
import { listOf } from '../values/list';
import { quoteElement } from '../values/list-syntax';
import { TclError, WrongArguments } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { asTclError, Code, completeReturn, Jump, nestedTooDeeply, strayJump } from './completion';
import { Frame, splitElement } from './frame';
import type { Namespace } from './namespace';
import type { Script } from './program';
import type { Runtime } from './runtime';
import { Variable } from './variable';
import { Layout, VariableTable } from './variable-table';

interface Parameter {
  readonly name: string;
  readonly fallback: Value | undefined;
  readonly slot: number;
}

function badParameter(message: string): TclError {
  return new TclError(message, 'TCL OPERATION PROC FORMALARGUMENTFORMAT');
}

function readParameter(specifier: Value, layout: Layout): Parameter {
  const fields = toItems(specifier);
  if (fields.length > 2) {
    throw badParameter(`too many fields in argument specifier "${toText(specifier)}"`);
  }
  const name = toText(fields[0] ?? '');
  if (name === '') throw badParameter('argument with no name');
  if (splitElement(name)[1] !== undefined) {
    throw badParameter(`formal parameter "${name}" is an array element`);
  }
  if (name.includes('::')) throw badParameter(`formal parameter "${name}" is not a simple name`);
  return { name, fallback: fields.at(1), slot: layout.slotFor(name) };
}

function leave(tcl: Runtime, frame: Frame): void {
  tcl.frame = frame.caller ?? tcl.globalFrame;
  tcl.depth--;
  if (tcl.hasUnsetTraces) frame.table.clear();
}

/** A procedure or a lambda. Its body is parsed at the first call. */
export class Procedure {
  readonly parameters: readonly Parameter[];
  private readonly layout = new Layout();
  private readonly takesRest: boolean;
  private script: Script | undefined = undefined;

  constructor(
    public namespace: Namespace,
    parameters: Value,
    readonly body: Value,
    /** For a lambda: its whole text. */
    private readonly lambda?: Value,
  ) {
    this.parameters = toItems(parameters).map((each) => readParameter(each, this.layout));
    this.takesRest = this.parameters.at(-1)?.name === 'args';
  }

  /** With `prepared`, the call is a link in a chain of tail calls, which the caller follows. */
  call(tcl: Runtime, args: Value[], name: Value, prepared?: Frame): Value {
    const frame = prepared ?? this.enter(tcl, args, name);
    const script = (this.script ??= tcl.script(this.body));
    let result: Value;
    frame.bodyStart = script.start;
    tcl.frame = frame;
    tcl.depth++;
    tcl.commandCount++;
    try {
      result = tcl.run(script, 'procedure');
    } catch (thrown) {
      result = this.resultAfter(thrown, script, frame);
    } finally {
      leave(tcl, frame);
    }
    return frame.tailCall && !prepared ? Procedure.followTailCalls(tcl, frame) : result;
  }

  /** A loop rather than a recursion, so that a chain of any length takes no stack. */
  private static followTailCalls(tcl: Runtime, first: Frame): Value {
    let result: Value = '';
    for (let frame = first; frame.tailCall;) {
      const [name, ...args] = frame.tailCall;
      const command = frame.namespace.findCommand(toText(name)) ?? tcl.unknown;
      const { procedure } = command.origin.implementation;
      if (!procedure || command.traces.length > 0) return command.run(tcl, args, name);
      frame = procedure.enter(tcl, args, name);
      result = procedure.call(tcl, args, name, frame);
    }
    return result;
  }

  private enter(tcl: Runtime, args: Value[], name: Value): Frame {
    tcl.host.safePoint();
    if (tcl.depth >= tcl.depthLimit) throw nestedTooDeeply();
    const { parameters, takesRest } = this;
    if (args.length > parameters.length && !takesRest) throw this.wrongArguments(name);
    const slots = new Array<Variable | undefined>(this.layout.names.length);
    for (let index = parameters.length - 1; index >= 0; index--) {
      const variable = new Variable();
      if (takesRest && index === parameters.length - 1) variable.value = listOf(args.slice(index));
      else variable.value = index < args.length ? args[index] : parameters[index].fallback;
      if (variable.value === undefined) throw this.wrongArguments(name);
      slots[parameters[index].slot] = variable;
    }
    const table = new VariableTable(this.layout, slots);
    return new Frame(
      this.namespace,
      table,
      tcl.frame,
      name,
      this.lambda ? [this.lambda, ...args] : args,
    );
  }

  /** Gives the value of a `return` that was thrown, and throws anything else on. */
  private resultAfter(thrown: unknown, script: Script, { name, args }: Frame): Value {
    if (thrown instanceof Jump && thrown.level > 0) return completeReturn(thrown);
    const isStray = thrown instanceof Jump && thrown.code <= Code.continue && thrown.code >= 0;
    const error = isStray ? strayJump(thrown) : asTclError(thrown);
    if (error instanceof TclError) {
      error.calls.push('CALL', listOf([name, ...args]));
      const subject = toText(this.lambda ?? name);
      const shown = subject.length > 60 ? `${subject.slice(0, 60)}...` : subject;
      const line = Math.max(1, error.line - script.start.line + 1);
      error.addContext(`${this.lambda ? 'lambda term' : 'procedure'} "${shown}" line ${line}`);
    }
    throw error;
  }

  private wrongArguments(name: Value): TclError {
    const words = this.parameters.map(({ name: parameter, fallback }, index) => {
      if (fallback !== undefined) return quoteElement(`?${parameter}?`);
      const isRest = this.takesRest && index === this.parameters.length - 1;
      return isRest ? '?arg ...?' : quoteElement(parameter);
    });
    const lead = this.lambda ? 'apply lambdaExpr' : quoteElement(toText(name));
    return new WrongArguments([lead, ...words].join(' '));
  }
}
