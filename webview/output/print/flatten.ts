/**
 * PostScript has no transparency. A translucent area becomes opaque, and what lay beneath is
 * painted again inside it in mixed colours, which is exact and keeps every line a line.
 * Translucent lines, markers and pixels are mixed with the one colour that is most behind them.
 */
import { centerOf, contains, encloses, overlap, type Rectangle } from '../../scene/geometry';
import type { Fill, Mark, PathMark, RasterMark, Scene } from '../../scene/marks';
import { rectanglePath } from '../../scene/paths';
import { boundsOf } from './bounds';
import type { Cutout, Leaf } from './page-painter';
import { cropped, isTranslucent, meanColor, opaqueOn, opaqueRasterOn, tinted } from './tint';

type Flat = Leaf | Cutout;

interface Painted {
  readonly mark: Flat;
  readonly bounds: Rectangle;
  /** Of the groups around it. */
  readonly clips: readonly Rectangle[];
}

/**
 * Each translucent area may double what there is to repaint, so a page may repeat only this many
 * segments, stamps or their worth in pixels. Later areas then hide what lies beneath them.
 */
const MOST_REPEATED = 100_000;
const PIXELS_WORTH_A_SEGMENT = 20;
const SEGMENTS_OF_A_RECTANGLE = 5;

function weightOf(mark: Flat): number {
  switch (mark.kind) {
    case 'path':
      return mark.path.length;
    case 'stamps':
      return mark.places.length;
    case 'text':
      return mark.runs.length;
    case 'raster':
      return (mark.columns * mark.rows) / PIXELS_WORTH_A_SEGMENT;
    case 'cutout':
      return mark.marks.reduce((sum, member) => sum + weightOf(member), mark.outline.length);
  }
}

function clipped(mark: Flat, clip: Rectangle): Cutout {
  return { kind: 'cutout', outline: rectanglePath(clip), marks: [mark] };
}

function partWithin({ mark, clips }: Painted, bounds: Rectangle): Flat {
  const part = mark.kind === 'raster' ? cropped(mark, bounds) : mark;
  return clips.reduce<Flat>(clipped, part);
}

class Flattener {
  private readonly painted: Painted[] = [];
  /** The rasters and filled rectangles among them, on which other marks may lie. */
  private readonly grounds: { mark: RasterMark | PathMark; bounds: Rectangle }[] = [];
  private repeatsLeft = MOST_REPEATED;

  constructor(private readonly background: string) {}

  flatten(marks: readonly Mark[], clips: readonly Rectangle[]): Flat[] {
    return marks.flatMap((mark): Flat[] => {
      if (mark.kind !== 'group') return this.leaf(mark, clips);
      if (!mark.clip) return this.flatten(mark.marks, clips);
      const members = this.flatten(mark.marks, [...clips, mark.clip]);
      return [{ kind: 'cutout', outline: rectanglePath(mark.clip), marks: members }];
    });
  }

  private leaf(mark: Leaf, clips: readonly Rectangle[]): Flat[] {
    const bounds = boundsOf(mark);
    const parts =
      mark.kind === 'path' && isTranslucent(mark.fill)
        ? this.translucentArea(mark, mark.fill, bounds)
        : [this.opaque(mark, bounds)];
    for (const part of parts) {
      this.painted.push({ mark: part, bounds, clips });
      if (isGround(part)) this.grounds.push({ mark: part, bounds });
    }
    return parts;
  }

  private translucentArea(mark: PathMark, glass: Required<Fill>, bounds: Rectangle): Flat[] {
    const outline = mark.stroke ? [this.opaque({ ...mark, fill: undefined }, bounds)] : [];
    if (glass.opacity === 0) return outline;
    const area = { ...mark, fill: opaqueOn(this.background, glass), stroke: undefined };
    const marks = this.beneath(bounds).map((hidden) => tinted(hidden, glass));
    const repainted: Flat[] =
      marks.length > 0 ? [{ kind: 'cutout', outline: mark.path, marks }] : [];
    return [area, ...repainted, ...outline];
  }

  private beneath(bounds: Rectangle): Flat[] {
    if (this.repeatsLeft < 0) return [];
    const marks = this.painted
      .filter((earlier) => overlap(earlier.bounds, bounds))
      .map((earlier) => partWithin(earlier, bounds));
    for (const mark of marks) this.repeatsLeft -= weightOf(mark);
    return this.repeatsLeft < 0 ? [] : marks;
  }

  private opaque(mark: Leaf, bounds: Rectangle): Leaf {
    if (mark.kind === 'raster') return opaqueRasterOn(this.colorBehind(bounds), mark);
    if (mark.kind === 'text') {
      if (!isTranslucent(mark.halo)) return mark;
      return { ...mark, halo: opaqueOn(this.colorBehind(bounds), mark.halo) };
    }
    if (![mark.fill, mark.stroke].some(isTranslucent)) return mark;
    const behind = this.colorBehind(bounds);
    return { ...mark, fill: opaqueOn(behind, mark.fill), stroke: opaqueOn(behind, mark.stroke) };
  }

  private colorBehind(bounds: Rectangle): string {
    const ground = this.grounds.findLast((each) =>
      each.mark.kind === 'raster'
        ? contains(each.bounds, centerOf(bounds))
        : encloses(each.bounds, bounds),
    )?.mark;
    if (ground?.kind === 'raster') return meanColor(cropped(ground, bounds), this.background);
    return ground?.fill?.color ?? this.background;
  }
}

function isGround(mark: Flat): mark is RasterMark | PathMark {
  if (mark.kind !== 'path') return mark.kind === 'raster';
  return Boolean(mark.fill && mark.rectilinear) && mark.path.length <= SEGMENTS_OF_A_RECTANGLE;
}

/** Opaque marks that look like the scene's. */
export function flatten({ marks, background }: Scene): Flat[] {
  return new Flattener(background).flatten(marks, []);
}
