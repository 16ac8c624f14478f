import { EventLoop } from '../runtime/event-loop';
import type { Runtime } from '../runtime/runtime';
import type { VariableTrace } from '../runtime/variable';
import { choose, findChoice } from '../values/choices';
import { asNumeric, joinArguments } from '../values/convert';
import { listOf } from '../values/list';
import { isInteger } from '../values/numbers';
import { TclError, WrongArguments } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Declaration } from './builtin';

function cancel({ scheduled }: EventLoop, args: readonly Value[]): Value {
  if (args.length === 0) throw new WrongArguments('after cancel id|command');
  const text = toText(joinArguments(args));
  const [id] = [...scheduled].findLast(([, { script }]) => toText(script) === text) ?? [text];
  scheduled.delete(id);
  return '';
}

function describeScheduled({ scheduled }: EventLoop, args: readonly Value[]): Value {
  if (args.length === 0) return listOf([...scheduled.keys()].reverse());
  if (args.length > 1) throw new WrongArguments('after info ?id?');
  const entry = scheduled.get(toText(args[0]));
  if (entry) return listOf([entry.script, entry.time === undefined ? 'idle' : 'timer']);
  throw new TclError(
    `event "${toText(args[0])}" doesn't exist`,
    listOf(['TCL', 'LOOKUP', 'EVENT', args[0]]),
  );
}

function after(tcl: Runtime, [first, ...args]: Value[]): Value {
  const loop = tcl.state(EventLoop);
  const delay = asNumeric(first);
  if (isInteger(delay)) {
    if (args.length > 0) return loop.schedule(joinArguments(args), Number(delay));
    tcl.host.sleep(Math.max(0, Number(delay)));
    return '';
  }
  switch (findChoice(toText(first), ['cancel', 'idle', 'info'])) {
    case 'cancel':
      return cancel(loop, args);
    case 'info':
      return describeScheduled(loop, args);
    case 'idle':
      if (args.length === 0) throw new WrongArguments('after idle script ?script ...?');
      return loop.schedule(joinArguments(args));
    default:
      throw new TclError(
        `bad argument "${toText(first)}": must be cancel, idle, info, or an integer`,
        'TCL LOOKUP INDEX argument',
      );
  }
}

function waitForVariable(tcl: Runtime, name: string): void {
  const loop = tcl.state(EventLoop);
  const variable = tcl.globalFrame.obtainTarget(name, 'trace');
  let isDone = false;
  const trace: VariableTrace = { operations: ['write', 'unset'], run: () => (isDone = true) };
  variable.traces = [trace, ...variable.traces];
  try {
    while (!isDone) {
      if (loop.runReady() || loop.wait()) continue;
      throw new TclError(
        `can't wait for variable "${name}": would wait forever`,
        'TCL EVENT NO_SOURCES',
      );
    }
  } finally {
    variable.traces = variable.traces.filter((each) => each !== trace);
  }
}

export const EVENT_COMMANDS: readonly Declaration[] = [
  {
    usage: 'after option ?arg ...?',
    summary:
      'Waits some milliseconds, or has a script run after them; also `idle`, `cancel` and `info`.',
    example: 'after 10 {set done 1}; vwait done',
    run: after,
  },
  {
    usage: 'update ?idletasks?',
    summary: 'Runs the scripts of `after` and `fileevent` that are ready.',
    example: 'after idle {puts now}; update',
    run: (tcl, [option]) => {
      const loop = tcl.state(EventLoop);
      if (option !== undefined) choose(option, ['idletasks']);
      while (option === undefined ? loop.runReady() : loop.runIdle()) tcl.host.safePoint();
      return '';
    },
  },
  {
    usage: 'vwait name',
    summary: 'Runs waiting scripts until one of them sets a global variable.',
    example: 'after 10 {set done 1}; vwait done',
    roles: { name: 'variable' },
    run: (tcl, [name]) => {
      waitForVariable(tcl, toText(name));
      return '';
    },
  },
];
