/** The fit handles of a session, and the Tcl commands that stand for them. */
import type { Command, CommandInfo } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { optional, repeated, text } from '../../../../language/parameters';
import type { CommandContext } from '../../context';
import { DRAWING } from './drawing';
import { functionOperation } from './function-operations';
import { Handle } from './handle';
import { dispatch, operation, plainOperationsOn, TOPIC } from './operation';
import { parameterOperation } from './parameter-operations';
import { PROPERTY_OPERATIONS } from './properties';
import { RUNNING } from './running';
import { subsetOperation } from './subset-operations';

/** The command that Tcl calls when a handle is renamed or deleted. */
const WATCHER = '::fit::watch_handle';
/** Errors begin with the name under which a command was made, and `fit::fit_3` would say nothing. */
const HANDLE_LABEL = 'hs::fit handle';

function commandInfo(name: string, summary: string): CommandInfo {
  const parameters = {
    words: repeated(text('An operation, as listed by hs::fit_manual, and what it needs.')),
  };
  return {
    name: name.replace(/^::/, ''),
    language: 'hsx',
    topic: TOPIC,
    summary,
    example: name,
    parameters,
  };
}

export class Handles {
  /** Each with the script that made it. */
  private readonly live = new Map<Handle, string | undefined>();
  private lastId = 0;

  constructor(private readonly session: CommandContext) {
    session.tcl.define({
      info: commandInfo(WATCHER, 'Follows the renaming of fit handles.'),
      invoke: (words) => this.renamed(words.at(0)?.integer(), words.at(2)?.text()),
    });
    // So that a script can run twice, its earlier handles give up their names and functions.
    session.windows.onBeginRun((script) => {
      for (const [handle, maker] of this.live) if (maker === script) this.discard(handle);
    });
  }

  /** `fill` must not fail once it has added a function. Gives the name of the command. */
  create(wantedName: string | undefined, fill: (handle: Handle) => void): string {
    const { session } = this;
    if (wantedName === '') throw new UserError('the name of a handle cannot be empty');
    if (wantedName && this.isTaken(wantedName)) {
      throw new UserError(`the command "${wantedName}" exists already`);
    }
    do this.lastId++;
    while (this.isTaken(`fit::fit_${this.lastId}`));
    const handle = new Handle(this.lastId, session);
    fill(handle);
    handle.name = wantedName ?? `::fit::fit_${handle.id}`;
    this.live.set(handle, session.windows.runningScript);
    session.tcl.define({
      info: commandInfo(HANDLE_LABEL, 'The handle of a fit.'),
      invoke: (words) =>
        words.length === 0 ? handle.name : dispatch(OPERATIONS, words, handle, handle.name),
    });
    session.tcl.call(['::rename', qualified(HANDLE_LABEL), qualified(handle.name)]);
    const watcher = [WATCHER, String(handle.id)];
    session.tcl.call([
      '::trace',
      'add',
      'command',
      qualified(handle.name),
      'rename delete',
      watcher,
    ]);
    return handle.name;
  }

  delete(handle: Handle): void {
    const scripts = handle.callbacks.destruct;
    // A callback may delete the handle in its turn.
    handle.callbacks.destruct = [];
    try {
      handle.callBack('destruct', scripts);
    } finally {
      this.discard(handle);
    }
  }

  private discard(handle: Handle): void {
    if (!this.live.delete(handle)) return;
    for (const tag of [...handle.functions.keys()]) handle.removeFunction(tag);
    this.session.tcl.undefine(qualified(handle.name));
  }

  private renamed(id: number | undefined, newName = ''): undefined {
    const handle = [...this.live.keys()].find((each) => each.id === id);
    if (handle && newName !== '') handle.name = newName;
    else if (handle) this.delete(handle);
  }

  private isTaken(name: string): boolean {
    return (
      this.session.tcl.call(['::namespace', 'which', '-command', qualified(name)]).text() !== ''
    );
  }
}

function qualified(name: string): string {
  return name.startsWith('::') ? name : `::${name}`;
}

const copy = operation({
  name: 'copy',
  summary: 'Gives the handle of a copy of the fit, without its callbacks.',
  example: '$f copy',
  parameters: { name: optional(text('The name of the new handle.')) },
  run: ({ name }, original) =>
    original.session.state(Handles).create(name, (handle) => handle.copyFrom(original)),
});

export const OPERATIONS: readonly Command<Handle>[] = [
  ...RUNNING,
  ...DRAWING,
  parameterOperation,
  functionOperation,
  subsetOperation,
  ...PROPERTY_OPERATIONS,
  copy,
  plainOperationsOn<Handle>('$f')('delete', 'Removes the fit and its handle.', (handle) =>
    handle.session.state(Handles).delete(handle),
  ),
];
