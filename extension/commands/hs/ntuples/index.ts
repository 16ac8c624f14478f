import type { TartanCommand } from '../../context';
import { accessCommands } from './access';
import { cProject } from './c-project';

export const hsNtupleCommands: readonly TartanCommand[] = [...accessCommands, cProject];
