/** `history`: a numbered list of commands that a script keeps. */
import type { Runtime } from '../runtime/runtime';
import { asNumeric, toSmallInteger } from '../values/convert';
import { globMatch } from '../values/glob-match';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { BuiltinEnsemble, Declaration } from './builtin';

const DEFAULT_KEPT = 20;
const NUMBER_WIDTH = 6;

class History {
  readonly events = new Map<number, string>();
  newest = 0;
  kept = DEFAULT_KEPT;

  add(command: string): void {
    if (command.trim() !== '') this.events.set(++this.newest, command);
    this.prune();
  }

  prune(): void {
    for (const id of this.events.keys()) if (id <= this.newest - this.kept) this.events.delete(id);
  }

  /** An event is named by its number, by how far back it lies, or by its text. */
  find(event: Value): [id: number, command: string] {
    const [text, number] = [toText(event), asNumeric(event)];
    const entries = [...this.events];
    if (typeof number !== 'number') {
      const found = entries
        .slice(0, -1)
        .findLast(([, command]) => command.startsWith(text) || globMatch(text, command));
      if (found) return found;
      throw new TclError(`no event matches "${text}"`);
    }
    const id = number > 0 ? number : this.newest + number;
    const found = entries.find(([each]) => each === id);
    if (found) return found;
    // The spelling is that of Tcl's message.
    const cause = id > this.newest ? "hasn't occured yet" : 'is too far in the past';
    throw new TclError(`event "${text}" ${cause}`);
  }
}

function describeEvents(tcl: Runtime, [count]: Value[]): Value {
  const { events, newest, kept } = tcl.state(History);
  const oldest = newest - toSmallInteger(count ?? kept);
  return [...events]
    .filter(([id]) => id > oldest)
    .map(([id, command]) => {
      const shown = command.trimEnd().replaceAll('\n', '\n\t');
      return `${String(id).padStart(NUMBER_WIDTH)}  ${shown}`;
    })
    .join('\n');
}

const ACTIONS: BuiltinEnsemble = {
  usage: 'tcl::history subcommand ?arg ...?',
  summary: 'Does the work of `history`.',
  example: 'history add {set bins 50}; history info',
  subcommands: [
    {
      usage: 'add command ?exec?',
      summary: 'Records a command, and with `exec` also runs it.',
      example: 'history add {set bins 50} exec',
      run: (tcl, [command, mode]) => {
        if (mode !== undefined && !'exec'.startsWith(toText(mode))) {
          throw new TclError(`bad argument "${toText(mode)}": should be "exec"`);
        }
        tcl.state(History).add(toText(command));
        return mode === undefined ? '' : tcl.inFrame(tcl.globalFrame, () => tcl.evaluate(command));
      },
    },
    {
      usage: 'change newValue ?event?',
      summary: 'Replaces a recorded command, by default the newest.',
      example: 'history add {set bins 50}; history change {set bins 60}',
      run: (tcl, [command, event = 0]) => {
        const history = tcl.state(History);
        history.events.set(history.find(event)[0], toText(command));
        return command;
      },
    },
    {
      usage: 'clear',
      summary: 'Empties the list and numbers it from 1 again.',
      example: 'history clear',
      run: (tcl) => {
        const history = tcl.state(History);
        history.events.clear();
        history.newest = 0;
        return '';
      },
    },
    {
      usage: 'event ?event?',
      summary: 'Gives a recorded command, by default the one before the newest.',
      example: 'history add {set bins 50}; history event 1',
      run: (tcl, [event = -1]) => tcl.state(History).find(event)[1].trimEnd(),
    },
    {
      usage: 'info ?count?',
      summary: 'Gives the newest commands with their numbers, one on each line.',
      example: 'history info 5',
      run: describeEvents,
    },
    {
      usage: 'keep ?count?',
      summary: 'Gives or sets how many commands are kept.',
      example: 'history keep 100',
      run: (tcl, [given]) => {
        const history = tcl.state(History);
        const count = toSmallInteger(given ?? history.kept);
        if (count < 0) throw new TclError(`illegal keep count "${count}"`);
        history.kept = count;
        history.prune();
        return count;
      },
    },
    {
      usage: 'nextid',
      summary: 'Gives the number that the next command will get.',
      example: 'history nextid',
      run: (tcl) => tcl.state(History).newest + 1,
    },
    {
      usage: 'redo ?event?',
      summary: 'Runs an earlier command again, and records it in place of the newest.',
      example: 'history add {set bins 50}; history add {history redo} exec',
      run: (tcl, [event = -1]) => {
        const history = tcl.state(History);
        const [id, command] = history.find(event);
        if (id === history.newest) throw new TclError('cannot redo the current event');
        history.events.set(history.newest, command);
        return tcl.inFrame(tcl.globalFrame, () => tcl.evaluate(command));
      },
    },
  ],
};

export const HISTORY_COMMANDS: readonly Declaration[] = [
  ACTIONS,
  {
    usage: 'history ?subcommand? ?arg ...?',
    summary:
      'Shows a numbered list of commands, or works on it: add, change, clear, event, info, keep, nextid, redo.',
    example: 'history add {set bins 50}; history',
    run: (tcl, args) => tcl.invoke(['::tcl::history', ...(args.length > 0 ? args : ['info'])]),
  },
];
