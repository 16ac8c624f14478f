import type { TartanCommand } from '../../context';

export const hsNtupleCommands: readonly TartanCommand[] = [];
