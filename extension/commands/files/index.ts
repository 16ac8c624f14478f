import type { TartanCommand } from '../context';

export const fileCommands: readonly TartanCommand[] = [];
