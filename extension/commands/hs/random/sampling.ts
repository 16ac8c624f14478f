/** Random points into items, and out of them. */
import { UserError } from '../../../../language/errors';
import { finite, integer, optional } from '../../../../language/parameters';
import { axisName } from '../../../compute/histograms/layout';
import { Ranlux } from '../../../compute/random/ranlux';
import { markAtRandom, sampleHistogram, uniformColumn } from '../../../compute/random/sampling';
import { appendRows } from '../../../compute/tables/appending';
import { rowsMarked } from '../../../compute/tables/ordering';
import { takeRows } from '../../../compute/tables/take-rows';
import type { Axis } from '../../../objects/axis';
import { requireAtMost } from '../../../objects/limits';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { MAX_LIST_LENGTH } from '../checked-numbers';
import { printBins, withHistogram } from '../examples';
import { histogramToRead } from '../histogram-parameters';
import { NEW_ITEM, requireFreeUid, type ItemNames } from '../new-item';
import { bookNtuple, madeFromTracks, ntuple } from '../ntuples/parameters';
import { fillFromColumns } from '../ntuples/projection-target';

const command = hsxCommands('Random numbers');

const LOWER_LIMIT = optional(finite('Where the points start; by default, where the axis does.'));
const UPPER_LIMIT = optional(finite('Where they end; by default, where the axis does.'));
const POINT_COUNT = integer('How many points to draw.', { min: 0, max: 2 ** 40 });

function rangeAlong(
  axis: Axis,
  along: number,
  [low = axis.low, high = axis.high]: readonly (number | undefined)[],
): [number, number] {
  if (low <= high && Number.isFinite(high - low)) return [low, high];
  throw new UserError(`the points cannot run from ${low} to ${high} along ${axisName(along)}`);
}

function namesOfRest(
  picked: ItemNames,
  { uid, title, category }: Partial<ItemNames>,
): ItemNames | undefined {
  if (uid === undefined) return undefined;
  if (title === undefined || category === undefined) {
    throw new UserError('uid2 must be followed by title2 and category2');
  }
  if (uid !== 0 && uid === picked.uid && category === picked.category) {
    throw new UserError('uid2: the two ntuples cannot have the same uid');
  }
  return { uid, title, category };
}

const uniformFill = command({
  name: 'hs::uniform_random_fill',
  summary: 'Adds uniform random points to a histogram, or rows between 0 and 1 to an ntuple.',
  details: 'The options apply to histograms only.',
  parameters: {
    id: itemById('What to fill.', { kinds: ['histogram', 'table'] }),
    num_points: POINT_COUNT,
  },
  options: {
    weight: optional(finite('The weight of each point; 1 by default.'), 1),
    xmin: LOWER_LIMIT,
    xmax: UPPER_LIMIT,
    ymin: LOWER_LIMIT,
    ymax: UPPER_LIMIT,
    zmin: LOWER_LIMIT,
    zmax: UPPER_LIMIT,
  },
  example: withHistogram(1, 'hs::uniform_random_fill $h 1000 -xmin 1 -weight 0.5', printBins(1)),
  run({ id: { object: target }, num_points, weight, xmin, xmax, ymin, ymax, zmin, zmax }, context) {
    const generator = context.state(Ranlux);
    if (target.kind === 'table') {
      const columns = target.columnNames.map((name) =>
        uniformColumn(generator, name, num_points, [0, 1]),
      );
      appendRows(target, columns, context);
      return;
    }
    const limits = [
      [xmin, xmax],
      [ymin, ymax],
      [zmin, zmax],
    ];
    const coordinates = target.axes
      .map((axis, along) => rangeAlong(axis, along, limits[along] ?? []))
      .map((range, along) => uniformColumn(generator, axisName(along), num_points, range));
    fillFromColumns(target, coordinates, weight, context);
  },
});

const histRandom = command({
  name: 'hs::hist_random',
  summary: 'Draws points with the distribution of a histogram, and gives their coordinates.',
  details:
    'The list is flat: x, y and z of one point, then of the next. Within a bin, points are uniform.',
  parameters: {
    id: histogramToRead('The histogram, without negative bins.'),
    num_points: POINT_COUNT,
  },
  example: withHistogram(2, 'puts [hs::hist_random $h 3]'),
  run({ id: histogram, num_points }, context) {
    requireAtMost(num_points * histogram.dimension, MAX_LIST_LENGTH, 'numbers in a list');
    return sampleHistogram(context.state(Ranlux), histogram, num_points, context);
  },
});

const pickRows = command({
  name: 'hs::pick_random_rows',
  summary: 'Makes an ntuple of rows picked at random from another, and gives its id.',
  details:
    'No row is picked twice, and the rows keep their order. With a second uid, title and category, the other rows make an ntuple too, and both ids are given.',
  parameters: {
    id: ntuple(),
    npick: integer('How many rows to pick.', { min: 0 }),
    ...NEW_ITEM,
    uid2: optional(NEW_ITEM.uid),
    title2: optional(NEW_ITEM.title),
    category2: optional(NEW_ITEM.category),
  },
  example: madeFromTracks('hs::pick_random_rows $tracks 2 2 Picked Demo'),
  run({ id: { object: table }, npick, uid2, title2, category2, ...picked }, context) {
    if (npick > table.rowCount) {
      throw new UserError(`npick: the ntuple has only ${table.rowCount} rows`);
    }
    const rest = namesOfRest(picked, { uid: uid2, title: title2, category: category2 });
    const parts = rest ? [picked, rest] : [picked];
    for (const names of parts) requireFreeUid(context, names);
    const marks = markAtRandom(context.state(Ranlux), table.rowCount, npick, context);
    const ids = parts
      .map((names) =>
        takeRows(table.snapshot(), rowsMarked(marks, Number(names === picked)), context),
      )
      .map((columns, at) => bookNtuple(context, parts[at], columns));
    return rest ? ids : ids[0];
  },
});

export const samplingCommands = [uniformFill, histRandom, pickRows];
