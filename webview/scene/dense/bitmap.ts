/** A small painter without smoothing, for crowds of marks: few colours keep its PNG small. */
import { channelsOf } from '../colors';
import { grow, heightOf, rectangleAt, widthOf, type Point, type Rectangle } from '../geometry';
import type { Fill, Paint, Path, StampsMark } from '../marks';
import { polylinesOf, type Polyline } from '../paths';
import { scanPolygons } from '../polygons';

const CURVE_STEPS = 4;
/** Paths of more segments than this are drawn one pixel wide, to keep the time short. */
const MOST_WIDE_SEGMENTS = 200_000;

type Plot = (column: number, row: number) => void;

function trace(line: Polyline, width: number, plot: Plot): void {
  for (let index = 1; index < line.length; index++) {
    const { x, y } = line[index - 1];
    const [dx, dy] = [line[index].x - x, line[index].y - y];
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy), 1));
    const isSteep = Math.abs(dy) > Math.abs(dx);
    for (let pass = 0; pass < width; pass++) {
      const shift = pass - (width - 1) / 2;
      const [left, top] = isSteep ? [x + shift, y] : [x, y + shift];
      for (let step = 0; step <= steps; step++) {
        plot(Math.floor(left + (dx * step) / steps), Math.floor(top + (dy * step) / steps));
      }
    }
  }
}

function flood(lines: readonly Polyline[], plot: Plot): void {
  scanPolygons(lines, (row, from, to) => {
    const end = Math.round(to);
    for (let column = Math.round(from); column < end; column++) plot(column, row);
  });
}

export class Bitmap {
  readonly columns: number;
  readonly rows: number;
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  private readonly words: Uint32Array;
  private readonly sprites = new Map<Path, readonly Point[]>();

  constructor(
    private readonly area: Rectangle,
    private readonly ratio: number,
  ) {
    this.columns = Math.max(1, Math.round(widthOf(area) * ratio));
    this.rows = Math.max(1, Math.round(heightOf(area) * ratio));
    this.pixels = new Uint8ClampedArray(4 * this.columns * this.rows);
    this.words = new Uint32Array(this.pixels.buffer);
  }

  paintPath(path: Path, { fill, stroke }: Paint): void {
    const lines = polylinesOf(path, CURVE_STEPS).map((line) => line.map((at) => this.pixelAt(at)));
    if (fill) flood(lines, this.pen(fill));
    if (!stroke || stroke.width === 0) return;
    const wanted = Math.max(1, Math.round(stroke.width * this.ratio));
    const plot = this.pen(stroke);
    for (const line of lines) trace(line, path.length > MOST_WIDE_SEGMENTS ? 1 : wanted, plot);
  }

  paintStamps(mark: StampsMark): void {
    const paint = mark.fill ?? mark.stroke;
    if (!paint) return;
    const [plot, sprite] = [this.pen(paint), this.spriteOf(mark)];
    for (const place of mark.places) {
      const { x, y } = this.pixelAt(place);
      const [column, row] = [Math.round(x), Math.round(y)];
      for (const offset of sprite) plot(column + offset.x, row + offset.y);
    }
  }

  private pixelAt({ x, y }: Point): Point {
    return { x: (x - this.area.left) * this.ratio, y: (y - this.area.top) * this.ratio };
  }

  /** The pixels of one stamp, around its place. */
  private spriteOf(mark: StampsMark): readonly Point[] {
    const known = this.sprites.get(mark.path);
    if (known) return known;
    const radii = polylinesOf(mark.path).flatMap((line) =>
      line.map(({ x, y }) => Math.hypot(x, y)),
    );
    const reach = Math.ceil((Math.max(...radii) + (mark.stroke?.width ?? 0)) * this.ratio);
    const sample = new Bitmap(grow(rectangleAt(0, 0, 0, 0), reach / this.ratio), this.ratio);
    sample.paintPath(mark.path, mark);
    const sprite: Point[] = [];
    sample.words.forEach((word, at) => {
      const [column, row] = [at % sample.columns, Math.floor(at / sample.columns)];
      if (word !== 0) sprite.push({ x: column - reach, y: row - reach });
    });
    if (sprite.length === 0) sprite.push({ x: 0, y: 0 });
    this.sprites.set(mark.path, sprite);
    return sprite;
  }

  /** A translucent colour is painted on bare pixels only, so that it hides nothing. */
  private pen({ color, opacity = 1 }: Fill): Plot {
    const [word] = new Uint32Array(Uint8Array.of(...channelsOf(color), 255 * opacity).buffer);
    const { columns, rows, words } = this;
    return (column, row) => {
      if (column < 0 || column >= columns || row < 0 || row >= rows) return;
      const at = row * columns + column;
      if (opacity === 1 || words[at] === 0) words[at] = word;
    };
  }
}
