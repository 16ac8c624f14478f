import type { TartanCommand } from '../../context';

export const hsItemCommands: readonly TartanCommand[] = [];
