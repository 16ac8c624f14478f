/** What PDF and PostScript pages have in common. Both are written with PDF's operators. */
import type { Size } from '../../figure/figure';
import { channelsOf } from '../../scene/colors';
import { clamp, heightOf, rectangleAt, widthOf, type Point } from '../../scene/geometry';
import type {
  GroupMark,
  Mark,
  Paint,
  Path,
  RasterMark,
  Scene,
  StampsMark,
  Stroke,
  TextMark,
  TextRun,
} from '../../scene/marks';
import { rectanglePath } from '../../scene/paths';
import { textWidth } from '../../scene/text/measure';
import { enlarged } from '../svg';

export type Leaf = Exclude<Mark, GroupMark>;

/** Marks that show only inside an outline of any shape. */
export interface Cutout {
  readonly kind: 'cutout';
  readonly outline: Path;
  readonly marks: readonly (Leaf | Cutout)[];
}

/** The operators that fill and that stroke. */
export type Rendering = 'f' | 'S';

const POINTS_PER_PIXEL = 0.75;
const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };
const PATH_OPERATORS = { M: 'm', L: 'l', C: 'c', Z: 'h' };
const JOINS = { square: '0', round: '1' };
/** SVG's default, so that sharp corners look alike. */
const MITER_LIMIT = 4;
/** PDF has no exponents, and its readers have no room for more. */
const GREATEST_NUMBER = 1e7;
const LENGTH_DECIMALS = 2;
const RATIO_DECIMALS = 4;

export function numbers(values: readonly number[], decimals = LENGTH_DECIMALS): string {
  const factor = 10 ** decimals;
  return values
    .map(
      (value) => Math.round(clamp(value || 0, -GREATEST_NUMBER, GREATEST_NUMBER) * factor) / factor,
    )
    .join(' ');
}

export function sizeInPoints({ width, height }: Size): [width: number, height: number] {
  return [width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL];
}

function pathOperators(path: Path): string {
  return path
    .map(([verb, ...place]) => `${numbers(place)} ${PATH_OPERATORS[verb]}`.trimStart())
    .join('\n');
}

function colorOperands(color: string): string {
  const shares = channelsOf(color).map((channel) => channel / 255);
  return numbers(shares, RATIO_DECIMALS);
}

function visiblePaint({ fill, stroke }: Paint): Paint {
  return { fill, stroke: stroke && stroke.width > 0 ? stroke : undefined };
}

function paintOperator({ fill, stroke }: Paint): string {
  if (stroke) return fill ? 'B' : 'S';
  return fill ? 'f' : 'n';
}

export abstract class PagePainter {
  /** All the text so far, for the fonts. */
  readonly runs: TextRun[] = [];
  private readonly lines: string[] = [];
  /** The operands that each setting is known to have. */
  private readonly settings = new Map<string, string>();

  /** `marks` stand in for the scene's own. */
  paintPage({ size, background }: Scene, marks: readonly (Mark | Cutout)[]): string {
    const [, height] = sizeInPoints(size);
    this.write(`${numbers([POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, height])} cm`);
    this.write(`${MITER_LIMIT} M`);
    const path = rectanglePath(rectangleAt(0, 0, size.width, size.height));
    this.paintInside(path, [{ kind: 'path', path, fill: { color: background } }, ...marks]);
    return this.lines.join('\n');
  }

  protected abstract useOpacities(fill: number, stroke: number): void;
  /** `shape` holds the operators that paint one stamp, at the origin. */
  protected abstract stamp(shape: string, mark: StampsMark): void;
  /** `start` is on the baseline, with y upwards. */
  protected abstract showRun(run: TextRun, start: Point, rendering: Rendering): void;
  /** Paints the pixels onto the unit square, with y upwards. */
  protected abstract showRaster(raster: RasterMark): void;

  protected write(operators: string): void {
    this.lines.push(operators);
  }

  protected set(operator: string, operands: string): void {
    if (this.settings.get(operator) === operands) return;
    this.settings.set(operator, operands);
    this.write(`${operands} ${operator}`);
  }

  private paint(mark: Mark | Cutout): void {
    switch (mark.kind) {
      case 'path':
        if (mark.path.length === 0) return;
        return this.write(this.prepareShape(mark, mark.rectilinear ? 'square' : 'round'));
      case 'stamps':
        return this.stamp(this.prepareShape(mark, 'square'), mark);
      case 'text':
        return this.text(mark);
      case 'raster':
        return this.raster(mark);
      case 'cutout':
        return this.paintInside(mark.outline, mark.marks);
      case 'group':
        if (mark.clip) return this.paintInside(rectanglePath(mark.clip), mark.marks);
        for (const member of mark.marks) this.paint(member);
    }
  }

  private isolated(start: string, work: () => void): void {
    this.write(`q ${start}`);
    work();
    this.write('Q');
    this.settings.clear();
  }

  private paintInside(outline: Path, marks: readonly (Mark | Cutout)[]): void {
    this.isolated(`${pathOperators(outline)} W n`, () => marks.forEach((mark) => this.paint(mark)));
  }

  private useStroke({ color, width, dashes = [] }: Stroke, join: keyof typeof JOINS): void {
    const pattern = numbers(dashes);
    this.set('RG', colorOperands(color));
    this.set('w', numbers([width]));
    // Dashes and gaps that are all of no length are an error in both formats.
    this.set('d', `[${/[1-9]/.test(pattern) ? pattern : ''}] 0`);
    this.set('j', JOINS[join]);
  }

  private usePaint({ fill, stroke }: Paint, join: keyof typeof JOINS): void {
    if (fill) this.set('rg', colorOperands(fill.color));
    if (stroke) this.useStroke(stroke, join);
    this.useOpacities(fill?.opacity ?? 1, stroke?.opacity ?? 1);
  }

  /** Chooses the colours, and gives the operators that then paint the shape. */
  private prepareShape(mark: Paint & { readonly path: Path }, join: keyof typeof JOINS): string {
    const paint = visiblePaint(mark);
    this.usePaint(paint, join);
    return `${pathOperators(mark.path)} ${paintOperator(paint)}`;
  }

  private text({ runs, x, y, anchor, angle = 0, color, halo }: TextMark): void {
    const turn = (angle * Math.PI) / 180;
    const axes = [Math.cos(turn), Math.sin(turn), Math.sin(turn), -Math.cos(turn)];
    const paint = visiblePaint({ fill: { color }, stroke: halo });
    const renderings: Rendering[] = paint.stroke ? ['S', 'f'] : ['f'];
    this.runs.push(...runs);
    this.isolated(`${numbers(axes, RATIO_DECIMALS)} ${numbers([x, y])} cm`, () => {
      this.usePaint(paint, 'round');
      for (const rendering of renderings) {
        let left = -ANCHOR_SHARES[anchor] * textWidth(runs);
        for (const run of runs) {
          this.showRun(run, { x: left, y: run.rise }, rendering);
          left += textWidth([run]);
        }
      }
    });
  }

  private raster(raster: RasterMark): void {
    const { area } = raster;
    const placement = [widthOf(area), 0, 0, -heightOf(area), area.left, area.bottom];
    this.isolated(`${numbers(placement)} cm`, () => {
      this.useOpacities(1, 1);
      this.showRaster(raster.smooth ? raster : enlarged(raster));
    });
  }
}
