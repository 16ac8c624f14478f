/** The interpreter as the rest of Tartan sees it. */
import { UsageError } from '../bind-arguments';
import { describeFault, ScriptError, UserError, type SourceLocation } from '../errors';
import type { BoundCommand, Script, ScriptHost, TclInterpreter } from '../interpreter';
import { normalizeScript } from '../script-text';
import type { Result, Word } from '../word';
import { createRuntime } from './builtins';
import { setArguments } from './builtins/predefined-variables';
import { scriptLiteral } from './builtins/source';
import { ChannelTable } from './io/channel-table';
import type { Handler } from './runtime/command';
import {
  asTclError,
  Code,
  errorWithOptions,
  Jump,
  passThrough,
  strayJump,
} from './runtime/completion';
import { evaluateCalls, raiseSyntaxError } from './runtime/evaluate';
import { Frame } from './runtime/frame';
import { splitName } from './runtime/namespace';
import type { Runtime } from './runtime/runtime';
import { VariableTable } from './runtime/variable-table';
import { TclError } from './values/tcl-error';
import { toText, type Value } from './values/value';
import { fromResult, ValueWord } from './values/words';

function handlerFor(command: BoundCommand): Handler {
  return (_, args) => {
    try {
      return fromResult(command.invoke(args.map((value) => new ValueWord(value))));
    } catch (error) {
      // An error from a script that the command ran has its own place and trace.
      const isFromScript =
        error instanceof ScriptError || (error instanceof TclError && error.info !== undefined);
      if (!(error instanceof UserError) || isFromScript) throw error;
      if (error instanceof UsageError) throw new TclError(error.message, 'TCL WRONGARGS');
      throw new TclError(`${command.info.name}: ${error.message}`);
    }
  };
}

/** Runs code that nothing encloses: `return` gives its value, and `break` is an error. */
function runToEnd(work: () => Value): Value {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Jump)) throw asTclError(thrown);
    if (thrown.level === 0 || thrown.code > Code.error) throw strayJump(thrown);
    if (thrown.code === Code.ok) return thrown.value;
    const error = errorWithOptions(thrown.value, thrown.options);
    throw thrown.place ? passThrough(error, thrown.place) : error;
  }
}

class Interpreter implements TclInterpreter {
  private readonly tcl: Runtime;

  constructor(host: ScriptHost, hotRuns?: number) {
    this.tcl = createRuntime(host, hotRuns);
  }

  define(command: BoundCommand): void {
    const [qualifier, name] = splitName(command.info.name);
    const namespace = this.tcl.global.create(qualifier);
    if (namespace.parent) namespace.exports = ['*'];
    this.tcl.commands.define(namespace, name, { run: handlerFor(command) });
  }

  undefine(name: string): void {
    const command = this.tcl.global.findCommand(name);
    if (command) this.tcl.commands.remove(command);
  }

  run(script: Script): string {
    const { tcl } = this;
    const previousFile = tcl.scriptFile;
    if (script.arguments) setArguments(tcl, script.file, script.arguments);
    tcl.scriptFile = script.file;
    try {
      return toText(runToEnd(() => this.runCommands(script)));
    } catch (thrown) {
      throw thrown instanceof TclError ? this.uncaught(thrown, script) : thrown;
    } finally {
      tcl.scriptFile = previousFile;
      this.flushChannels();
    }
  }

  evaluate(script: string): Word {
    return new ValueWord(runToEnd(() => this.tcl.evaluate(script)));
  }

  evaluateExpression(expression: string): Word {
    return new ValueWord(runToEnd(() => this.tcl.calculate(this.tcl.expression(expression))));
  }

  call(words: readonly Result[]): Word {
    return new ValueWord(runToEnd(() => this.tcl.evaluate(fromResult(words))));
  }

  getVariable(name: string): Word | undefined {
    const value = this.tcl.frame.peek(name);
    return value === undefined ? undefined : new ValueWord(value);
  }

  setVariable(name: string, value: Result): void {
    this.tcl.frame.set(name, fromResult(value));
  }

  unsetVariable(name: string): void {
    this.tcl.frame.unset(name);
  }

  inLocalScope<Outcome>(work: () => Outcome): Outcome {
    const { tcl } = this;
    const frame = new Frame(tcl.frame.namespace, new VariableTable(), tcl.frame, '', []);
    return tcl.inFrame(frame, work);
  }

  private runCommands(script: Script): Value {
    const { tcl } = this;
    const program = tcl.script(
      scriptLiteral(normalizeScript(script.source), script.file, script.firstLine),
    );
    let result: Value = '';
    for (const call of program.calls) {
      tcl.host.safePoint();
      try {
        result = evaluateCalls(tcl, [call]);
      } catch (thrown) {
        if (!script.keepGoing || !(thrown instanceof TclError)) throw thrown;
        const { message, location } = this.uncaught(thrown, script);
        tcl.host.write('stderr', `${describeFault(message, location)}\n`);
        result = '';
      }
    }
    raiseSyntaxError(program);
    return result;
  }

  private uncaught(error: TclError, { file, firstLine = 1 }: Script): ScriptError {
    this.tcl.outcomeOf(error);
    const location: SourceLocation = error.location ?? { file, line: firstLine };
    return new ScriptError(error.message + (error.advice?.() ?? ''), location);
  }

  /** A script need not close its files, and the program may end at any time after it. */
  private flushChannels(): void {
    try {
      this.tcl.state(ChannelTable).flushAll();
    } catch (error) {
      if (!(error instanceof TclError)) throw error;
      this.tcl.host.write('stderr', `${error.message}\n`);
    }
  }
}

/** `hotRuns` is how often code runs before it is compiled: 0 compiles all of it, `Infinity` none. */
export function createTclInterpreter(host: ScriptHost, hotRuns?: number): TclInterpreter {
  return new Interpreter(host, hotRuns);
}
