import { boolean, optional } from '../../../../language/parameters';
import type { Display } from '../../../displays/description';

/** One plot of an overlay. */
export interface Member {
  /** Adding a member with the key of an earlier one restyles that one. */
  readonly key: string;
  readonly display: Display;
  readonly isOwned: boolean;
  /** Whether it shows a copy of its item, and so outlives the item. */
  readonly isCopy: boolean;
}

export const OWNER_OPTION = {
  owner: optional(boolean('Whether the item is deleted once no overlay holds it.'), false),
};
