import type { TartanCommand } from '../../context';

export const hsHistogramCommands: readonly TartanCommand[] = [];
