/** The small objects through which a running job and its viewer talk. */
import { DataObject } from './data-object';

/** A value that the viewer sets and the job reads. */
export class Control extends DataObject {
  readonly kind = 'control';
  value: number;

  constructor(
    readonly min: number,
    readonly max: number,
    readonly defaultValue: number,
  ) {
    super();
    this.value = defaultValue;
  }
}

/** A value that the job sets and the viewer shows. It may lie outside the range. */
export class Indicator extends DataObject {
  readonly kind = 'indicator';
  /** Absent until it has been set. */
  value?: number;

  constructor(
    readonly min: number,
    readonly max: number,
  ) {
    super();
  }
}

/** A button that the viewer presses and the job checks. */
export class Trigger extends DataObject {
  readonly kind = 'trigger';
  pendingPresses = 0;
}
