/** Finds out which calls go to built-ins, and notes that the compiled code depends on it. */
import { arityOf, type Builtin } from '../builtins/builtin';
import type { Command } from '../runtime/command';
import type { Operand } from '../runtime/program';
import { toText } from '../values/value';
import type { Emitter } from './emitter';

interface BuiltinCall {
  /** Such as `set` or `string length`. */
  readonly name: string;
  readonly declaration: Builtin;
  readonly command: Command;
  /** How many of the call's arguments chose subcommands. */
  readonly depth: number;
}

function resolve(
  out: Emitter,
  start: Command | undefined,
  args: readonly (Operand | undefined)[],
): BuiltinCall | undefined {
  let command = start;
  for (let depth = 0; command && command.traces.length === 0; depth++) {
    const { builtin, ensemble } = command.implementation;
    if (builtin) return { ...builtin, command, depth };
    const word = args.at(depth);
    if (!ensemble || ensemble.parameters.length > 0 || word?.kind !== 'constant') break;
    const target = ensemble.target(out.tcl, toText(word.value));
    command = target?.words.length === 1 ? target.command : undefined;
  }
  return undefined;
}

/** The built-in that a call reaches, if it has a number of arguments that suits it. */
export function findBuiltin(
  out: Emitter,
  name: string,
  args: readonly (Operand | undefined)[],
): BuiltinCall | undefined {
  const { namespace } = out.tcl.frame;
  const find = (): BuiltinCall | undefined => resolve(out, namespace.findCommand(name), args);
  const found = find();
  if (!found) return undefined;
  const [fewest, most] = arityOf(found.declaration);
  const count = args.length - found.depth;
  if (count < fewest || count > most) return undefined;
  out.assumptions.push(() => find()?.command === found.command);
  return found;
}
