import type { TartanCommand } from '../../context';

export const picObjectCommands: readonly TartanCommand[] = [];
