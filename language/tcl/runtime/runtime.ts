import type { ScriptHost } from '../../interpreter';
import { didYouMean } from '../../suggest';
import type { CompiledCode, Use } from '../compiler/compilation';
import { compile, compileLoop } from '../compiler/compiler';
import { toBoolean, toItems } from '../values/convert';
import { listOf, TclList } from '../values/list';
import { formatList } from '../values/list-syntax';
import { Literal } from '../values/literal';
import { RecentCache } from '../values/recent-cache';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { CallSite, Command } from './command';
import { CommandTable } from './command-table';
import { asTclError, Code, isJump, Jump, Outcome, passThrough } from './completion';
import { evaluateCalls, evaluateTree, raiseSyntaxError } from './evaluate';
import { Frame } from './frame';
import { Namespace } from './namespace';
import { expressionResult } from './operators';
import { lowerExpression, lowerScript, Place, type Expression, type Script } from './program';
import { StackGuard } from './stack-guard';

const HOT_RUNS = 60;
/** Code that was compiled for other frames or commands must prove itself for longer. */
const RECOMPILE_FACTOR = 10;
/** So must a running loop before it is compiled as a whole, since that is not kept. */
const LONG_LOOP_FACTOR = 200;
const CACHED_TEXTS = 500;
const DEFAULT_DEPTH_LIMIT = 2000;

/** The state of one interpreter, and the ways in which commands run scripts in it. */
export class Runtime {
  readonly global = new Namespace();
  readonly globalFrame = new Frame(this.global, this.global.variables, undefined, '', []);
  readonly commands = new CommandTable(this);
  readonly stackGuard = new StackGuard();
  /** The frame whose variables are in use. */
  frame = this.globalFrame;
  /** How many procedure calls are under way, and how many may be. */
  depth = 0;
  depthLimit = DEFAULT_DEPTH_LIMIT;
  /** Counts procedure calls, and the commands that run without having been compiled. */
  commandCount = 0;
  /** That of the last error that was caught. */
  errorStack: readonly Value[] = [];
  /** What `info script` gives. */
  scriptFile = '';
  /** Until a script asks for one, procedures need not unset their variables on leaving. */
  hasUnsetTraces = false;
  /** While an execution trace follows single steps, this runs each command. */
  stepper: ((words: Value[]) => Value) | undefined = undefined;
  /** Runs in place of a command that does not exist. */
  readonly unknown = new Command(this.global, '', {
    run: (_, args, name) => this.handleUnknown(name, args),
  });

  private readonly literals = new RecentCache<Literal>(CACHED_TEXTS);
  private readonly functionSites = new Map<string, CallSite>();
  private readonly states = new Map<unknown, unknown>();

  constructor(
    readonly host: ScriptHost,
    /** How often code runs before it is compiled, which takes about as long as that many runs. */
    private readonly hotRuns = HOT_RUNS,
  ) {}

  /** The state that a family of commands keeps, such as open channels. It is made at first use. */
  state<State>(kind: new (tcl: Runtime) => State): State {
    if (!this.states.has(kind)) this.states.set(kind, new kind(this));
    return this.states.get(kind) as State;
  }

  literal(value: Value): Literal {
    if (value instanceof Literal) return value;
    return this.literals.obtain(toText(value), (text) => new Literal(text));
  }

  script(value: Value): Script {
    const literal = this.literal(value);
    return (literal.script ??= lowerScript(literal));
  }

  expression(value: Value): Expression {
    const literal = this.literal(value);
    return (literal.expression ??= lowerExpression(literal));
  }

  /** Only a turn of a loop gives a `Jump`. */
  run(script: Script, use?: 'script' | 'procedure'): Value;
  run(script: Script, use: 'turn'): Value | Jump;
  run(script: Script, use: Use = 'script'): Value | Jump {
    this.stackGuard.enter();
    try {
      const compiled = this.compiled(script, use);
      const result = compiled ? compiled(this.frame) : evaluateCalls(this, script.calls);
      raiseSyntaxError(script);
      return result;
    } finally {
      this.stackGuard.leave();
    }
  }

  /** Runs one turn of a loop. Gives the body's value, or the `break` or `continue` that ended it. */
  runTurn(body: Script): Value | Jump {
    this.host.safePoint();
    try {
      return this.run(body, 'turn');
    } catch (thrown) {
      if (isJump(thrown, Code.break) || isJump(thrown, Code.continue)) return thrown as Jump;
      throw thrown;
    }
  }

  /** Runs `while`, or `for` after its start. `scripts` are the body and any script for the next turn. */
  runLoop(test: Expression, scripts: readonly Script[]): void {
    const isCompilable = [test, ...scripts].every((code) => code.isCompilable);
    for (
      let turns = 0;
      turns < this.hotRuns * LONG_LOOP_FACTOR || this.stepper || !isCompilable;
      turns++
    ) {
      if (!this.test(test)) return;
      for (const script of scripts) if (isJump(this.runTurn(script), Code.break)) return;
    }
    compileLoop(this, test, scripts).run(this.frame);
  }

  /** Runs a script. A list is one command, and its words never pass through text. */
  evaluate(script: Value): Value {
    if (!(script instanceof TclList)) return this.run(this.script(script));
    try {
      return this.invoke(script.items);
    } catch (thrown) {
      if (thrown instanceof Jump) throw thrown;
      const text = script.toString();
      throw passThrough(thrown, new Place(new Literal(text), 0, text.length));
    }
  }

  inFrame<Result>(frame: Frame, work: () => Result): Result {
    const previous = this.frame;
    this.frame = frame;
    try {
      return work();
    } finally {
      this.frame = previous;
    }
  }

  /** Runs a script in another frame. `context` names it in an error's trace: `"uplevel" body`. */
  evaluateIn(frame: Frame, script: Value, context: string): Value {
    const previous = this.frame;
    this.frame = frame;
    try {
      return this.evaluate(script);
    } catch (thrown) {
      if (thrown instanceof TclError) {
        const firstLine = script instanceof Literal ? this.script(script).start.line : 1;
        thrown.addContext(`${context} line ${Math.max(1, thrown.line - firstLine + 1)}`);
      }
      throw thrown;
    } finally {
      this.frame = previous;
    }
  }

  calculate(expression: Expression, use: 'value' | 'condition' = 'value'): Value {
    this.stackGuard.enter();
    try {
      const compiled = this.compiled(expression, use);
      if (compiled) return compiled(this.frame) as Value;
      const value = evaluateTree(this, expression.tree);
      return use === 'value' ? expressionResult(value) : value;
    } finally {
      this.stackGuard.leave();
    }
  }

  test(expression: Expression): boolean {
    return toBoolean(this.calculate(expression, 'condition'));
  }

  findCommand(name: string): Command | undefined {
    return this.frame.namespace.findCommand(name);
  }

  functionSite(name: string): CallSite {
    let site = this.functionSites.get(name);
    if (!site) this.functionSites.set(name, (site = new CallSite(`tcl::mathfunc::${name}`)));
    return site;
  }

  invoke(words: readonly Value[]): Value {
    if (words.length === 0) return '';
    return (this.findCommand(toText(words[0])) ?? this.unknown).run(this, words.slice(1), words[0]);
  }

  /** Runs a script with further words added to its end. */
  callBack(script: string, args: readonly Value[]): Value {
    return this.evaluate(`${script} ${formatList(args)}`);
  }

  /** Runs a script and tells how it ended. Only Stop, `exit` and our own faults get past this. */
  capture(script: Value): Outcome {
    try {
      return new Outcome(this.evaluate(script));
    } catch (thrown) {
      return this.outcomeOf(thrown);
    }
  }

  outcomeOf(thrown: unknown): Outcome {
    const error = asTclError(thrown);
    if (error instanceof Jump) return new Outcome(error.value, error);
    if (!(error instanceof TclError)) throw error;
    this.errorStack = error.calls;
    const { variables } = this.global;
    const details = { errorInfo: error.info ?? error.message, errorCode: error.errorCode };
    for (const [name, value] of Object.entries(details)) {
      const variable = variables.obtain(name).target;
      if (!variable.elements) variable.write(name, undefined, value);
    }
    return new Outcome(error.message, error, this.frame.bodyStart?.line);
  }

  invalidCommand(name: string): TclError {
    const { namespace } = this.frame;
    const code = listOf(['TCL', 'LOOKUP', 'COMMAND', name]);
    return new TclError(`invalid command name "${name}"`, code).advise(() => {
      const start = name.startsWith('::') ? 0 : 2;
      const all = this.global.family().flatMap(({ commands }) => [...commands.values()]);
      const names = all.map(({ fullName }) => fullName.slice(start));
      const isFunction = name.startsWith('tcl::mathfunc::');
      if (!isFunction) return didYouMean(name, [...namespace.commands.keys(), ...names]);
      const functions = this.global.descend('tcl::mathfunc')?.commands.keys() ?? [];
      return didYouMean(name.slice('tcl::mathfunc::'.length), functions);
    });
  }

  /** The compiled form of some code, once it has run often enough in frames like this one. */
  private compiled(code: Script | Expression, use: Use): CompiledCode | undefined {
    if (this.stepper || !code.isCompilable) return undefined;
    if (code.compilation?.suits(this, use)) return code.compilation.run;
    if (code.runs++ < this.hotRuns * (code.compilation ? RECOMPILE_FACTOR : 1)) return undefined;
    code.runs = 0;
    code.compilation = compile(this, code, use);
    return code.compilation.run;
  }

  private handleUnknown(name: Value, args: Value[]): Value {
    const handler =
      this.frame.namespace.unknownHandler ?? this.global.unknownHandler ?? '::unknown';
    const words = toItems(handler);
    if (!this.findCommand(toText(words[0]))) throw this.invalidCommand(toText(name));
    return this.invoke([...words, name, ...args]);
  }
}
