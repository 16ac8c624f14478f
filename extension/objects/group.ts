import { DataObject } from './data-object';

export type GroupLayout = 'individual' | 'multiplot' | 'overlay';

export interface GroupMember {
  /** The object itself rather than an id, so that a group survives saving and loading. */
  readonly object: DataObject;
  readonly errorBars: 'none' | 'stored' | 'gaussian';
}

/** Objects that are shown together. */
export class Group extends DataObject {
  readonly kind = 'group';

  constructor(
    readonly layout: GroupLayout,
    public members: readonly GroupMember[],
  ) {
    super();
  }
}
