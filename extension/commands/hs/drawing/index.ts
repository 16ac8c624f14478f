import type { TartanCommand } from '../../context';

export const hsDrawingCommands: readonly TartanCommand[] = [];
