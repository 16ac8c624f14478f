/** A keyword of a FITS header, or an entry of the information that another format attaches. */
export interface HeaderEntry {
  readonly key: string;
  /** Absent for commentary. */
  readonly value?: string | number | bigint | boolean;
  readonly comment?: string;
}

/** What every stored object has. */
export abstract class DataObject {
  abstract readonly kind: string;
  header: readonly HeaderEntry[] = [];
  /** Grows with every change, so that plots and the tree can tell when they are out of date. */
  revision = 0;

  /** Call this after writing to an object's arrays or fields directly. */
  changed(): void {
    this.revision++;
  }

  headerValue(key: string): HeaderEntry['value'] {
    return this.header.find((entry) => entry.key === key)?.value;
  }
}

/** A part of a file that holds no data we can use, such as an empty FITS HDU. Its header is kept. */
export class OpaqueObject extends DataObject {
  readonly kind = 'opaque';

  constructor(readonly description: string) {
    super();
  }
}
