/** A grid of any size, of which only the part in view exists. */
import type { CellRange, TableShape } from '../../data/messages';
import type { CellCache } from './cell-cache';
import { ColumnLayout } from './column-layout';
import { element } from './elements';
import { placeAfter, type Place } from './grid-keys';
import { ACTIVE_CELL, HEADING_HEIGHT, rowsOf } from './grid-rows';
import { ROW_HEIGHT, RowScroll } from './row-scroll';

const FEWEST_NUMBER_DIGITS = 3;

export interface GridListener {
  drawn(range: CellRange): void;
  /** A heading was clicked, or Enter was pressed. */
  columnChosen(): void;
}

function clamped(position: number, count: number): number {
  return Math.max(0, Math.min(count - 1, position));
}

function characterWidthIn(parent: HTMLElement): number {
  const sample = '0'.repeat(100);
  const probe = parent.appendChild(element('span', {}, sample));
  const { width } = probe.getBoundingClientRect();
  probe.remove();
  return width / sample.length;
}

export class Grid {
  active: Place = { row: 0, column: 0 };
  /** Stays in view, while the extent around it gives the scroll bars their range. */
  private readonly sheet = element('div', { id: 'sheet', role: 'rowgroup' });
  private readonly extent = element('div', { role: 'presentation' }, this.sheet);
  private readonly scroller = element('div', { id: 'grid', role: 'grid' }, this.extent);
  private readonly scroll = new RowScroll();
  private readonly layout: ColumnLayout;
  private shape: TableShape = { rowCount: 0, columns: [] };
  /** Tells the user's scrolling from our own. */
  private knownOffset = 0;
  /** After a key, the active column is kept in view even as the columns before it widen. */
  private followsActive = false;
  private frame?: number;

  constructor(
    parent: HTMLElement,
    private readonly cache: CellCache,
    private readonly listener: GridListener,
  ) {
    const { scroller } = this;
    parent.prepend(scroller);
    this.layout = new ColumnLayout(characterWidthIn(scroller));
    scroller.tabIndex = 0;
    scroller.ariaLabel = 'Rows';
    scroller.ariaReadOnly = 'true';
    scroller.setAttribute('aria-activedescendant', ACTIVE_CELL);
    scroller.addEventListener('scroll', () => this.followScrollBar());
    scroller.addEventListener('wheel', (event) => this.turnWheel(event), { passive: false });
    scroller.addEventListener('keydown', (event) => this.pressKey(event));
    for (const type of ['wheel', 'pointerdown']) {
      scroller.addEventListener(type, () => (this.followsActive = false));
    }
    this.sheet.addEventListener('mousedown', (event) => this.point(event));
    new ResizeObserver(() => this.redraw()).observe(scroller);
  }

  private get gutter(): number {
    return this.layout.widthOfText(
      Math.max(FEWEST_NUMBER_DIGITS, String(this.shape.rowCount).length),
    );
  }

  show(shape: TableShape): void {
    this.shape = shape;
    this.layout.setHeadings(shape.columns);
    this.scroller.ariaRowCount = String(shape.rowCount + 1);
    this.scroller.ariaColCount = String(shape.columns.length + 1);
    this.activate(this.active);
  }

  focus(): void {
    this.scroller.focus();
  }

  goToRow(row: number): void {
    this.scroll.moveTo(row - Math.floor(this.scroll.pageRows / 2));
    this.moveTo({ ...this.active, row });
  }

  redraw(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.draw();
    });
  }

  private activate({ row, column }: Place): void {
    const { rowCount, columns } = this.shape;
    this.active = { row: clamped(row, rowCount), column: clamped(column, columns.length) };
    this.redraw();
  }

  private moveTo(place: Place): void {
    this.activate(place);
    this.scroll.reveal(this.active.row);
    this.followsActive = true;
  }

  private revealActiveColumn(): void {
    const { scroller, layout, active } = this;
    const left = layout.leftOf(active.column);
    const least = left + layout.widthOf(active.column) + this.gutter - scroller.clientWidth;
    scroller.scrollLeft = Math.min(left, Math.max(scroller.scrollLeft, least));
  }

  private followScrollBar(): void {
    const offset = this.scroller.scrollTop;
    if (offset !== this.knownOffset) this.scroll.followOffset(offset);
    this.knownOffset = offset;
    this.redraw();
  }

  /** In a very long table, the browser would leap over thousands of rows at each notch. */
  private turnWheel(event: WheelEvent): void {
    if (!this.scroll.isScaled || event.shiftKey || event.ctrlKey) return;
    event.preventDefault();
    const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
    this.scroll.moveTo(this.scroll.top + event.deltaY / (isInPixels ? ROW_HEIGHT : 1));
    this.scroller.scrollLeft += event.deltaX;
    this.redraw();
  }

  private pressKey(event: KeyboardEvent): void {
    const place = placeAfter(event, this.active, this.scroll.pageRows);
    if (place) this.moveTo(place);
    else if (event.key === 'Enter' || event.key === ' ') this.listener.columnChosen();
    else return;
    event.preventDefault();
  }

  private point({ target }: MouseEvent): void {
    const cell = target instanceof Element ? target.closest<HTMLElement>('[data-column]') : null;
    if (!cell) return;
    const { row, column } = cell.dataset;
    this.activate({ row: Number(row ?? this.active.row), column: Number(column) });
    if (row === undefined) this.listener.columnChosen();
  }

  private rangeInView(): CellRange {
    const { scrollLeft, clientWidth } = this.scroller;
    const firstRow = Math.floor(this.scroll.top);
    const rows = Math.min(this.scroll.pageRows + 2, this.shape.rowCount - firstRow);
    return {
      firstRow,
      rows,
      ...this.layout.between(scrollLeft, scrollLeft + clientWidth - this.gutter),
    };
  }

  private fitColumns({ firstRow, rows, firstColumn, columns }: CellRange): void {
    for (let column = firstColumn; column < firstColumn + columns; column++) {
      for (let row = firstRow; row < firstRow + rows; row++) {
        this.layout.fit(column, this.cache.cellAt(row, column)?.length ?? 0);
      }
    }
  }

  private draw(): void {
    const { scroller, scroll, layout, cache, active, gutter, shape } = this;
    const { clientWidth, clientHeight } = scroller;
    scroll.resize(shape.rowCount, clientHeight - HEADING_HEIGHT);
    this.fitColumns(this.rangeInView());
    this.extent.style.width = `${Math.max(clientWidth, gutter + layout.totalWidth)}px`;
    this.extent.style.height = `${clientHeight + scroll.range}px`;
    this.sheet.style.width = `${clientWidth}px`;
    this.sheet.style.height = `${clientHeight}px`;
    if (Math.abs(this.knownOffset - scroll.offset) >= 1) {
      scroller.scrollTop = scroll.offset;
      this.knownOffset = scroller.scrollTop;
    }
    if (this.followsActive) this.revealActiveColumn();
    const range = this.rangeInView();
    const position = { topRow: scroll.top, scrollLeft: scroller.scrollLeft };
    this.sheet.replaceChildren(
      ...rowsOf({ headings: shape.columns, layout, cache, range, active, gutter, ...position }),
    );
    // A page above and a page below are fetched too, so that scrolling shows no gaps.
    const firstRow = Math.max(0, range.firstRow - range.rows);
    const rows = Math.min(3 * range.rows, shape.rowCount - firstRow);
    cache.want(range, { ...range, firstRow, rows });
    this.listener.drawn(range);
  }
}
