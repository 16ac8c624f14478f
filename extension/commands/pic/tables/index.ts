import type { TartanCommand } from '../../context';

export const picTableCommands: readonly TartanCommand[] = [];
