/** What the table and header views and the extension say to each other. Values travel as text. */

export interface ColumnHeading {
  readonly name: string;
  /** Its type and unit. */
  readonly detail: string;
  readonly alignment: 'left' | 'right';
}

export interface TableShape {
  readonly rowCount: number;
  readonly columns: readonly ColumnHeading[];
}

export interface CellRange {
  readonly firstRow: number;
  readonly rows: number;
  readonly firstColumn: number;
  readonly columns: number;
}

/** By column, then by row. `null` is a missing value. A range is cut at the table's edges. */
export type Cells = readonly (readonly (string | null)[])[];

export type Statistics = readonly (readonly [label: string, value: string])[];

/** Something that was asked for, or else why it cannot be had. */
export type Reply<Value> = { readonly value: Value } | { readonly fault: string };

export type ToTablePanel =
  /** Sent again whenever the object changes. */
  | { readonly type: 'shape'; readonly reply: Reply<TableShape> }
  | { readonly type: 'cells'; readonly reply: Reply<Cells> }
  | { readonly type: 'statistics'; readonly column: number; readonly reply: Reply<Statistics> };

export type FromTablePanel =
  | { readonly type: 'ready' }
  /** The panel asks for one range at a time. */
  | { readonly type: 'cells'; readonly range: CellRange }
  | { readonly type: 'statistics'; readonly column: number }
  | { readonly type: 'histogram'; readonly name: string };

export type HeaderLine = readonly [key: string, value: string, comment: string];

export interface ToHeaderPanel {
  readonly type: 'header';
  readonly reply: Reply<readonly HeaderLine[]>;
}
