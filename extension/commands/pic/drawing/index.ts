import type { TartanCommand } from '../../context';

export const picDrawingCommands: readonly TartanCommand[] = [];
