import { UserError } from '../../../../language/errors';
import { boolean, choice, orEmpty } from '../../../../language/parameters';
import type { IntegerResult } from '../../../../language/word';
import {
  project,
  PROJECTION_TYPES,
  type ProjectionType,
} from '../../../compute/histograms/projection';
import { errorsToChange } from '../../../compute/histograms/stored-errors';
import type { Histogram } from '../../../objects/histogram';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { printBins, withHistogram } from '../examples';
import { axisChoice, histogramToRead } from '../histogram-parameters';
import { bookItem, NEW_ITEM, requireFreeUid, type ItemNames } from '../new-item';

const command = hsxCommands('Slices, projections and parts of histograms');

const METHOD = {
  proj_type: choice('What to compute for each new bin.', PROJECTION_TYPES),
  suppress_zero: boolean('Whether to leave out bins that hold 0.'),
};

const DETAILS =
  'The types sum, mean, stdev, min, max, median and range describe the contents behind each new bin; range is 0.7413 times their interquartile range. The types that start with dist describe the coordinate that is removed, with the contents as weights. A mean stores the matching stdev as its error, a median the matching range, and every other type errors of 0.';

interface Request extends ItemNames {
  readonly id: Histogram;
  readonly proj_type: ProjectionType;
  readonly suppress_zero: boolean;
}

function bookProjection(request: Request, onto: number[], context: CommandContext): IntegerResult {
  const { id: source, proj_type: type, suppress_zero: withoutZeros } = request;
  requireFreeUid(context, request);
  const projection = project(source, { onto, type, withoutZeros }, context);
  // Scripts go on to read, scale or join the errors of a projection, whatever its type.
  errorsToChange(projection, 'positive');
  return bookItem(context, request, projection);
}

const projectPlane = command({
  name: 'hs::project_2d_histogram',
  summary: 'Reduces each row or column of a 2-D histogram to one number; gives the new id.',
  details: DETAILS,
  example: withHistogram(2, printBins(1, '[hs::project_2d_histogram 2 Columns Demo $h x sum 0]')),
  parameters: {
    ...NEW_ITEM,
    id: histogramToRead('The histogram.', 2),
    axis: axisChoice('The axis that remains.', 2),
    ...METHOD,
  },
  run: (values, context) => bookProjection(values, [values.axis], context),
});

const projectCube = command({
  name: 'hs::project_3d_histogram',
  summary: 'Projects a 3-D histogram onto a plane or an axis; gives the new id.',
  details: `${DETAILS} The dist types need a plane.`,
  example: withHistogram(3, printBins(2, '[hs::project_3d_histogram 2 Side Demo $h x z max 0]')),
  parameters: {
    ...NEW_ITEM,
    id: histogramToRead('The histogram.', 3),
    axis1: orEmpty(axisChoice('An axis that remains, or "".')),
    axis2: orEmpty(axisChoice('Another that remains, or "". Their order does not matter.')),
    ...METHOD,
  },
  run(values, context) {
    const onto = [values.axis1, values.axis2].filter((along) => along !== undefined);
    if (onto.length === 0) throw new UserError('at least one axis must remain');
    return bookProjection(values, onto, context);
  },
});

export const projectionCommands = [projectPlane, projectCube];
