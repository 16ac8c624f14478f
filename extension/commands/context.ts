import type { Command } from '../../language/command';
import type { PicInterpreter, ScriptHost, TclInterpreter } from '../../language/interpreter';
import type { Monitor } from '../compute/monitor';
import type { Windows } from '../displays/windows';
import type { Store } from '../objects/store';

/** All that a command may touch. */
export interface CommandContext extends ScriptHost, Monitor {
  readonly store: Store;
  readonly windows: Windows;
  readonly tcl: TclInterpreter;
  readonly pic: PicInterpreter;
  /** Items with a smaller id are older than the script that is running. */
  readonly firstIdOfRun: number;
  /** Writes one line of the script's own output. */
  print(line: string): void;
  /** The absolute form of a path on disk. */
  resolveFile(path: string): string;
  /** A number in [0, 1) from the session's seeded generator. */
  random(): number;
  /** The session's one instance of a class, made on first use: state that a few commands share. */
  state<State>(StateClass: new (context: CommandContext) => State): State;
}

export type TartanCommand = Command<CommandContext>;
