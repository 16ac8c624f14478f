import {
  clamp,
  contains,
  heightOf,
  rectangleAt,
  widthOf,
  type Point,
  type Rectangle,
} from '../geometry';
import { leavesOf, type Mark, type RasterMark } from '../marks';
import { polylinesOf, walkAlong } from '../paths';
import { textArea } from '../text/measure';

const SQUARE = 4;

/** A coarse map of where a frame holds data. */
export class Coverage {
  private readonly columns: number;
  private readonly rows: number;
  private readonly covered: Uint8Array;

  constructor(
    readonly frame: Rectangle,
    marks: readonly Mark[],
    claims: readonly Rectangle[],
    /** Insets and annotations, which stay where they are when the data is squeezed. */
    readonly obstacles: readonly Rectangle[],
  ) {
    this.columns = Math.max(1, Math.ceil(widthOf(frame) / SQUARE));
    this.rows = Math.max(1, Math.ceil(heightOf(frame) / SQUARE));
    this.covered = new Uint8Array(this.columns * this.rows);
    for (const area of claims) this.coverArea(area);
    for (const mark of leavesOf(marks)) {
      if (mark.kind === 'raster') this.coverRaster(mark);
      else if (mark.kind === 'stamps') mark.places.forEach((place) => this.coverPoint(place));
      else if (mark.kind === 'text') {
        this.coverArea(textArea(mark));
      } else {
        for (const line of polylinesOf(mark.path)) {
          walkAlong(line, SQUARE, (place) => this.coverPoint(place));
        }
      }
    }
  }

  /** How many squares of an area would hold data, were that squeezed into the lowest `share` of the frame. */
  amountUnder(area: Rectangle, share: number): number {
    const unsqueezed = (y: number): number => this.frame.bottom - (this.frame.bottom - y) / share;
    if (unsqueezed(area.bottom) < this.frame.top) return 0;
    let amount = 0;
    this.visit(
      { ...area, top: unsqueezed(area.top), bottom: unsqueezed(area.bottom) },
      (square) => {
        amount += this.covered[square];
      },
    );
    return amount;
  }

  private columnAt(x: number): number {
    return clamp(Math.floor((x - this.frame.left) / SQUARE), 0, this.columns - 1);
  }

  private rowAt(y: number): number {
    return clamp(Math.floor((y - this.frame.top) / SQUARE), 0, this.rows - 1);
  }

  private visit(area: Rectangle, action: (square: number) => void): void {
    const [first, last] = [this.columnAt(area.left), this.columnAt(area.right)];
    for (let row = this.rowAt(area.top); row <= this.rowAt(area.bottom); row++) {
      for (let column = first; column <= last; column++) action(row * this.columns + column);
    }
  }

  private coverPoint(point: Point): void {
    if (!contains(this.frame, point)) return;
    this.covered[this.rowAt(point.y) * this.columns + this.columnAt(point.x)] = 1;
  }

  private coverArea(area: Rectangle): void {
    this.visit(area, (square) => (this.covered[square] = 1));
  }

  private coverRaster({ area, columns, rows, pixels }: RasterMark): void {
    const [width, height] = [widthOf(area) / columns, heightOf(area) / rows];
    const isPainted = (row: number, column: number): boolean =>
      pixels[4 * (row * columns + column) + 3] > 0;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const start = column;
        while (column < columns && isPainted(row, column)) column++;
        if (column === start) continue;
        this.coverArea(
          rectangleAt(
            area.left + start * width,
            area.top + row * height,
            (column - start) * width,
            height,
          ),
        );
      }
    }
  }
}
