import type { Command } from '../../command';
import { declarer, type Declare } from '../../declare';
import type { Session } from '../session';

export const Topic = {
  variables: 'Variables and arithmetic',
  control: 'Loops, conditions and scripts',
  inputOutput: 'Text and the system',
  background: 'Background commands',
  interpreter: 'The interpreter',
} as const;

export function builtinsOf(topic: string): Declare<Session> {
  return declarer('pic', topic);
}

/** The same command under another name. */
export function synonym(name: string, command: Command<Session>): Command<Session> {
  const example = command.example.replace(new RegExp(`^${command.name}\\b`, 'm'), name);
  return { ...command, name, summary: `Another name for \`${command.name}\`.`, example };
}
