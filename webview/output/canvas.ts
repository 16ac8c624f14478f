/** Paints marks on a canvas whose top left corner shows `origin` of the scene. */
import { heightOf, widthOf, type Point, type Rectangle } from '../scene/geometry';
import type {
  GroupMark,
  Mark,
  Paint,
  Path,
  PathMark,
  RasterMark,
  StampsMark,
  Stroke,
  TextMark,
  TextRun,
} from '../scene/marks';
import { faceOf } from '../scene/text/faces';
import { ANCHOR_SHARES } from '../scene/text/measure';

function outlineOf(path: Path, adjust = (position: number): number => position): Path2D {
  const outline = new Path2D();
  for (const segment of path) {
    if (segment[0] === 'Z') outline.closePath();
    else if (segment[0] === 'C') {
      const [, ...controls] = segment;
      outline.bezierCurveTo(...controls);
    } else if (segment[0] === 'M') outline.moveTo(adjust(segment[1]), adjust(segment[2]));
    else outline.lineTo(adjust(segment[1]), adjust(segment[2]));
  }
  return outline;
}

class CanvasPainter {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly pixelRatio: number,
  ) {}

  paint(mark: Mark): void {
    this.context.save();
    if (mark.kind === 'path') this.path(mark);
    else if (mark.kind === 'stamps') this.stamps(mark);
    else if (mark.kind === 'text') this.text(mark);
    else if (mark.kind === 'raster') this.raster(mark);
    else this.group(mark);
    this.context.restore();
  }

  private snap(position: number): number {
    return Math.round(position * this.pixelRatio) / this.pixelRatio;
  }

  private snapArea({ left, top, right, bottom }: Rectangle): [number, number, number, number] {
    const area = {
      left: this.snap(left),
      top: this.snap(top),
      right: this.snap(right),
      bottom: this.snap(bottom),
    };
    return [area.left, area.top, widthOf(area), heightOf(area)];
  }

  private useStroke({ color, width, opacity = 1, dashes = [] }: Stroke): void {
    const { context } = this;
    context.strokeStyle = color;
    context.lineWidth = width;
    context.globalAlpha = opacity;
    context.setLineDash(dashes);
  }

  private fillAndStroke(outline: Path2D, { fill, stroke }: Paint): void {
    const { context } = this;
    if (fill) {
      context.fillStyle = fill.color;
      context.globalAlpha = fill.opacity ?? 1;
      context.fill(outline);
    }
    if (stroke && stroke.width > 0) {
      this.useStroke(stroke);
      context.stroke(outline);
    }
  }

  private path(mark: PathMark): void {
    const { path, fill, stroke } = mark;
    if (!mark.rectilinear) {
      this.context.lineJoin = 'round';
      this.fillAndStroke(outlineOf(path), mark);
      return;
    }
    // A line is sharp if it is a whole number of device pixels wide and both its sides lie between pixels.
    const width =
      stroke && stroke.width > 0 ? Math.max(this.snap(stroke.width), 1 / this.pixelRatio) : 0;
    const outline = outlineOf(path, (position) => this.snap(position - width / 2) + width / 2);
    this.fillAndStroke(outline, { fill, stroke: stroke && { ...stroke, width } });
  }

  private stamps(mark: StampsMark): void {
    const shape = outlineOf(mark.path);
    const start = this.context.getTransform();
    for (const { x, y } of mark.places) {
      this.context.setTransform(
        start.a,
        0,
        0,
        start.d,
        start.e + x * start.a,
        start.f + y * start.d,
      );
      this.fillAndStroke(shape, mark);
    }
  }

  private useFontOf({ size, face }: TextRun): void {
    const { italic, bold, stack } = faceOf(face);
    this.context.font = `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${size}px ${stack}`;
  }

  private text({ runs, x, y, anchor, angle = 0, color, halo }: TextMark): void {
    const { context } = this;
    context.translate(this.snap(x), this.snap(y));
    context.rotate((angle * Math.PI) / 180);
    const widths = runs.map((run) => {
      this.useFontOf(run);
      return context.measureText(run.text).width;
    });
    let left = -ANCHOR_SHARES[anchor] * widths.reduce((sum, width) => sum + width, 0);
    context.fillStyle = color;
    context.lineJoin = 'round';
    runs.forEach((run, index) => {
      this.useFontOf(run);
      if (halo) {
        this.useStroke(halo);
        context.strokeText(run.text, left, -run.rise);
        context.globalAlpha = 1;
      }
      context.fillText(run.text, left, -run.rise);
      left += widths[index];
    });
  }

  private raster({ area, columns, rows, pixels, smooth = false }: RasterMark): void {
    const source = new OffscreenCanvas(columns, rows);
    source.getContext('2d')?.putImageData(new ImageData(pixels, columns, rows), 0, 0);
    this.context.imageSmoothingEnabled = smooth;
    this.context.imageSmoothingQuality = 'high';
    this.context.drawImage(source, ...this.snapArea(area));
  }

  private group({ clip, marks }: GroupMark): void {
    if (clip) {
      this.context.beginPath();
      this.context.rect(...this.snapArea(clip));
      this.context.clip();
    }
    for (const mark of marks) this.paint(mark);
  }
}

/** `origin` must lie on a device pixel, or lines are blurred. */
export function paintCanvas(
  context: CanvasRenderingContext2D,
  marks: readonly Mark[],
  origin: Point,
  pixelRatio: number,
): void {
  context.save();
  context.setTransform(
    pixelRatio,
    0,
    0,
    pixelRatio,
    -origin.x * pixelRatio,
    -origin.y * pixelRatio,
  );
  context.textAlign = 'left';
  context.textBaseline = 'alphabetic';
  context.fontKerning = 'none';
  context.textRendering = 'geometricPrecision';
  const painter = new CanvasPainter(context, pixelRatio);
  for (const mark of marks) painter.paint(mark);
  context.restore();
}
