export const ROW_HEIGHT = 22;
/** Browsers cut off what is much taller, and lose precision before that. */
const TALLEST_EXTENT = 4_000_000;

/**
 * Which row is at the top. In a table too long for the browser, a pixel of the scroll bar's range
 * stands for many rows, so the row is kept here and the bar only follows it.
 */
export class RowScroll {
  /** It has a fraction while a row is partly in view. */
  top = 0;
  private rowCount = 0;
  private rowsInView = 0;

  /** How far the browser can scroll, in pixels. */
  get range(): number {
    return Math.min(TALLEST_EXTENT, this.lastTop * ROW_HEIGHT);
  }

  get isScaled(): boolean {
    return this.range === TALLEST_EXTENT;
  }

  get offset(): number {
    return this.lastTop === 0 ? 0 : (this.top / this.lastTop) * this.range;
  }

  get pageRows(): number {
    return Math.max(1, Math.floor(this.rowsInView));
  }

  private get lastTop(): number {
    return Math.max(0, this.rowCount - this.rowsInView);
  }

  resize(rowCount: number, height: number): void {
    this.rowCount = rowCount;
    this.rowsInView = Math.max(0, height) / ROW_HEIGHT;
    this.moveTo(this.top);
  }

  moveTo(top: number): void {
    this.top = Math.max(0, Math.min(this.lastTop, top));
  }

  followOffset(offset: number): void {
    // The browser rounds offsets, so the last pixel has to count as the end.
    this.moveTo(offset > this.range - 1 ? this.lastTop : (offset / this.range) * this.lastTop);
  }

  reveal(row: number): void {
    this.moveTo(Math.min(row, Math.max(this.top, row + 1 - this.rowsInView)));
  }
}
