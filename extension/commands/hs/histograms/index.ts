import type { TartanCommand } from '../../context';
import { arithmeticCommands } from './arithmetic';
import { blockFillingCommands } from './block-filling';
import { bookingCommands } from './booking';
import { calcCommands } from './calc';
import { contentStatisticsCommands } from './content-statistics';
import { errorCommands } from './errors';
import { fillingCommands } from './filling';
import { fourierCommands } from './fourier';
import { geometryCommands } from './geometry';
import { linearFitCommands } from './linear-fits';
import { momentCommands } from './moments';
import { overflowCommands } from './overflows';
import { percentileCommands } from './percentiles';
import { projectionCommands } from './projections';
import { readingCommands } from './reading';
import { reshapingCommands } from './reshaping';
import { settingCommands } from './setting';
import { sliceCommands } from './slices';

export const hsHistogramCommands: readonly TartanCommand[] = [
  ...bookingCommands,
  ...fillingCommands,
  ...blockFillingCommands,
  ...settingCommands,
  ...geometryCommands,
  ...readingCommands,
  ...overflowCommands,
  ...errorCommands,
  ...momentCommands,
  ...percentileCommands,
  ...contentStatisticsCommands,
  ...linearFitCommands,
  ...sliceCommands,
  ...projectionCommands,
  ...reshapingCommands,
  ...arithmeticCommands,
  ...calcCommands,
  ...fourierCommands,
];
