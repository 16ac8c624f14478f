/** Runs the blocks and scripts of a tree, and decides what a fault does. */
import { describeFault, ExitRequest, ScriptError, Stopped, type SourceLocation } from '../errors';
import type { BoundCommand, PicHost, PicInterpreter, Script } from '../interpreter';
import { PIC_BUILTINS } from './builtins';
import { closedWords, runLine, withAlias } from './dispatch';
import { LineError, locate, PicError, RunawayError, Status } from './faults';
import { enclosedWords, loopError, rangeValues, testCondition } from './headers';
import { parsePic, type Block, type Statement } from './parser';
import { Session, type Code, type Runner } from './session';

/** Scripts and blocks that are running inside one another. */
const DEEPEST_NESTING = 500;

function linesOf(text: string): string[] {
  const lines = text.split('\n');
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

function locationOf({ file, firstLine }: Code, row: number): SourceLocation {
  return { file, line: firstLine + row };
}

class Interpreter implements PicInterpreter, Runner {
  private readonly session: Session;
  private depth = 0;
  private keepGoing = false;
  private result = '';

  constructor(private readonly host: PicHost) {
    this.session = new Session(host, PIC_BUILTINS, this);
  }

  define(command: BoundCommand): void {
    this.session.applicationCommands.set(command.info.name, command);
  }

  getVariable(name: string): readonly string[] | undefined {
    return this.session.variables.get(name);
  }

  setVariable(name: string, words: readonly string[]): void {
    this.session.variables.set(name, words);
  }

  run({ source, file, firstLine = 1, arguments: given, keepGoing = false }: Script): string {
    const { session, keepGoing: keptGoing } = this;
    const { variables, tasks } = session;
    const isOutermost = this.depth === 0;
    const ownsProcesses = isOutermost && given !== undefined;
    const code = { statements: parsePic(source, session.aliases).statements, file, firstLine };
    const scriptArguments = given ? [file, ...given] : variables.arguments;
    if (isOutermost) variables.arguments = scriptArguments;
    this.keepGoing = keepGoing;
    this.result = '';
    try {
      this.call(code, scriptArguments);
      this.finishTasks(ownsProcesses);
      return this.result;
    } catch (error) {
      if (error instanceof ExitRequest) this.finishTasks(true);
      else if (ownsProcesses || error instanceof Stopped) tasks.cancelAll();
      else if (isOutermost) tasks.cancelWaiting();
      throw error;
    } finally {
      this.keepGoing = keptGoing;
      session.jump = undefined;
    }
  }

  /** A console gets its prompt back while processes run; the end of a whole script waits for them. */
  private finishTasks(waitsForProcesses: boolean): void {
    const { tasks } = this.session;
    tasks.catchUp();
    if (waitsForProcesses) tasks.wait();
    else tasks.poll();
  }

  call(code: Code, scriptArguments: readonly string[]): void {
    const { session } = this;
    const { loopDepth, variables, location } = session;
    const callersArguments = variables.arguments;
    variables.arguments = scriptArguments;
    session.loopDepth = 0;
    try {
      this.runStatements(code.statements, code);
      if (session.jump === 'return') session.jump = undefined;
    } finally {
      variables.arguments = callersArguments;
      session.loopDepth = loopDepth;
      session.location = location;
    }
  }

  private runStatements(statements: readonly Statement[], code: Code): void {
    const { session } = this;
    if (this.depth >= DEEPEST_NESTING) throw new RunawayError(session.location);
    this.depth++;
    try {
      for (const statement of statements) {
        this.host.safePoint();
        const location = (session.location = locationOf(code, statement.line.row));
        try {
          this.runStatement(statement, code);
        } catch (error) {
          this.recover(locate(error, location));
        }
        if (session.jump) return;
      }
    } finally {
      this.depth--;
    }
  }

  recover(error: unknown): void {
    if (!(error instanceof ScriptError)) throw error;
    this.session.variables.status = error instanceof LineError ? error.status : Status.failure;
    if (!this.keepGoing || (error instanceof RunawayError && this.depth > 1)) throw error;
    this.host.write('stderr', `${describeFault(error.message, error.location)}\n`);
  }

  private runStatement(statement: Statement, code: Code): void {
    const { session, host } = this;
    const { fault, line } = statement;
    if (fault) throw new LineError(fault.message, locationOf(code, fault.row), fault.status);
    if (session.isTracing) host.write('stderr', `+ ${line.text.trim()}\n`);
    if (statement.kind !== 'simple') return this.runBlock(statement, code);
    const started = session.isTiming ? performance.now() : undefined;
    this.result = runLine(statement, session);
    if (started !== undefined && session.isTiming) {
      const seconds = ((performance.now() - started) / 1000).toFixed(3);
      host.write('stderr', `${seconds} s: ${line.text.trim()}\n`);
    }
  }

  private runBlock(block: Block, code: Code): void {
    const { session } = this;
    const { location } = session;
    const { template, words: written } = withAlias(block, session);
    // The description of a script is prose, in which `$1` is not to be replaced.
    const keepsText = block.kind === 'defscript' && !written.at(1)?.text.includes('$');
    const header = keepsText ? written : closedWords(session.variables.expand(template), session);
    const words = header.slice(1).map((word) => word.text);
    this.result = '';
    try {
      if (block.kind === 'defscript') this.defineScript(words, { ...code, statements: block.body });
      else if (block.kind !== 'if') this.runLoop(block, words, code);
      else if (testCondition(words)) this.runStatements(block.body, code);
      else if (block.otherwise) this.runStatements(block.otherwise.body, code);
    } catch (error) {
      throw locate(error, location, block.kind);
    }
  }

  private defineScript([name, ...description]: readonly string[], code: Code): void {
    if (!name) throw new PicError('the script needs a name', Status.malformedScript);
    this.session.scripts.set(name, { ...code, description: description.join(' ') });
  }

  private loopValues({ kind }: Block, source: readonly string[]): Iterable<string> {
    const { session } = this;
    if (kind === 'foreach') {
      const listed =
        source.length === 1 ? session.variables.require(source[0]) : enclosedWords(source);
      if (listed) return [...listed];
      throw loopError('should be "foreach variable ( word ... )" or "foreach variable vector"');
    }
    if (source.length !== 1) {
      throw loopError(`should be "${kind} variable ${kind === 'for' ? 'first:end:step' : 'file'}"`);
    }
    return kind === 'for' ? rangeValues(source[0]) : linesOf(session.readText(source[0]));
  }

  private runLoop(block: Block, [variable, ...source]: readonly string[], code: Code): void {
    const { session } = this;
    const values = this.loopValues(block, source);
    session.loopDepth++;
    try {
      for (const value of values) {
        this.host.safePoint();
        session.variables.set(variable, [value]);
        this.runStatements(block.body, code);
        if (session.jump) break;
      }
    } finally {
      session.loopDepth--;
    }
    if (session.jump === 'break' || (session.jump === 'breakall' && session.loopDepth === 0)) {
      session.jump = undefined;
    }
  }
}

export function createPicInterpreter(host: PicHost): PicInterpreter {
  return new Interpreter(host);
}
