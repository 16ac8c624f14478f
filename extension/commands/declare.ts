import { declarer, type Declare } from '../../language/declare';
import type { CommandContext } from './context';

/** Gives the function that declares the `.hsx` commands of one topic of the reference. */
export function hsxCommands(topic: string): Declare<CommandContext> {
  return declarer('hsx', topic);
}

/** Gives the function that declares the `.pic` commands of one topic of the reference. */
export function picCommands(topic: string): Declare<CommandContext> {
  return declarer('pic', topic);
}
