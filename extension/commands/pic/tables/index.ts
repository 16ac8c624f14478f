import type { TartanCommand } from '../../context';
import { tableBookingCommands } from './booking';
import { densityCommands } from './density';
import { extractionCommands } from './extraction';
import { projectionCommands } from './projections';

export const picTableCommands: readonly TartanCommand[] = [
  ...tableBookingCommands,
  ...projectionCommands,
  ...densityCommands,
  ...extractionCommands,
];
