import type {
  CellRange,
  FromTablePanel,
  Reply,
  TableShape,
  ToTablePanel,
} from '../../data/messages';
import { createButton, createTextField } from '../controls';
import { CellCache } from './cell-cache';
import { counted, element } from './elements';
import { Grid } from './grid';
import { StatisticsPane } from './statistics-pane';

const NO_TABLE: TableShape = { rowCount: 0, columns: [] };

export class TablePanel {
  private readonly size = element('span', { id: 'size', className: 'detail' });
  private readonly fault = element('p', { id: 'fault', className: 'fault', role: 'alert' });
  private readonly readOut = element('div', { id: 'read-out' });
  private readonly rowField = createTextField(
    { id: 'go-to-row', label: 'Go to row', tooltip: 'Rows count from 0, as in scripts' },
    { onEnter: (text) => this.goToRow(text) },
  );
  private readonly cache: CellCache;
  private readonly grid: Grid;
  private readonly statistics: StatisticsPane;
  private shape = NO_TABLE;
  private shapeFault?: string;

  constructor(send: (message: FromTablePanel) => void) {
    this.cache = new CellCache((range) => send({ type: 'cells', range }));
    this.statistics = new StatisticsPane(send, () => this.closeStatistics());
    const tooltip = 'Of the current column (or press Enter, or click its heading)';
    const button = createButton({ id: 'show-statistics', label: 'Statistics', tooltip }, () =>
      this.showStatistics(),
    );
    const toolbar = element(
      'div',
      { id: 'toolbar' },
      this.rowField.element,
      button.element,
      this.size,
    );
    const main = element('main', {}, this.statistics.element);
    document.body.append(toolbar, this.fault, main, this.readOut);
    this.grid = new Grid(main, this.cache, {
      drawn: (range) => this.describe(range),
      columnChosen: () => this.showStatistics(),
    });
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && this.closeStatistics());
    document.addEventListener('copy', (event) => this.copyCell(event));
    window.addEventListener(
      'focus',
      () => document.activeElement === document.body && this.grid.focus(),
    );
    if (document.hasFocus()) this.grid.focus();
  }

  receive(message: ToTablePanel): void {
    if (message.type === 'statistics') this.statistics.receive(message.column, message.reply);
    else if (message.type === 'cells') this.cache.receive(message.reply);
    else this.showShape(message.reply);
    this.grid.redraw();
  }

  private showShape(reply: Reply<TableShape>): void {
    this.shape = 'value' in reply ? reply.value : NO_TABLE;
    this.shapeFault = 'fault' in reply ? reply.fault : undefined;
    const { rowCount, columns } = this.shape;
    this.size.textContent = `${counted(rowCount, 'row')}, ${counted(columns.length, 'column')}`;
    this.cache.outdate();
    this.statistics.outdate();
    this.grid.show(this.shape);
  }

  private activeCell(): string | null | undefined {
    return this.cache.cellAt(this.grid.active.row, this.grid.active.column);
  }

  private describe(range: CellRange): void {
    const fault = this.shapeFault ?? this.cache.faultIn(range) ?? '';
    if (fault !== this.fault.textContent) this.fault.textContent = fault;
    const { row, column } = this.grid.active;
    const cell = this.activeCell();
    const name = this.shape.columns.at(column)?.name;
    const text = cell === undefined ? '' : `${name}, row ${row}: ${cell ?? 'missing'}`;
    if (text !== this.readOut.textContent) this.readOut.textContent = text;
  }

  private goToRow(text: string): void {
    const digits = text.replace(/[\s,_]/g, '');
    const row = Number(digits);
    if (digits === '' || !Number.isInteger(row)) {
      this.readOut.textContent = `Give a row from 0 to ${Math.max(0, this.shape.rowCount - 1)}.`;
      return;
    }
    this.grid.goToRow(row < 0 ? this.shape.rowCount + row : row);
    this.grid.focus();
  }

  private showStatistics(): void {
    const { column } = this.grid.active;
    const heading = this.shape.columns.at(column);
    if (heading) this.statistics.show(column, heading);
  }

  private closeStatistics(): void {
    this.statistics.hide();
    this.grid.focus();
  }

  private copyCell(event: ClipboardEvent): void {
    if (document.activeElement?.role !== 'grid' || getSelection()?.toString()) return;
    event.clipboardData?.setData('text/plain', this.activeCell() ?? '');
    event.preventDefault();
  }
}
