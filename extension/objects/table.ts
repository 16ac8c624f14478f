import { UserError } from '../../language/errors';
import { didYouMean } from '../../language/suggest';
import type { Cell, Column, ColumnInfo } from './column';
import { DataObject } from './data-object';
import { MemoryColumn } from './memory-column';

/** Named columns of equal length: an ntuple. */
export class Table extends DataObject {
  readonly kind = 'table';
  private current: readonly Column[] = [];
  /** The table's own growing copies. Columns that it was given may be shared, so never grow. */
  private growing?: readonly MemoryColumn[];

  constructor(columns: readonly Column[]) {
    super();
    this.setColumns(columns);
  }

  static empty(columns: readonly ColumnInfo[]): Table {
    return new Table(columns.map((info) => new MemoryColumn(info)));
  }

  /** These may grow with the table. To keep them or put them in another table, use `snapshot`. */
  get columns(): readonly Column[] {
    return this.current;
  }

  get rowCount(): number {
    return this.current[0]?.rowCount ?? 0;
  }

  get columnNames(): string[] {
    return this.current.map(({ info }) => info.name);
  }

  findColumn(name: string): Column | undefined {
    return this.current.find(({ info }) => info.name === name);
  }

  column(name: string): Column {
    const found = this.findColumn(name);
    if (found) return found;
    throw new UserError(`no column "${name}"${didYouMean(name, this.columnNames)}`);
  }

  /** Columns that stay as they are now, whatever happens to the table. No cell is copied. */
  snapshot(): readonly Column[] {
    this.growing = undefined;
    return this.current;
  }

  setColumns(columns: readonly Column[]): void {
    const uneven = columns.find(({ rowCount }) => rowCount !== columns[0].rowCount);
    if (uneven) {
      const { info, rowCount } = uneven;
      throw new UserError(`column "${info.name}" has ${rowCount} rows, not ${columns[0].rowCount}`);
    }
    this.current = columns;
    this.growing = undefined;
    this.changed();
  }

  /** The cells must suit their columns: callers check them first, so that no row is half added. */
  appendRow(cells: ArrayLike<Cell>): void {
    this.growing ??= this.current.map((column) => MemoryColumn.copyOf(column));
    this.current = this.growing;
    for (let index = 0; index < this.growing.length; index++) {
      this.growing[index].append(cells[index]);
    }
    this.changed();
  }

  reset(): void {
    this.setColumns(this.current.map(({ info }) => new MemoryColumn(info)));
  }

  clone(): Table {
    const copy = new Table(this.snapshot());
    copy.header = this.header;
    return copy;
  }
}
