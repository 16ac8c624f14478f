import { UserError } from '../../../../language/errors';
import { choice, listOf } from '../../../../language/parameters';
import { Group } from '../../../objects/group';
import { requireAtMost } from '../../../objects/limits';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { withHistogram } from '../examples';
import { bookItem, NEW_ITEM } from '../new-item';

const command = hsxCommands('Finding and naming items');

/** As many as a Histo-Scope viewer, which may be given the file, can show. */
const MAX_MEMBERS = 81;

const LAYOUTS = { MULTIPLOT: 'multiplot', OVERLAY: 'overlay', INDIVIDUAL: 'individual' } as const;
const ERROR_BARS = {
  NO_ERROR_BARS: 'none',
  DATA_ERROR_BARS: 'stored',
  GAUSSIAN_ERROR_BARS: 'gaussian',
} as const;

function namesIn<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}

const createGroup = command({
  name: 'hs::create_group',
  summary: 'Makes a group, an item that stands for several others shown together; gives its id.',
  example: withHistogram(
    1,
    'set other [hs::copy_hist $h 2 Other Demo]',
    'hs::create_group 3 Both Demo OVERLAY [list $h $other] {GAUSSIAN_ERROR_BARS NO_ERROR_BARS}',
  ),
  parameters: {
    ...NEW_ITEM,
    groupType: choice(
      'Side by side, on one set of axes, or in separate windows.',
      namesIn(LAYOUTS),
    ),
    list_of_ids: listOf(itemById(`The members, ${MAX_MEMBERS} at most.`)),
    list_of_error_types: listOf(
      choice(`For each member, one of ${namesIn(ERROR_BARS).join(', ')}.`, namesIn(ERROR_BARS)),
    ),
  },
  run({ groupType, list_of_ids: items, list_of_error_types: errorTypes, ...names }, context) {
    if (items.length === 0) throw new UserError('list_of_ids: a group needs a member');
    requireAtMost(items.length, MAX_MEMBERS, 'members');
    if (errorTypes.length !== items.length) {
      throw new UserError(
        `list_of_error_types: expected ${items.length}, one a member, but got ${errorTypes.length}`,
      );
    }
    const members = items.map(({ object }, at) => ({
      object,
      errorBars: ERROR_BARS[errorTypes[at]],
    }));
    return bookItem(context, names, new Group(LAYOUTS[groupType], members));
  },
});

export const groupCommands = [createGroup];
