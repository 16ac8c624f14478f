/** Runs the scripts of `trace add execution` around a command, and around the steps inside it. */
import { listOf } from '../values/list';
import type { Value } from '../values/value';
import type { Command, CommandTrace, Handler } from './command';
import { Outcome } from './completion';
import type { Runtime } from './runtime';

/** The traces whose scripts are running, which must not set themselves off. */
const running = new WeakSet<CommandTrace>();

function fire(
  tcl: Runtime,
  traces: readonly CommandTrace[],
  operation: string,
  args: readonly Value[],
): void {
  const { stepper } = tcl;
  for (const trace of traces) {
    if (!trace.operations.includes(operation) || running.has(trace)) continue;
    running.add(trace);
    tcl.stepper = undefined;
    try {
      tcl.callBack(trace.script, [...args, operation]);
    } finally {
      tcl.stepper = stepper;
      running.delete(trace);
    }
  }
}

function runTraced(
  tcl: Runtime,
  { traces }: Command,
  suffix: '' | 'step',
  words: Value[],
  work: () => Value,
): Value {
  const text = listOf([...words]);
  fire(tcl, traces, `enter${suffix}`, [text]);
  let outcome: Outcome;
  try {
    outcome = new Outcome(work());
  } catch (thrown) {
    outcome = tcl.outcomeOf(thrown);
  }
  fire(tcl, traces.toReversed(), `leave${suffix}`, [text, outcome.code, outcome.value]);
  return outcome.resume();
}

function followingSteps(tcl: Runtime, command: Command, work: () => Value): Value {
  const outer = tcl.stepper;
  const hasSteps = command.traces.some(({ operations }) =>
    operations.some((each) => each.endsWith('step')),
  );
  if (hasSteps && !outer) {
    tcl.stepper = (words) => runTraced(tcl, command, 'step', words, () => tcl.invoke(words));
  }
  try {
    return work();
  } finally {
    tcl.stepper = outer;
  }
}

/** The handler that a command needs, given the traces that it has now. */
export function tracedHandler(command: Command): Handler {
  const { run } = command.implementation;
  if (!command.traces.some(({ kind }) => kind === 'execution')) return run;
  return (tcl, args, name) =>
    runTraced(tcl, command, '', [name, ...args], () =>
      followingSteps(tcl, command, () => run(tcl, args, name)),
    );
}
